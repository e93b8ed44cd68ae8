package org.unseen.inference.design.spatial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.inference.spatial.Guess;

/** The signs that the traps or the options cannot support a density. */
final class SpatialWarnings {
  /** Fewer recaptures at other traps than this leave the range poorly known. */
  static final int FEW_MOVEMENTS = 20;

  /** A buffer is too small if a wider one would change density by more than this share. */
  static final double BUFFER_CHANGE = 0.01;

  /**
   * The traps should span this many σ: the width of the circle that holds 95% of a half-normal
   * range.
   */
  static final double LEAST_SPAN = 4.9;

  /**
   * Without a fit, σ is taken as this many times the spread of the captures, which the array cuts
   * short.
   */
  private static final double UNDERSTATED = 1.5;

  /** Traps more than this many σ apart leave most animals one trap at most. */
  static final double MOST_SPACING = 2.5;

  /** Single-catch traps compete for animals once more than this share is filled. */
  static final double FILLED = 0.5;

  /**
   * Multi-catch traps that are half filled hold 1.39 animals each, so fewer than this shows single
   * catches.
   */
  static final double SINGLE_CATCHES = 1.1;

  private SpatialWarnings() {}

  static List<String> of(SpatialCaptures data, Analysis analysis, Options options) {
    List<String> warnings = new ArrayList<>();
    long movements = data.movements();
    if (movements < FEW_MOVEMENTS) {
      warnings.add(
          movements == 0
              ? "There is no spatial recapture: no animal was caught at two traps, so there is no estimate of density. The traps may be too far apart: set them closer together, or trap for longer."
              : "There are few recaptures at other traps ("
                  + movements
                  + "), so the animals' range is poorly known, and the interval may be too narrow. Aim for "
                  + FEW_MOVEMENTS
                  + " or more.");
    }
    List<MethodResult> fits =
        analysis.ranked().stream().filter(result -> !result.density().isEmpty()).toList();
    fits.stream()
        .filter(fit -> Math.abs(Measure.CHANGE_WITHOUT_BUFFER.in(fit)) > BUFFER_CHANGE)
        .findFirst()
        .ifPresent(
            fit ->
                warnings.add(
                    "The buffer of "
                        + length(options.get(SpatialOptions.BUFFER), data)
                        + " is too small: under "
                        + fit.method()
                        + ", animals from beyond it could be caught, so density is too "
                        + (Measure.CHANGE_WITHOUT_BUFFER.in(fit) < 0 ? "high" : "low")
                        + ". Unless no animal lives there, leave out --buffer or give a wider one."));
    if (movements > 0) {
      ofRange(
          data,
          fits.stream()
              .findFirst()
              .map(Measure.EQUIVALENT_SIGMA::in)
              .orElse(UNDERSTATED * Guess.spread(data)),
          warnings);
    }
    saturation(data).ifPresent(warnings::add);
    if (options.has(Options.LIKELIHOOD)
        && options.get(Options.LIKELIHOOD) != Options.LikelihoodType.CONDITIONAL) {
      warnings.add(
          "Spatial models are fitted by the conditional likelihood, so --likelihood had no effect.");
    }
    if (options.has(MethodOptions.TOTAL)
        && analysis.group() == null
        && fits.stream().anyMatch(fit -> fit.density().size() == 1)) {
      warnings.add("There are no strata, so --total had no effect. Give --strata COLUMN.");
    }
    return warnings;
  }

  private static void ofRange(SpatialCaptures data, double sigma, List<String> warnings) {
    double span = Box.around(data.layout().places()).diagonal();
    String beside =
        " beside the scale of the animals' movements (sigma is about " + length(sigma, data) + ")";
    if (span < LEAST_SPAN * sigma) {
      warnings.add(
          "The array of traps is small"
              + beside
              + ": it spans "
              + length(span, data)
              + ", which is less than one home range. Density then rests on the shape of the curve beyond the traps, and may be far off.");
    }
    double spacing = data.layout().spacing();
    if (spacing > MOST_SPACING * sigma) {
      warnings.add(
          "The traps are too far apart"
              + beside
              + ": their spacing is "
              + length(spacing, data)
              + ". Most animals can reach one trap at most, so density may be far off. Aim for a spacing of 1 to 2 sigma.");
    }
  }

  private record Night(int session, int occasion, int trap) {}

  private static Optional<String> saturation(SpatialCaptures data) {
    Detector detector = data.layout().detector();
    if (!detector.holds()) {
      return Optional.empty();
    }
    double filled =
        (double)
            data.animals().stream()
                .flatMap(
                    animal ->
                        animal.captures().stream()
                            .map(each -> new Night(animal.session(), each.occasion(), each.trap())))
                .distinct()
                .count();
    double set =
        (double)
            data.layout().sessions().stream()
                .flatMap(session -> session.occasions().stream())
                .mapToLong(Effort::inUse)
                .sum();
    return filled > FILLED * set
            && (detector == Detector.SINGLE || (double) data.records() < SINGLE_CATCHES * filled)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "Over half of the traps were filled (%.0f%%), and they seem to be single-catch traps, which are fitted as multi-catch. The capture probability is then too low, and density may be biased, most of all where it is uneven.",
                100 * filled / set))
        : Optional.empty();
  }

  static String length(double distance, SpatialCaptures data) {
    return new BigDecimal(distance, new MathContext(3)).stripTrailingZeros().toPlainString()
        + " "
        + data.layout().units().distance();
  }
}
