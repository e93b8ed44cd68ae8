package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.KeyParameters;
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
    List<Option<?>> options = new ArrayList<>(key.descriptor().options());
    if (key.monotone()) {
      options.addAll(List.of(MethodOptions.ADJUSTMENT, MethodOptions.TERMS));
    }
    if (key.scale().isPresent()) {
      options.add(MethodOptions.COVARIATES);
    }
    return key.descriptor().withOptions(options.stream().distinct().toArray(Option<?>[]::new));
  }

  @Override
  public Likelihood bind(Distances data, Options options) {
    return new DistanceModel(key.configured(options))
        .shortest(data, sightings(data, options), options);
  }

  /** Returns the likelihood with the terms asked for, or with those that a search starts from. */
  private Likelihood shortest(Distances data, DistinctDetections sightings, Options options) {
    int terms = key.monotone() ? options.get(MethodOptions.TERMS) : 0;
    if (terms > 0 && !adjusted(options)) {
      throw new InputException(
          "--terms is "
              + terms
              + ", but there is no series. Give --adjustment cosine, hermite or polynomial.");
    }
    // A flat key with no term would claim a census, so a search starts from one term.
    boolean flat = searches(options) && key.parameters().isEmpty();
    return likelihood(data, sightings, options, flat ? 1 : terms, new double[0]);
  }

  @Override
  public Likelihood select(Distances data, Options options, Fitter fitter) {
    return new DistanceModel(key.configured(options)).search(data, options, fitter);
  }

  /** Adds terms one at a time for as long as the conditional AIC falls. */
  private Likelihood search(Distances data, Options options, Fitter fitter) {
    requireDetectable(data);
    DistinctDetections sightings = sightings(data, options);
    Likelihood best = shortest(data, sightings, options);
    // With bins, each effect of a covariate brings a further set of bin counts.
    int effects = sightings.predictors.size();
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
    if (fit.status().hasEstimate() && data.observed() >= SurveyLikelihood.FEW_DETECTIONS) {
      best = likelihood(data, sightings, options, key.parameters().isEmpty() ? 1 : 0, fit.theta());
    }
    for (int terms = key.parameters().isEmpty() ? 2 : 1;
        terms <= MOST_TERMS && best.parameters().size() < most && fit.status().hasEstimate();
        terms++) {
      Likelihood longer = likelihood(data, sightings, options, terms, fit.theta());
      Fitter.Maximum next = fitter.maximise(longer, Options.LikelihoodType.CONDITIONAL);
      if (!(next.status().hasEstimate() && next.aic() < fit.aic())) {
        break;
      }
      best = likelihood(data, sightings, options, terms, next.theta());
      fit = next;
    }
    return best;
  }

  // A detection where g is 0 for every shape has no likelihood, which a fit would report as a
  // failure to converge.
  private void requireDetectable(Distances data) {
    if (!data.bins().isEmpty()) {
      return;
    }
    List<double[]> shapes =
        Stream.of(4.0, 1.0, 0.25)
            .flatMap(share -> new KeyParameters(key).shapes(share * data.width()).stream())
            .toList();
    for (Distances.Detection detection : data.detections()) {
      double x = detection.distance();
      if (shapes.stream().allMatch(values -> key.logAt(x, values) == Double.NEGATIVE_INFINITY)) {
        throw new NotEstimableException(
            "This detection function is 0 at the distance "
                + x
                + ", where something was detected. Leave such distances out with --left-truncate or --truncate, or group them with --bins.");
      }
    }
  }

  private static long mostParameters(Distances data, int effects) {
    if (data.bins().isEmpty()) {
      List<Distances.Detection> sorted = data.detections();
      return IntStream.range(1, sorted.size())
          .filter(i -> sorted.get(i).distance() > sorted.get(i - 1).distance())
          .count();
    }
    return Math.min(data.observed() - 1, data.bins().size() - 2 + effects);
  }

  private Likelihood likelihood(
      Distances data,
      DistinctDetections sightings,
      Options options,
      int terms,
      double[] warmStart) {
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
    CurveFamily family = new CurveFamily(data, key, sightings.predictors, series);
    return names.isEmpty()
        ? new SurveyLikelihood(data, sightings, family, warmStart, searches(options))
        : new CovariateLikelihood(data, sightings, family, warmStart, searches(options));
  }

  private static DistinctDetections sightings(Distances data, Options options) {
    return new DistinctDetections(
        data,
        new DesignMatrix(
            data.covariates(), options.get(MethodOptions.COVARIATES), data.detections().size()));
  }

  private boolean adjusted(Options options) {
    return key.monotone() && options.get(MethodOptions.ADJUSTMENT) != MethodOptions.Adjustment.NONE;
  }

  private boolean searches(Options options) {
    return adjusted(options) && !options.has(MethodOptions.TERMS);
  }
}
