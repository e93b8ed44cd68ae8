package org.unseen.io.read.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Occasions;
import org.unseen.core.option.UnitOptions;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.io.read.words.Cells;

/**
 * The options that the stages read. The exported {@code ReadOptions} holds the same ones, with
 * exported twins of the enums; options match by name.
 */
public final class ReadFlags {
  /** Whether the columns of histories have an order. */
  public enum Order {
    DETECT,
    TIME,
    NONE
  }

  /** The decimal mark. */
  public enum Decimal {
    DETECT,
    POINT,
    COMMA
  }

  /** The order of the parts of a date. */
  public enum DateOrder {
    DETECT,
    DMY,
    MDY,
    YMD
  }

  /** What a missing value is, in a table that also writes zeros. */
  public enum Missing {
    UNKNOWN,
    ZERO,
    NO_EFFORT
  }

  /** What the digits of a history stand for. */
  public enum Encounters {
    DETECT,
    LIVE,
    LIVE_DEAD
  }

  /** Whether numbers count individuals, or show only presence, as cover and biomass do. */
  public enum Measure {
    COUNTS,
    PRESENCES
  }

  /** What the coordinates of traps are. */
  public enum Coordinates {
    DETECT,
    PLANE,
    DEGREES
  }

  /** Whether names such as "Carabus sp." count as species. */
  public enum Names {
    IDENTIFIED,
    ALL
  }

