package org.unseen.inference.design.lists;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.CaptureReasons;

/** Overlapping registers or observers. */
public final class ListsDesign extends CaptureDesign {
  // Beyond this many lists, a search among log-linear models is too slow to run unasked.
  private static final int MOST_SEARCHED = 10;

  /** Creates the provider. */
  public ListsDesign() {
    super(
        new DesignDescriptor(
            "lists", "Overlapping registers or observers", "individuals", "lists", "Population"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    if (losses(data)) {
      return Optional.of("cannot take individuals that were not released");
    }
    return unordered(data)
        ? Optional.empty()
        : Optional.of("needs a column for each list, with no order in time (see --order)");
  }

  @Override
  public boolean usualFor(Captures data) {
    return !twoAtMost(data);
  }

  @Override
  protected List<String> methods(Captures data) {
    if (twoAtMost(data)) {
      return List.of("chapman", "lincoln-petersen", "m0", "mt", "log-linear");
    }
    return searched(data)
        ? List.of(ENSEMBLE, "chao", "takahasi", "mt", "latent-class", "log-linear")
        : List.of(
            ENSEMBLE,
            "chao",
            "chao-corrected",
            "ichao",
            "ice",
            "jackknife-1",
            "jackknife-interpolated");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return searched(data) ? List.of("log-linear", "mt") : List.of(ENSEMBLE, "chao");
  }

  private static boolean searched(Captures data) {
    return data.frequencies().occasions().count() <= MOST_SEARCHED;
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    if (!searched(data)) {
      return CaptureReasons.ensemble(estimate, descriptor());
    }
    Optional<Effect> dependence = estimate.effect(Effect.Kind.LIST_DEPENDENCE);
    boolean envelope = interval.type().equals("lr-envelope");
    if (dependence.isEmpty() && !envelope) {
      return "It takes the lists to be independent. If being on one makes another more likely, the estimate is too low.";
    }
    return dependence
            .map(effect -> "It allows for lists that depend on each other: " + effect.terms() + ".")
            .orElse("The best model takes the lists to be independent.")
        + (envelope
            ? " The interval spans all the patterns of dependence that fit about as well."
            : " The interval takes that pattern as known.")
        + " It assumes no dependence among all the lists at once, which no data can test.";
  }
}
