package org.unseen.io.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Occasions;

/** The options that overrule or complete what is detected in a file. */
public final class ReadOptions {
  /** Whether the columns of histories have an order. */
  public enum Order {
    /** Judge by the columns. */
    DETECT,
    /** Occasions in time. */
    TIME,
    /** Lists or sites. */
    NONE
  }

  /** The number of occasions. It is required where the data do not show it. */
  public static final Option<Occasions> OCCASIONS =
      Option.of(
          "occasions",
          "The number of occasions, or unlimited",
          Occasions.UNLIMITED,
          text ->
              text.equalsIgnoreCase("unlimited")
                  ? Occasions.UNLIMITED
                  : Occasions.of(Long.parseLong(text)),
          "a whole number, or unlimited");

  /** The column whose values each get an analysis. */
  public static final Option<String> BY = text("by", "One analysis for each value of this column");

  /** Filters, each {@code COLUMN=VALUE}. */
  public static final Option<List<String>> WHERE =
      Option.names("where", "Keep only the rows with COLUMN=VALUE");

  /** The columns of a 0/1 table that are occasions or lists. */
  public static final Option<List<String>> COLUMNS =
      Option.names("columns", "The columns that are occasions or lists");

  /** Whether the columns are occasions or lists. */
  public static final Option<Order> ORDER =
      Option.choice("order", "Whether columns are occasions in time or lists", Order.DETECT);

  /** The character encoding of a file with no byte-order mark. */
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "The character encoding",
          Charset.forName("UTF-8"),
          Charset::forName,
          "an encoding such as windows-1252");

  /** Lines or points. It is required for distances. */
  public static final Option<Distances.Transect> TRANSECT =
      Option.choice("transect", "Required for distances", Distances.Transect.LINE);

  /** The greatest distance, or the share of detections to drop, such as {@code 5%}. */
  public static final Option<String> TRUNCATE =
      text("truncate", "The greatest distance, or the share to drop, such as 5%");

  /** The least distance. */
  public static final Option<Double> LEFT_TRUNCATE =
      Option.of("left-truncate", "The least distance", 0.0, Double::valueOf, "a distance");

  /** The cut points of distance bins. */
  public static final Option<List<Double>> BINS =
      Option.of(
          "bins",
          "Cut points of distance bins",
          List.of(),
          text -> Stream.of(text.split(",")).map(Double::valueOf).toList(),
          "distances separated by commas");

  /** The unit of distance. */
  public static final Option<String> DISTANCE_UNIT =
      text("distance-unit", "The unit of distance, such as m");

  /** The unit of line length. */
  public static final Option<String> EFFORT_UNIT =
      text("effort-unit", "The unit of line length, such as km");

  /** The unit of area. */
  public static final Option<String> AREA_UNIT =
      text("area-unit", "The unit of area, such as ha or km2");

  private ReadOptions() {}

  /** Returns all of these options. */
  public static List<Option<?>> all() {
    return List.of(
        OCCASIONS,
        BY,
        WHERE,
        COLUMNS,
        ORDER,
        ENCODING,
        TRANSECT,
        TRUNCATE,
        LEFT_TRUNCATE,
        BINS,
        DISTANCE_UNIT,
        EFFORT_UNIT,
        AREA_UNIT);
  }

  private static Option<String> text(String name, String description) {
    return Option.of(name, description, "", text -> text, "text");
  }
}
