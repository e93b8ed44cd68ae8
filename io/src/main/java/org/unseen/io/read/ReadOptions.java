package org.unseen.io.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Occasions;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.io.read.source.ReadFlags;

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
    SPECIES_RECORDS,
    /** A row for each site and a column for each removal pass (since 0.3). */
    SITES_BY_PASSES,
    /** Totals of the marked, the caught and the recaptured (since 0.3). */
    TOTALS,
    /** A row for each individual, with its sample and whether it had a mark (since 0.3). */
    BATCH_MARKS,
    /** A row for each site and a column for each visit (since 0.3). */
    SITES_BY_VISITS,
    /** A row for each visit to a site, with its count (since 0.3). */
    VISITS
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
  public static final Option<Shape> LAYOUT = twin(ReadFlags.LAYOUT, Shape.DETECT);

  /** The number of occasions. It is required where the data do not show it. */
  public static final Option<Occasions> OCCASIONS = ScenarioOptions.OCCASIONS;

  /**
   * The roles of columns, each {@code COLUMN=ROLE} with one of the {@link ColumnRole}s.
   *
   * @since 0.2
   */
  public static final Option<List<String>> ROLES = ReadFlags.ROLES;

  /** The column, or the columns separated by commas, whose values each get an analysis. */
  public static final Option<String> BY = ReadFlags.BY;

  /** Filters, such as {@code a=x|y}, {@code a!=x} and {@code a>=100}. */
  public static final Option<List<String>> WHERE = ReadFlags.WHERE;

  /** The columns that are occasions or lists or, with another {@link #LAYOUT}, that it needs. */
  public static final Option<List<String>> COLUMNS = ReadFlags.COLUMNS;

  /** The names of the columns of a file with no header, or of a MARK file's covariates. */
  public static final Option<List<String>> HEADER = ReadFlags.HEADER;

  /** Whether the columns are occasions or lists. */
  public static final Option<Order> ORDER = twin(ReadFlags.ORDER, Order.DETECT);

  /** The sheet of a workbook, by name or by number from 1. */
  public static final Option<String> SHEET = ReadFlags.SHEET;

  /** The character encoding of a file with no byte-order mark. */
  public static final Option<Charset> ENCODING = ReadFlags.ENCODING;

  /** The decimal mark. */
  public static final Option<Decimal> DECIMAL = twin(ReadFlags.DECIMAL, Decimal.DETECT);

  /** The order of day, month and year. */
  public static final Option<DateOrder> DATES = twin(ReadFlags.DATES, DateOrder.DETECT);

  /** All the days of a capture log, as ISO dates and ranges, with those that had no capture. */
  public static final Option<List<String>> DAYS = ReadFlags.DAYS;

  /** The number of counts after each history of a MARK file. */
  public static final Option<Integer> GROUPS = ReadFlags.GROUPS;

  /** Lines or points. It is required for distances. */
  public static final Option<Distances.Transect> TRANSECT = ScenarioOptions.TRANSECT;

  /** The greatest distance, or the share of detections to drop, such as {@code 5%}. */
  public static final Option<String> TRUNCATE = ReadFlags.TRUNCATE;

  /** The least distance. */
  public static final Option<Double> LEFT_TRUNCATE = ReadFlags.LEFT_TRUNCATE;

  /** The cut points of distance bins. */
  public static final Option<List<Double>> BINS = ReadFlags.BINS;

  /** The unit of distance. */
  public static final Option<String> DISTANCE_UNIT = ReadFlags.DISTANCE_UNIT;

  /** The unit of line length. */
  public static final Option<String> EFFORT_UNIT = ReadFlags.EFFORT_UNIT;

  /** The unit of area. */
  public static final Option<String> AREA_UNIT = ReadFlags.AREA_UNIT;

  /**
   * What density is divided by, each {@code NAME=VALUE[:SE[:DF]]}.
   *
   * @since 0.2
   */
  public static final Option<List<String>> DIVIDE_BY = ReadFlags.DIVIDE_BY;

  /**
   * The path of a second table, which is matched on the columns that both name.
   *
   * @since 0.3
   */
  public static final Option<String> JOIN = ReadFlags.JOIN;

  /**
   * The path of a table of traps. With it, a log is read for the design {@code spatial}.
   *
   * @since 0.3
   */
  public static final Option<String> TRAPS = SpatialOptions.TRAPS;

  /**
   * The path of a GeoJSON file with the land on which activity centres can lie.
   *
   * @since 0.3
   */
  public static final Option<String> HABITAT = SpatialOptions.HABITAT;

  /**
   * Whether the notes, or a refusal, also give the best few readings with their evidence.
   *
   * @since 0.3
   */
  public static final Option<Boolean> EXPLAIN = ReadFlags.EXPLAIN;

  private ReadOptions() {}

  /**
   * Returns all the options of reading but {@link #EXPLAIN}. Those with no constant here are set by
   * name.
   */
  public static List<Option<?>> all() {
    return Stream.concat(
            Stream.<Option<?>>of(
                ROLES, BY, WHERE, JOIN, LAYOUT, COLUMNS, HEADER, SHEET, ENCODING, DECIMAL, DATES,
                GROUPS, ORDER),
            ReadFlags.OF_LAYOUTS.stream()
                .filter(
                    option -> !option.equals(ReadFlags.DATES) && !option.equals(ReadFlags.ORDER)))
        .toList();
  }

  // The stages cannot import the exported enums, and read the same option by its name.
  private static <E extends Enum<E>> Option<E> twin(Option<?> flag, E fallback) {
    return Option.choice(flag.name(), flag.description(), fallback);
  }
}
