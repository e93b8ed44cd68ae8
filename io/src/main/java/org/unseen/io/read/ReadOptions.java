package org.unseen.io.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Occasions;

/** The options that overrule or complete what is detected in a file. */
public final class ReadOptions {
  /** The shape of a file. Later releases may add shapes. */
  public enum Shape {
    /** Judge by the names and the values. */
    DETECT,
    /** A column for each occasion or list, or a column of strings such as 01101. */
    HISTORIES,
    /** A MARK input file. */
    MARK,
    /** A row for each capture. */
    LOG,
    /** A row for each individual, with its number of captures. */
    COUNTS,
    /** Rows of j and f<sub>j</sub>. */
    FREQUENCIES,
    /** A row for each removal pass, with its catch. */
    CATCHES,
    /** A community table with a row for each site. */
    SITES_BY_SPECIES,
    /** A community table with a row for each species. */
    SPECIES_BY_SITES,
    /** A row for each detection, with its distance. */
    DISTANCES,
    /** A row for each individual on each list (since 0.2). */
    SOURCES,
    /** A row for each specimen, or for each species at each site (since 0.2). */
    SPECIES_RECORDS
  }

  /** Whether the columns of histories have an order. */
  public enum Order {
    /** Judge by the columns. */
    DETECT,
    /** Occasions in time. */
    TIME,
    /** Lists or sites. */
    NONE
  }

  /** The decimal mark. */
  public enum Decimal {
    /** Judge by the numbers and the separator. */
    DETECT,
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** The order of the parts of a date that is all numbers. */
  public enum DateOrder {
    /** The only order that suits all the dates. */
    DETECT,
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** The shape of the file. */
  public static final Option<Shape> LAYOUT =
      Option.choice("layout", "The shape of the file", Shape.DETECT);

  /** The number of occasions. It is required where the data do not show it. */
  public static final Option<Occasions> OCCASIONS = ScenarioOptions.OCCASIONS;

  /**
   * The roles of columns, each {@code COLUMN=ROLE} with one of the {@link ColumnRole}s.
   *
   * @since 0.2
   */
  public static final Option<List<String>> ROLES =
      Option.names(
          "role", "What a column is for, as COLUMN=ROLE; 'unseen describe' shows each role");

  /** The column, or the columns separated by commas, whose values each get an analysis. */
  public static final Option<String> BY =
      Option.string("by", "One analysis for each value of these columns");

  /** Filters, each {@code COLUMN=VALUE}. */
  public static final Option<List<String>> WHERE =
      Option.names("where", "Keep only the rows with COLUMN=VALUE");

  /** The columns that are occasions or lists or, with another {@link #LAYOUT}, that it needs. */
  public static final Option<List<String>> COLUMNS =
      Option.names("columns", "The columns that are occasions or lists, or that --layout needs");

  /** The names of the columns of a file with no header, or of a MARK file's covariates. */
  public static final Option<List<String>> HEADER =
      Option.names("header", "Column names for a file with no header, or a MARK file's covariates");

  /** Whether the columns are occasions or lists. */
  public static final Option<Order> ORDER =
      Option.choice("order", "Whether columns are occasions in time or lists", Order.DETECT);

  /** The sheet of a workbook, by name or by number from 1. */
  public static final Option<String> SHEET =
      Option.string("sheet", "The sheet of a workbook, by name or number");

  /** The character encoding of a file with no byte-order mark. */
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "The character encoding",
          StandardCharsets.UTF_8,
          Charset::forName,
          "an encoding such as windows-1252");

  /** The decimal mark. */
  public static final Option<Decimal> DECIMAL =
      Option.choice("decimal", "The decimal mark", Decimal.DETECT);

  /** The order of day, month and year. */
  public static final Option<DateOrder> DATES =
      Option.choice("dates", "The order of day, month and year", DateOrder.DETECT);

  /** All the days of a capture log, as ISO dates and ranges, with those that had no capture. */
  public static final Option<List<String>> DAYS =
      Option.names(
          "days", "All the trapping days of a log, such as 2024-05-01..2024-05-07,2024-05-09");

  /** The number of counts after each history of a MARK file. */
  public static final Option<Integer> GROUPS =
      Option.integer("groups", "The number of groups in a MARK file", 1, 1, 10_000);

  /** Lines or points. It is required for distances. */
  public static final Option<Distances.Transect> TRANSECT = ScenarioOptions.TRANSECT;

  /** The greatest distance, or the share of detections to drop, such as {@code 5%}. */
  public static final Option<String> TRUNCATE =
      Option.string("truncate", "The greatest distance, or the share to drop, such as 5%");

  /** The least distance. */
  public static final Option<Double> LEFT_TRUNCATE =
      Option.of("left-truncate", "The least distance", 0.0, Double::valueOf, "a distance");

  /** The cut points of distance bins. */
  public static final Option<List<Double>> BINS =
      Option.numbers("bins", "Cut points of distance bins");

  /** The unit of distance. */
  public static final Option<String> DISTANCE_UNIT =
      Option.string("distance-unit", "The unit of distance, such as m");

  /** The unit of line length. */
  public static final Option<String> EFFORT_UNIT =
      Option.string("effort-unit", "The unit of line length, such as km");

  /** The unit of area. */
  public static final Option<String> AREA_UNIT =
      Option.string("area-unit", "The unit of area, such as ha or km2");

  /**
   * What density is divided by, each {@code NAME=VALUE[:SE[:DF]]}.
   *
   * @since 0.2
   */
  public static final Option<List<String>> DIVIDE_BY =
      Option.names("divide-by", "A rate or share that divides density, as NAME=VALUE[:SE[:DF]]");

  /** The options that only a distance survey uses. */
  static final List<Option<?>> OF_SURVEYS =
      List.of(
          TRANSECT,
          TRUNCATE,
          LEFT_TRUNCATE,
          BINS,
          DISTANCE_UNIT,
          EFFORT_UNIT,
          AREA_UNIT,
          DIVIDE_BY);

  /** What a comment above the header may set, as in {@code # occasions: 18}. */
  static final List<Option<?>> DECLARABLE =
      Stream.concat(Stream.<Option<?>>of(OCCASIONS, ORDER, DAYS), OF_SURVEYS.stream()).toList();

  private ReadOptions() {}

  /** Returns all of these options. */
  public static List<Option<?>> all() {
    return Stream.concat(
            Stream.<Option<?>>of(
                ROLES, BY, WHERE, LAYOUT, COLUMNS, HEADER, SHEET, ENCODING, DECIMAL, DATES, GROUPS),
            DECLARABLE.stream())
        .toList();
  }
}
