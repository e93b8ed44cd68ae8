package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.DesignDescriptor;

/** Reasons for an answer that several designs give, worded from the effects that were fitted. */
public final class CaptureReasons {
  /** The reason for the model of two independent samples. */
  public static final String TWO_SAMPLES =
      "Two samples allow only the simplest model. It assumes that they are independent and that all are equally easy to find, which these data cannot test.";

  private CaptureReasons() {}

  /** Returns what the Bayesian average weighed, in a design's words. */
  public static String ensemble(Estimate estimate, DesignDescriptor words) {
    Optional<Effect> response = estimate.effect(Effect.Kind.BEHAVIOUR);
    String weighed =
        response.isPresent()
            ? ", and weighs the evidence for time variation and a behavioural response."
            : estimate.effect(Effect.Kind.TIME).isPresent()
                ? ", and weighs the evidence that the " + words.occasions() + " differ."
                : ". It uses only how often each was seen, so it assumes no behavioural response.";
    return "It allows for some "
        + words.individuals()
        + " being easier to detect than others"
        + weighed
        + (response.filter(effect -> effect.probability() > 0.5).isPresent()
            ? " A behavioural response is likely here, which widens the interval."
            : "")
        + " No method can count those that are almost never seen.";
  }

  static String regression(Estimate estimate) {
    List<String> terms = new ArrayList<>();
    estimate.effect(Effect.Kind.COVARIATES).ifPresent(effect -> terms.add(effect.terms()));
    estimate.effect(Effect.Kind.TIME).ifPresent(effect -> terms.add("the occasion"));
    estimate.effect(Effect.Kind.BEHAVIOUR).ifPresent(effect -> terms.add("earlier capture"));
    return (terms.isEmpty()
            ? "It gives all the same capture probability on each occasion with effort"
            : "It lets the capture probability depend on " + String.join(" and ", terms))
        + (estimate.effect(Effect.Kind.HETEROGENEITY).isPresent()
            ? ", and allows for individuals that differ in ways that were not recorded."
            : ". It assumes that nothing else affects it.");
  }
}
