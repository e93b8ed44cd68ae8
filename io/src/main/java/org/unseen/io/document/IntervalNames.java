package org.unseen.io.document;

/** Intervals in the words of a paper. */
public final class IntervalNames {
  private IntervalNames() {}

  /**
   * Returns what an interval of a type is called, such as "confidence interval (profile
   * likelihood)".
   */
  public static String of(String type) {
    return switch (type) {
      case "credible" -> "credible interval";
      case "allowance" -> "interval that allows for misses on real data";
      case "prediction" -> "prediction interval";
      case "none" -> "interval";
      case "combined" -> "interval (combined from several sources of error)";
      default -> "confidence interval (" + source(type) + ")";
    };
  }

  /** Returns a word or two that tell a type from the others in a figure. */
  public static String label(String type) {
    return switch (type) {
      case "lr" -> "profile";
      case "lr-calibrated" -> "calibrated";
      case "lr-envelope" -> "envelope";
      case "chao" -> "log-normal";
      case "wald" -> "Wald";
      case "bootstrap-bc" -> "BC bootstrap";
      case "poisson" -> "Poisson";
      default -> type;
    };
  }

  private static String source(String type) {
    return switch (type) {
      case "lr" -> "profile likelihood";
      case "lr-calibrated" -> "profile likelihood, calibrated by bootstrap";
      case "lr-envelope" -> "profile likelihood, over the models that fit well";
      case "chao" -> "log-normal in the number unseen";
      case "wald" -> "Wald, on the log scale";
      case "normal" -> "normal approximation";
      case "bootstrap" -> "percentile bootstrap";
      case "bootstrap-bc" -> "bias-corrected bootstrap";
      case "poisson" -> "exact Poisson limits of the recaptures";
      case "reciprocal" -> "Student's t on 1/N";
      default -> type;
    };
  }
}
