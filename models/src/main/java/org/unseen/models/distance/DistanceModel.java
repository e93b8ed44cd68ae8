package org.unseen.models.distance;

import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;

/** The model of distances under one key function, with its adjustments and covariates. */
final class DistanceModel implements DetectabilityModel<Distances> {
  private static final int MOST_TERMS = 5;

  private final DetectionFunction key;

  DistanceModel(DetectionFunction key) {
    this.key = key;
  }

  /** Returns the descriptor of a built-in key. */
  static Descriptor<Distances> key(String id, String description) {
    return Descriptor.of(id, Distances.class, description)
        .withCitation(
            "Buckland, S. T., Anderson, D. R., Burnham, K. P., Laake, J. L., Borchers, D. L. and Thomas, L. (2001). Introduction to Distance Sampling. Oxford University Press.");
  }

  @Override
  public Descriptor<Distances> descriptor() {
    return key.scale().isPresent()
        ? key.descriptor()
            .withOptions(MethodOptions.ADJUSTMENT, MethodOptions.TERMS, MethodOptions.COVARIATES)
        : key.descriptor().withOptions(MethodOptions.ADJUSTMENT, MethodOptions.TERMS);
  }

  @Override
  public Likelihood bind(Distances data, Options options) {
    int terms = options.get(MethodOptions.TERMS);
    if (terms > 0 && !adjusted(options)) {
      throw new InputException(
          "--terms is "
              + terms
              + ", but there is no series. Give --adjustment cosine, hermite or polynomial.");
    }
    // A flat key with no term would claim a census, so a search starts from one term.
    boolean flat = searches(options) && key.parameters().isEmpty();
    return likelihood(data, options, flat ? 1 : terms, new double[0]);
  }

  /** Adds terms one at a time for as long as the conditional AIC falls. */
  @Override
  public Likelihood select(Distances data, Options options, Fitter fitter) {
    Likelihood best = bind(data, options);
    // With bins, each effect of a covariate brings a further set of bin counts.
    int effects = predictors(data, options).size();
    long most = mostParameters(data, effects);
    if (best.parameters().size() > most) {
      throw new NotEstimableException(
          "There are too few "
              + (data.bins().isEmpty() ? "different distances" : "bins or detections")
              + " for the parameters of this detection function.");
    }
    if (!searches(options)) {
      return best;
    }
    Fitter.Maximum fit = fitter.maximise(best, Options.LikelihoodType.CONDITIONAL);
    for (int terms = key.parameters().isEmpty() ? 2 : 1;
        terms <= MOST_TERMS && best.parameters().size() < most && fit.status().hasEstimate();
        terms++) {
      Likelihood longer = likelihood(data, options, terms, fit.theta());
      Fitter.Maximum next = fitter.maximise(longer, Options.LikelihoodType.CONDITIONAL);
      if (!(next.status().hasEstimate() && next.aic() < fit.aic())) {
        break;
      }
      best = likelihood(data, options, terms, next.theta());
      fit = next;
    }
    return best;
  }

  private static long mostParameters(Distances data, int effects) {
    if (data.bins().isEmpty()) {
      return data.detections().stream().map(Distances.Detection::distance).distinct().count() - 1;
    }
    return Math.min(data.observed() - 1, data.bins().size() - 2 + effects);
  }

  private Likelihood likelihood(Distances data, Options options, int terms, double[] warmStart) {
    List<String> names = options.get(MethodOptions.COVARIATES);
    if (!names.isEmpty() && key.scale().isEmpty()) {
      throw new NotEstimableException(
          "This detection function has no scale for covariates to act on.");
    }
    Series series =
        new Series(
            options.get(MethodOptions.ADJUSTMENT),
            terms,
            !key.parameters().isEmpty(),
            data.width());
    CurveFamily family = new CurveFamily(data, key, predictors(data, options), series);
    return names.isEmpty()
        ? new SurveyLikelihood(data, family, warmStart)
        : new CovariateLikelihood(data, family, warmStart);
  }

  private static DesignMatrix predictors(Distances data, Options options) {
    return new DesignMatrix(
        data.covariates(), options.get(MethodOptions.COVARIATES), data.detections().size());
  }

  private static boolean adjusted(Options options) {
    return options.get(MethodOptions.ADJUSTMENT) != MethodOptions.Adjustment.NONE;
  }

  private static boolean searches(Options options) {
    return adjusted(options) && !options.has(MethodOptions.TERMS);
  }
}
