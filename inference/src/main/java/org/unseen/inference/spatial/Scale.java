package org.unseen.inference.spatial;

import java.util.function.DoubleFunction;
import org.unseen.core.Option;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Parameter;

/** What a detection function g multiplies, to give the hazard h at one trap on one occasion. */
public enum Scale {
  /** h = −ln(1 − g0 g). */
  PROBABILITY,
  /** h = λ0 g. */
  HAZARD;

  public static final Option<Scale> OPTION =
      Option.choice(
          "scale",
          "Whether a detection function at traps gives the capture probability or the hazard",
          PROBABILITY);

  public Parameter intercept() {
    return this == HAZARD ? Parameter.positive("lambda0") : Parameter.probability("g0");
  }

  /**
   * A hazard.
   *
   * @param log its logarithm
   * @param byIntercept the slope of that in logit g0 or in ln λ0
   * @param byCurve its slope in ln g
   */
  public record Hazard(double log, double byIntercept, double byCurve) {}

  /** Returns the hazard as a function of ln g, given logit g0 or ln λ0. */
  public DoubleFunction<Hazard> hazard(double linear) {
    if (this == HAZARD) {
      return logCurve -> new Hazard(linear + logCurve, 1, 1);
    }
    double logTop = -Logs.softplus(-linear);
    double rest = Logs.logistic(-linear);
    return logCurve -> {
      double p = Math.exp(logTop + logCurve);
      // Near 1, 1 − p is (1 − g0) + g0 (1 − g), which does not cancel.
      double miss = p < 0.5 ? 1 - p : rest - (1 - rest) * Math.expm1(Math.min(0, logCurve));
      double ratio = p < 1e-8 ? 1 + p / 2 : -(p < 0.5 ? Logs.log1p(-p) : Math.log(miss)) / p;
      double slope = 1 / (miss * ratio);
      return new Hazard(logTop + logCurve + Math.log(ratio), rest * slope, slope);
    };
  }
}
