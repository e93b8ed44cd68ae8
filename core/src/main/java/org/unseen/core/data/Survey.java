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
 * @param divisors what the density of the things detected is divided by (since 0.2)
 */
public record Survey(
    List<Stratum> strata, List<Sampler> samplers, Units units, List<Divisor> divisors) {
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
    divisors = List.copyOf(divisors);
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

  /** Creates a survey with no divisor. */
  public Survey(List<Stratum> strata, List<Sampler> samplers, Units units) {
    this(strata, samplers, units, List.of());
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
   * @param group the year or the like that its estimate is reported under, or empty text. A region
   *     that was surveyed in several years is a stratum for each (since 0.2)
   */
  public record Stratum(String label, double area, String group) {
    /** Creates a region that is reported under its own name. */
    public Stratum(String label, double area) {
      this(label, area, "");
    }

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

  /**
   * A rate or a share that turns the density of what was detected into that of animals, such as a
   * cue rate, the days that dung lasts, or the share of a circle in view.
   *
   * @param name its name
   * @param value its estimate
   * @param se its standard error, or 0 if it is exact
   * @param df the degrees of freedom of that error, which may be infinite
   * @since 0.2
   */
  public record Divisor(String name, double value, double se, double df) {
    /** Checks the numbers. */
    public Divisor {
      requireAmount(se, "standard error", name);
      if (!(value > 0 && Double.isFinite(value) && df > 0)) {
        throw new InputException(
            "The divisor '"
                + name
                + "' is "
                + value
                + " on "
                + df
                + " degrees of freedom. Give numbers above 0.");
      }
    }
  }
}