  public static final Option<String> LAYOUT =
      Option.of("layout", "The shape of the file", "detect", Cells::fold, "a layout");
  public static final Option<Order> ORDER =
      Option.choice("order", "Whether columns are occasions in time or lists", Order.DETECT);
  public static final Option<Decimal> DECIMAL =
      Option.choice("decimal", "The decimal mark", Decimal.DETECT);
  public static final Option<DateOrder> DATES =
      Option.choice("dates", "The order of day, month and year", DateOrder.DETECT);
  public static final Option<Occasions> OCCASIONS = ScenarioOptions.OCCASIONS;
  public static final Option<Distances.Transect> TRANSECT = ScenarioOptions.TRANSECT;
  public static final Option<List<String>> ROLES =
      Option.names(
          "role",
          "What a column is for, as COLUMN=ROLE or FIRST..LAST=ROLE; 'unseen describe' shows each role");
  public static final Option<String> BY =
      Option.string("by", "One analysis for each value of these columns");
  public static final Option<List<String>> WHERE =
      Option.names("where", "Keep only the rows that pass, as in a=x, a=x|y, a!=x, a>=100 or a<5");
  public static final Option<String> JOIN =
      Option.string("join", "A second table, matched on the columns that both name");
  public static final Option<List<String>> COLUMNS =
      Option.names("columns", "The columns that are occasions or lists, or that --layout needs");
  public static final Option<List<String>> HEADER =
      Option.names("header", "Column names for a file with no header, or a MARK file's covariates");
  public static final Option<String> SHEET =
      Option.string("sheet", "The sheet of a workbook, by name or number");
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "The character encoding",
          StandardCharsets.UTF_8,
          Charset::forName,
          "an encoding such as windows-1252");
  public static final Option<List<String>> DAYS =
      Option.names(
          "days", "All the trapping days of a log, such as 2024-05-01..2024-05-07,2024-05-09");
  public static final Option<LocalTime> DAY_STARTS =
      Option.of(
          "day-starts",
          "When one occasion ends and the next begins, as HH:MM",
          LocalTime.MIDNIGHT,
          ReadFlags::time,
          "a time such as 12:00");
  public static final Option<SessionRule> SESSIONS =
      Option.of(
          "sessions",
          "Splits a dated log into sessions: year, month, none, or at gaps longer than DAYS",
          SessionRule.NONE,
          SessionRule::parse,
          "year, month, none or a number of days");
  public static final Option<Encounters> ENCOUNTERS =
      Option.choice(
          "encounters",
          "Whether each digit of a history is an occasion, or pairs hold live and dead",
          Encounters.DETECT);
  public static final Option<Missing> MISSING =
      Option.choice("missing", "What a gap among marks or counts is", Missing.UNKNOWN);
  public static final Option<Measure> CELLS =
      Option.choice(
          "cells", "Whether cells count individuals or show only presence", Measure.COUNTS);
  public static final Option<Names> TAXA =
      Option.choice("taxa", "The names that count as species", Names.IDENTIFIED);
  public static final Option<Integer> GROUPS =
      Option.integer("groups", "The number of groups in a MARK file", 1, 1, 10_000);
  public static final Option<String> TRUNCATE =
      Option.string("truncate", "The greatest distance, or the share to drop, such as 5%");
  public static final Option<Double> LEFT_TRUNCATE =
      Option.of("left-truncate", "The least distance", 0.0, Double::valueOf, "a distance");
  public static final Option<List<Double>> BINS =
      Option.numbers("bins", "Cut points of distance bins");
  public static final Option<String> DISTANCE_UNIT = UnitOptions.DISTANCE;
  public static final Option<String> EFFORT_UNIT =
      Option.string("effort-unit", "The unit of line length, such as km");
  public static final Option<String> AREA_UNIT = UnitOptions.AREA;
  public static final Option<List<String>> DIVIDE_BY =
      Option.names("divide-by", "A rate or share that divides density, as NAME=VALUE[:SE[:DF]]");
  public static final Option<Boolean> EXPLAIN =
      Option.flag("explain", "Show the best few readings, with their evidence and flags");

  public static final Option<Coordinates> COORDINATES =
      Option.choice(
          "coordinates",
          "Whether x and y are distances on a plane, or longitude and latitude",
          Coordinates.DETECT);

  /** The options that only a log with places uses. */
  public static final List<Option<?>> OF_TRAPS =
      List.of(SpatialOptions.TRAPS, SpatialOptions.HABITAT, SpatialOptions.DETECTOR, COORDINATES);

  /** The options that only a distance survey uses. */
  public static final List<Option<?>> OF_SURVEYS =
      List.of(
          TRANSECT,
          TRUNCATE,
          LEFT_TRUNCATE,
          BINS,
          DISTANCE_UNIT,
          EFFORT_UNIT,
          AREA_UNIT,
          DIVIDE_BY);

  /**
   * The options that only some layouts use. A comment may set those that name no file, as in {@code
   * # occasions: 18}.
   */
  public static final List<Option<?>> OF_LAYOUTS =
      Stream.concat(
              Stream.<Option<?>>of(
                  OCCASIONS,
                  ORDER,
                  DATES,
                  DAYS,
                  DAY_STARTS,
                  SESSIONS,
                  MISSING,
                  ENCOUNTERS,
                  CELLS,
                  TAXA),
              Stream.concat(OF_SURVEYS.stream(), OF_TRAPS.stream()))
          .toList();

  private ReadFlags() {}

  private static LocalTime time(String text) {
    if (!text.matches("([01]?\\d|2[0-3]):[0-5]\\d")) {
      throw new IllegalArgumentException(text);
    }
    return LocalTime.parse(text.length() < 5 ? "0" + text : text);
  }

  /** Returns each item of a list whole, where a comma in its name or else in its value split it. */
  public static List<String> pairs(List<String> pieces, boolean inName) {
    List<String> pairs = new ArrayList<>();
    for (String piece : pieces) {
      int last = pairs.size() - 1;
      if (last >= 0 && !(inName ? pairs.get(last) : piece).matches("(?s).*[=<>].*")) {
        pairs.set(last, pairs.get(last) + ", " + piece);
      } else {
        pairs.add(piece);
      }
    }
    return pairs;
  }

  /** Returns some arguments as a shell takes them. */
  public static String quoted(List<String> args) {
    return args.stream()
        .map(
            word ->
                word.matches("[\\p{L}\\d_.=,/:-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
