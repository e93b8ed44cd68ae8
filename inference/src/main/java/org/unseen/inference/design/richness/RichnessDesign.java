package org.unseen.inference.design.richness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.CaptureReasons;

/** Species, words or alleles, from their abundances or from their presence in samples. */
public final class RichnessDesign extends CaptureDesign {
  // Up to this many samples, the methods for overlapping lists run too.
  private static final int FEW_SAMPLES = 10;

  /** Creates the provider. */
  public RichnessDesign() {
    super(
        new DesignDescriptor(
            "richness",
            "The number of species, words or alleles",
            "species",
            "samples",
            "Number of species"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    return losses(data)
        ? Optional.of("cannot take individuals that were not released")
        : Optional.empty();
  }

  /** Counts alone do not show what was counted, so the source or the user must say. */
  @Override
  public boolean usualFor(Captures data) {
    return false;
  }

  @Override
  protected List<String> methods(Captures data) {
    List<String> methods =
        new ArrayList<>(
            List.of(
                ENSEMBLE,
                "chao",
                "chao-corrected",
                "ichao",
                unlimited(data) ? "ace" : "ice",
                "jackknife-1",
                "jackknife-interpolated"));
    if (unlimited(data)) {
      methods.addAll(List.of("zelterman", "poisson", "negative-binomial"));
    } else if (twoAtMost(data)) {
      methods.addAll(List.of("chapman", "lincoln-petersen", "m0", "mt"));
    } else if (!unordered(data)) {
      methods.addAll(
          List.of(
              "coverage-adjusted-3",
              "overton",
              "chao-lee-jeng-1",
              "m0",
              "mt",
              "mb",
              "beta-binomial",
              "mh-mixture"));
    } else if (data.frequencies().occasions().count() <= FEW_SAMPLES) {
      methods.addAll(List.of("takahasi", "mt", "latent-class", "log-linear"));
    }
    return methods;
  }

  @Override
  protected List<String> preferred(Captures data) {
    return List.of(ENSEMBLE, "chao");
  }

  @Override
  protected Optional<String> withoutRecaptures() {
    return Optional.of(
        "No species occurs twice, so these data set no upper limit on their number. A larger sample is needed.");
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return CaptureReasons.ensemble(estimate, descriptor());
  }
}
