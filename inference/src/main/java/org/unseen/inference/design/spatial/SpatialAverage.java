package org.unseen.inference.design.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.engine.Average;
import org.unseen.inference.spatial.Detection;
import org.unseen.inference.spatial.Guess;
import org.unseen.inference.spatial.MaskSearch;
import org.unseen.inference.spatial.Prior;
import org.unseen.inference.spatial.Scale;
import org.unseen.inference.spatial.SpatialFit;
import org.unseen.inference.spatial.SpatialModel;

/**
 * The posterior of density under a {@link PowerCurve} of unknown shape, averaged over the models
 * with and without a behavioural response by their marginal likelihoods. The rule and its priors
 * are Unseen's own.
 */
public final class SpatialAverage implements Estimator<SpatialCaptures> {
  static final String ID = "spatial-average";

  // See docs/reference/spatial.md. The normals are on the log scale.
  private static final Prior.Normal INTERCEPT = new Prior.Normal(-2, 3);
  private static final double SIGMA_SD = 2;
  private static final Prior.Normal SHAPE = new Prior.Normal(Math.log(2), 0.5);
  private static final Prior.Normal RESPONSE = new Prior.Normal(0, 1);
  private static final double RESPONSIVE = 1.0 / 3;
  private static final Prior.Normal EFFECT = new Prior.Normal(0, 1);

  private static final Descriptor<SpatialCaptures> DESCRIPTOR =
      Descriptor.of(
              ID,
              SpatialCaptures.class,
              "Bayesian density that allows for the shape of the curve and for a behavioural response")
          .withCitation(Citations.BORCHERS_EFFORD)
          .withOptions(SpatialModel.OPTIONS.toArray(Option<?>[]::new))
          .withTraits(Descriptor.Trait.UNPUBLISHED);

  /** Creates the provider. */
  public SpatialAverage() {}

  @Override
  public Descriptor<SpatialCaptures> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Estimate estimate(SpatialCaptures data, Options options) {
    Detection.Effects named = Detection.Effects.of(options);
    List<MaskSearch.Mode> modes = new ArrayList<>();
    try {
      modes.add(mode(data, named, options, Optional.empty()));
      if (!named.behaviour() && Detection.showsResponse(data)) {
        modes.add(
            mode(
                data,
                new Detection.Effects(named.time(), true),
                options,
                Optional.of(modes.get(0).fit())));
      }
    } catch (NotEstimableException e) {
      return Estimate.notEstimable(String.valueOf(e.getMessage()));
    }
    Average<SpatialFit> fits =
        Average.of(
                modes,
                mode ->
                    mode.logEvidence()
                        + Math.log(
                            mode.fit().detection().effects.behaviour()
                                ? RESPONSIVE
                                : 1 - RESPONSIVE))
            .map(MaskSearch.Mode::fit);
    SpatialFit first = fits.members().get(0);
    double region = first.region();
    DoubleUnaryOperator size =
        Densities.quantiles(fits.map(fit -> Densities.Sum.of(fit, animal -> region)));
    Estimate estimate =
        first
            .detection()
            .declare(Posterior.estimate(size))
            .withDetail("shape", fits.mean(fit -> fit.detection().keyValues(fit.eta())[1]))
            .withFindings(given -> SpatialFindings.of(fits, "credible", region, given));
    if (fits.members().size() == 1) {
      return estimate;
    }
    double response = fits.probability(fit -> fit.detection().effects.behaviour());
    return estimate
        .withEffect(new Effect(Effect.Kind.BEHAVIOUR, "", response))
        .withDetail("behaviourProbability", response);
  }

  private static MaskSearch.Mode mode(
      SpatialCaptures data,
      Detection.Effects effects,
      Options options,
      Optional<SpatialFit> similar) {
    // The hazard has no upper limit, so its posterior is nearer to normal than that of g0.
    Scale scale = options.has(Scale.OPTION) ? options.get(Scale.OPTION) : Scale.HAZARD;
    Detection detection =
        new Detection(
            data, new PowerCurve(), scale, effects, options.get(MethodOptions.COVARIATES));
    MaskSearch search = new MaskSearch(detection, options);
    double usualEffort =
        data.layout().sessions().stream()
            .flatMap(session -> session.occasions().stream())
            .mapToDouble(Effort::most)
            .max()
            .orElseThrow();
    return search.posterior(
        Prior.of(
            detection,
            new Prior.Normal(INTERCEPT.mean() - Math.log(usualEffort), INTERCEPT.sd()),
            RESPONSE,
            EFFECT,
            List.of(new Prior.Normal(Math.log(Guess.spread(data)), SIGMA_SD), SHAPE)),
        similar);
  }
}
