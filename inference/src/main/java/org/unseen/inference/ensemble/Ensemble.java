package org.unseen.inference.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.ImportanceSampler;
import org.unseen.inference.engine.NumberUnseen;

/**
 * The posterior of N averaged over the ways in which capture can vary: among individuals, smoothly
 * or in two classes, and with or without occasion effects and a behavioural response. Each way is
 * weighed by its marginal likelihood (Hoeting et al. 1999).
 */
public final class Ensemble implements Estimator<Captures> {
  private static final Descriptor<Captures> DESCRIPTOR =
      Descriptor.of(
              "ensemble",
              Captures.class,
              "Bayesian average over heterogeneity, time variation and behavioural response")
          .withCitation(Citations.HOETING)
          .withTraits(Descriptor.Trait.HANDLES_LOSSES, Descriptor.Trait.UNPUBLISHED);
  // A member with less than this share of the support is not sampled.
  private static final double NEGLIGIBLE = 0.002;
  // The posterior has a long right tail, so this split is close to the shortest interval.
  private static final double SHARE_BELOW = 0.15;
  private static final int LEAST_POINTS = 48;

  private static final int MOST_POINTS = 512;

  private record Sampled(EnsembleMember way, List<Draw<Double>> points) {}

  /** Creates the provider. */
  public Ensemble() {}

  @Override
  public Descriptor<Captures> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Estimate estimate(Captures data, Options options) {
    if (data.observed() == 0) {
      return Estimate.notEstimable("Nothing was observed.");
    }
    if (data.frequencies().mostTimes() < 2) {
      return Estimate.unbounded("There are no recaptures, so only the prior would bound N.");
    }
    Average<Sampled> models =
        Average.of(
            sample(
                data instanceof Histories columns && EnsembleMember.detailed(data)
                    ? Subsets.inOrder(columns)
                    : data),
            model -> Average.of(model.points, Draw::logDensity).logTotal());
    if (models.members().isEmpty()) {
      return Estimate.notEstimable("None of its models can explain these data.");
    }
    DoubleUnaryOperator size =
        NumberUnseen.fromOdds(
                data.observed(),
                Average.of(
                    models.members().stream().flatMap(model -> model.points.stream()).toList(),
                    Draw::logDensity))
            .population(data.observed());
    // No part of its spread is known to be free of the priors.
    Estimate estimate =
        Posterior.estimate(size).withQuantiles(size, SHARE_BELOW).withAssumedShare(1);
    estimate =
        weighed(
            estimate,
            Effect.Kind.HETEROGENEITY,
            "probabilityOfHeterogeneity",
            models.probability(model -> model.way.spread != HeterogeneityPrior.SLIGHT));
    if (!(data instanceof Histories histories)) {
      return estimate;
    }
    if (!EnsembleMember.detailed(data)) {
      return estimate.withNote(
          "These histories are too long for its models of time, behavioural response and losses, so it used only how often each individual was seen.");
    }
    estimate =
        weighed(
            estimate,
            Effect.Kind.TIME,
            "probabilityOfTimeVariation",
            models.probability(model -> model.way.time));
    if (!histories.design().ordered()) {
      return estimate;
    }
    estimate =
        weighed(
            estimate,
            Effect.Kind.BEHAVIOUR,
            "probabilityOfTrapResponse",
            models.probability(model -> model.way.response));
    return models.probability(model -> model.way.time && model.way.response) > 0.5
        ? estimate.withNote(
            "The occasions seem to differ, and capture seems to change behaviour too. Each can mimic the other, so the estimate leans on its priors and may be far out. Compare it with mtb.")
        : estimate;
  }

  private static Estimate weighed(
      Estimate estimate, Effect.Kind kind, String detail, double probability) {
    return estimate.withDetail(detail, probability).withEffect(new Effect(kind, "", probability));
  }

  private static List<Sampled> sample(Captures data) {
    record Aimed(EnsembleMember way, ImportanceSampler<Double> sampler) {}
    Average<Aimed> rough =
        Average.of(
            EnsembleMember.of(data).stream().map(way -> new Aimed(way, way.posterior())).toList(),
            model -> model.sampler.roughLogEvidence());
    double[] shares = rough.probabilities();
    List<Sampled> sampled = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > NEGLIGIBLE) {
        Aimed model = rough.members().get(i);
        int count = (int) Math.max(LEAST_POINTS, MOST_POINTS * Math.sqrt(shares[i]));
        sampled.add(new Sampled(model.way, model.sampler.sample(count)));
      }
    }
    return sampled;
  }
}
