package org.unseen.core.data;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.InputException;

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

  /**
   * Copies the lists.
   *
   * @throws InputException if a sampler names a stratum that is not there
   */
  public Survey {
    strata = List.copyOf(strata);
    samplers = List.copyOf(samplers);
    for (Sampler sampler : samplers) {
      if (sampler.stratum() < 0 || sampler.stratum() >= strata.size()) {
        throw new InputException(
            "The transect '"
                + sampler.label()
                + "' lies in stratum "
                + sampler.stratum()
                + ", and there are "
                + strata.size()
                + " strata. Number them from 0.");
      }
    }
  }

  /**
   * Returns a survey of one region, with a transect for each effort.
   *
   * @param area the region's area, or 0 where only density is wanted
   * @throws InputException if the area or an effort is negative or not a number
   * @since 0.2
   */
  public static Survey of(double area, double[] efforts, Units units) {
    return new Survey(
        List.of(new Stratum("Survey", area)),
        IntStream.range(0, efforts.length)
            .mapToObj(k -> new Sampler(Integer.toString(k + 1), 0, efforts[k]))
            .toList(),
        units);
  }

  private static void requireAmount(double value, String what, String label) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          "The "
              + what
              + " of '"
              + label
              + "' is "
              + value
              + ". Give a number that is not negative.");
    }
  }

  /**
   * A region.
   *
   * @param label its name
   * @param area its area, or 0 where only density is wanted
   */
  public record Stratum(String label, double area) {
    /** Checks the area. */
    public Stratum {
      requireAmount(area, "area", label);
    }
  }

  /**
   * A line or a point.
   *
   * @param label its name within its stratum
   * @param stratum the index of its stratum
   * @param effort the length walked, or the number of visits to a point
   */
  public record Sampler(String label, int stratum, double effort) {
    /** Checks the effort. */
    public Sampler {
      requireAmount(effort, "effort", label);
    }
  }
}
