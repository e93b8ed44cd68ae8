package org.unseen.core.spatial;

import java.util.List;
import org.unseen.core.Option;

/** The options of spatial capture-recapture that several modules read. Others set them by name. */
public final class SpatialOptions {
  public static final Option<Detector> DETECTOR =
      Option.choice(
          "detector",
          "What a trap records on one occasion; by default the first that the data allow",
          Detector.MULTI);

  public static final Option<Double> BUFFER =
      positive(
          "buffer",
          "How far from the traps an activity centre can lie; by default, as far as matters");

  public static final Option<String> TRAPS =
      Option.string("traps", "A table of each trap's name and place, and of when it worked");

  public static final Option<String> HABITAT =
      Option.string("habitat", "A GeoJSON polygon of the land on which activity centres can lie");

  /** The options that name files beside a log. */
  public static final List<Option<?>> FILES = List.of(TRAPS, HABITAT);

  /** A rectangle of traps. */
  public record Grid(int columns, int rows) {
    private static Grid parse(String text) {
      if (!text.matches("\\d{1,6}[xX×]\\d{1,6}")) {
        throw new IllegalArgumentException(text);
      }
      String[] sides = text.split("\\D", 2);
      return new Grid(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
    }

    @Override
    public String toString() {
      return columns + "x" + rows;
    }
  }

  public static final Option<Double> DENSITY =
      positive(
          "density", "The true density around simulated traps, per hectare or per --area-unit");

  public static final Option<Grid> GRID =
      Option.of(
          "grid",
          "The columns and rows of simulated traps, such as 8x8",
          new Grid(0, 0),
          Grid::parse,
          "columns and rows, such as 8x8");

  public static final Option<Double> SPACING =
      positive("spacing", "The distance between neighbouring simulated traps");

  public static final Option<Double> SIGMA_CV =
      Option.of(
          "sigma-cv",
          "The CV of a log-normal factor on the range of each simulated animal",
          0.0,
          SpatialOptions::cv,
          "a number from 0 to 2");

  /** The options that only a spatial scenario takes. */
  public static final List<Option<?>> OF_SCENARIOS =
      List.of(DENSITY, GRID, SPACING, DETECTOR, SIGMA_CV);

  private SpatialOptions() {}

  private static double cv(String text) {
    double cv = Double.parseDouble(text);
    if (!(cv >= 0 && cv <= 2)) {
      throw new IllegalArgumentException(text);
    }
    return cv;
  }

  // The fallback is infinite, which is no limit.
  private static Option<Double> positive(String name, String description) {
    return Option.number(name, description, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
  }
}
