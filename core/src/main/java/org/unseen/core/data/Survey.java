package org.unseen.core.data;

import java.util.List;

/**
 * Where and how hard a distance survey looked.
 *
 * @param strata the regions, in the order of their labels; none where only distances are known
 * @param samplers the lines or points, including those with no detection
 * @param units the units of distance, effort and area
 */
public record Survey(List<Stratum> strata, List<Sampler> samplers, Units units) {
  /** A survey of which only the distances are known. */
  public static final Survey UNKNOWN = new Survey(List.of(), List.of(), Units.UNSTATED);

  /** Copies the lists. */
  public Survey {
    strata = List.copyOf(strata);
    samplers = List.copyOf(samplers);
  }

  /**
   * A region.
   *
   * @param label its name
   * @param area its area, or 0 where only density is wanted
   */
  public record Stratum(String label, double area) {}

  /**
   * A line or a point.
   *
   * @param label its name within its stratum
   * @param stratum the index of its stratum
   * @param effort the length walked, or the number of visits to a point
   */
  public record Sampler(String label, int stratum, double effort) {}
}
