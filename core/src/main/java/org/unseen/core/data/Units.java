package org.unseen.core.data;

import java.util.Map;
import java.util.TreeSet;
import org.unseen.core.InputException;

/**
 * The units of a distance survey. A unit that is not stated follows the unit of distance.
 *
 * @param distance the name of the unit of distance, or empty
 * @param effort the name of the unit of line length, or empty
 * @param area the name of the unit of area, or empty
 */
public record Units(String distance, String effort, String area) {
  /** One unnamed unit throughout. */
  public static final Units UNSTATED = new Units("", "", "");

  // Metres and square metres in each unit.
  private static final Map<String, Double> LENGTHS =
      Map.of(
          "mm", 0.001, "cm", 0.01, "m", 1.0, "km", 1000.0, "ft", 0.3048, "yd", 0.9144, "mi",
          1609.344, "nmi", 1852.0);
  private static final Map<String, Double> AREAS = Map.of("ha", 1e4, "acre", 4046.8564224);

  /**
   * Fills in the units that are not stated.
   *
   * @throws InputException if a unit is unknown, or others are stated without that of distance
   */
  public Units {
    if (!distance.isEmpty()) {
      effort = effort.isEmpty() ? distance : effort;
      area = area.isEmpty() ? distance + "2" : area;
      metres(distance);
      metres(effort);
      squareMetres(area);
    } else if (!effort.isEmpty() || !area.isEmpty()) {
      throw new InputException(
          "A unit of effort or area needs the unit of distance too. Give --distance-unit.");
    }
  }

  /** Tells whether the units are known. */
  public boolean stated() {
    return !distance.isEmpty();
  }

  /** Returns the units of distance in one unit of line length. */
  public double distancePerEffort() {
    return stated() ? metres(effort) / metres(distance) : 1;
  }

  /** Returns the units of area in one square unit of distance. */
  public double areaPerSquareDistance() {
    return stated() ? metres(distance) * metres(distance) / squareMetres(area) : 1;
  }

  private static double metres(String unit) {
    Double metres = LENGTHS.get(unit);
    if (metres == null) {
      throw new InputException(
          "There is no unit of length '"
              + unit
              + "'. Choose from "
              + String.join(", ", new TreeSet<>(LENGTHS.keySet()))
              + ".");
    }
    return metres;
  }

  private static double squareMetres(String unit) {
    Double side = unit.endsWith("2") ? LENGTHS.get(unit.substring(0, unit.length() - 1)) : null;
    Double area = side == null ? AREAS.get(unit) : Double.valueOf(side * side);
    if (area == null) {
      throw new InputException(
          "There is no unit of area '"
              + unit
              + "'. Give ha, acre, or a squared length such as m2 or km2.");
    }
    return area;
  }
}
