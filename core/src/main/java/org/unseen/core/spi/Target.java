package org.unseen.core.spi;

import java.util.function.ToDoubleFunction;
import org.unseen.core.result.StratumEstimate;

/**
 * A function of θ that a {@link GeneralLikelihood} estimates, with its own interval.
 *
 * @param name what it is, in lower camel case, such as {@code abundance} or {@code density}
 * @param unit its unit, such as "per km2", or empty text
 * @param stratum the part of the study that it is for, or {@link StratumEstimate#TOTAL}
 * @param value the function, which must be smooth
 * @since 0.3
 */
public record Target(String name, String unit, String stratum, ToDoubleFunction<double[]> value) {
  /** Returns a target for the whole study, with no unit. */
  public static Target of(String name, ToDoubleFunction<double[]> value) {
    return new Target(name, "", StratumEstimate.TOTAL, value);
  }

  /** Returns a copy for one stratum, such as a site. */
  public Target in(String part) {
    return new Target(name, unit, part, value);
  }
}
