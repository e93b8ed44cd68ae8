package org.unseen.inference.sites;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.KeyParameters;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/**
 * Distances from a line or a point, under any detection function. Covariates stretch it by
 * exp(βᵀx).
 */
final class CurveDetection implements Detection {
  // A shift of 1 on the logit scale changes the share seen about as this change in the log of the
  // scale does.
  private static final double PER_LOGIT = 0.5;
  private static final double STEP = 1e-5;
  // A band keeps this share of its area, so that rounding cannot make a count impossible.
  private static final double LEAST_SHARE = 1e-14;

  private final Sites.Sightings data;
  private final KeyParameters key;
  private final List<Parameter> shape;
  private final Predictor predictor;
  private final int power;
  private final double[] logCuts;
  private final double width;
  private final double covered;

  CurveDetection(Sites.Sightings data, DetectionFunction function, Options options) {
    this.data = data;
    key = new KeyParameters(function);
    shape = key.fitted();
    predictor =
        Predictor.of(
            data.covariates(),
            options.get(MethodOptions.COVARIATES),
            data.sites().stream().map(Sites.Site::species).toList(),
            "");
    power = data.transect() == Distances.Transect.LINE ? 1 : 2;
    logCuts = data.cuts().stream().mapToDouble(Math::log).toArray();
    width = data.cuts().get(data.visits());
    covered = Math.pow(width, power) - Math.pow(data.cuts().get(0), power);
    if (!options.get(MethodOptions.EFFECTS).isEmpty()) {
      throw new NotEstimableException(
          "Distances have no visits to have an effect. Leave out --effects.");
    }
    if (!data.exact() && shape.size() >= data.visits()) {
      throw new NotEstimableException(
          "The detection function has too many parameters for "
              + data.visits()
              + " bands. Give a simpler key.");
    }
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(shape.stream(), predictor.parameters().stream()).toList();
  }

  // The scale is reported where every covariate is 0.
  private double centring(int parameter, double[] theta) {
    return key.key().scale().orElse(-1) == parameter
        ? Math.exp(predictor.matrix.centring(theta, shape.size()))
        : 1;
  }

  @Override
  public List<Quantity> quantities() {
    return Stream.concat(
            IntStream.range(0, shape.size())
                .mapToObj(
                    k ->
                        new Quantity(
                            shape.get(k).name(),
                            theta -> key.value(k, theta[k]) / centring(k, theta))),
            predictor.quantities(shape.size()).stream())
        .toList();
  }

  @Override
  public void set(ToDoubleFunction<String> quantity, double[] theta) {
    predictor.set(quantity, theta, shape.size());
    double[] values =
        IntStream.range(0, shape.size())
            .mapToDouble(k -> quantity.applyAsDouble(shape.get(k).name()) * centring(k, theta))
            .toArray();
    System.arraycopy(key.fitted(values), 0, theta, 0, values.length);
  }

  @Override
  public List<double[]> starts() {
    return DoubleStream.of(0.5, 0.2, 1)
        .boxed()
        .flatMap(share -> key.shapes(share * width).stream())
        .map(values -> Arrays.copyOf(key.fitted(values), shape.size() + predictor.size()))
        .toList();
  }

  // Each of the key's parameters is vague around the value at which the curve halves at w/2.
  @Override
  public double logPrior(double[] theta) {
    double[] usual = key.fitted(key.shapes(width / 2).get(0));
    double sum = predictor.logPrior(theta, shape.size());
    for (int k = 0; k < shape.size(); k++) {
      sum +=
          switch (shape.get(k).support()) {
            case PROBABILITY -> 0;
            case POSITIVE -> SiteLikelihood.logNormal(theta[k], usual[k], Predictor.PRIOR_SD);
            case REAL ->
                -Math.pow(
                        (theta[k] - usual[k]) / Math.max(Predictor.PRIOR_SD, Math.abs(usual[k])), 2)
                    / 2;
          };
    }
    return sum;
  }

  @Override
  public Watch at(double[] theta) {
    return new Sighted(theta);
  }

  /** The curve at one θ, and the share of a site's individuals that it sees in each band. */
  private final class Bands {
    private final CurveIntegral curve;
    private final double[] shares = new double[logCuts.length - 1];
    private final double[] logs = new double[shares.length];
    private double logScale = Double.NaN;
    private double seen;

    Bands(CurveIntegral curve) {
      this.curve = curve;
    }

    // Returns the site's log-likelihood beside its sum.
    double log(int site, double at) {
      if (at != logScale) {
        logScale = at;
        seen = 0;
        double factor = Math.exp(power * at) / covered;
        double inner = curve.upTo(logCuts[0] - at);
        for (int j = 0; j < shares.length; j++) {
          double outer = curve.upTo(logCuts[j + 1] - at);
          shares[j] = Math.max(0, factor * (outer - inner)) + LEAST_SHARE * seen;
          logs[j] = Double.NaN;
          seen += shares[j];
          inner = outer;
        }
      }
      Sites.Site own = data.sites().get(site);
      double sum = 0;
      for (double x : own.distances()) {
        sum += curve.logAt(x * Math.exp(-at));
      }
      for (int j = 0; j < shares.length && !data.exact(); j++) {
        double count = own.counts().get(j);
        logs[j] = count > 0 && Double.isNaN(logs[j]) ? Math.log(shares[j]) : logs[j];
        sum += Logs.times(count, logs[j]);
      }
      return sum;
    }
  }

  private final class Sighted extends Watch {
    private final double[] theta;
    private final Bands bands;
    // The bands a step up and down in the scale, and then in each of the key's parameters.
    private final Bands[] moved = new Bands[2 * (1 + shape.size())];
    private final double[] steps = new double[1 + shape.size()];
    private double logScale;

    Sighted(double[] theta) {
      this.theta = theta;
      bands = new Bands(curve(theta));
      moved[0] = new Bands(bands.curve);
      moved[1] = new Bands(bands.curve);
      steps[0] = STEP;
      for (int k = 0; k < shape.size(); k++) {
        steps[k + 1] =
            STEP
                * switch (shape.get(k).support()) {
                  case PROBABILITY -> theta[k] * (1 - theta[k]);
                  case POSITIVE -> theta[k];
                  case REAL -> 1;
                };
        for (int side = 0; side < 2; side++) {
          double[] other = theta.clone();
          other[k] += (1 - 2 * side) * steps[k + 1];
          moved[2 * k + 2 + side] = new Bands(curve(other));
        }
      }
    }

    private CurveIntegral curve(double[] fitted) {
      return new CurveIntegral(
          key.key(),
          IntStream.range(0, shape.size()).mapToDouble(k -> key.value(k, fitted[k])).toArray(),
          power,
          width);
    }

    @Override
    void fill(int site, double shift) {
      logScale = PER_LOGIT * shift + predictor.at(site, theta, shape.size());
      log = bands.log(site, logScale);
      seen = Math.min(1, bands.seen);
    }

    @Override
    double addScore(int site, SiteSum sum, double weight, double[] score) {
      double byScale = 0;
      for (int k = 0; k < (weight == 0 ? 1 : steps.length); k++) {
        double by = k == 0 ? STEP : 0;
        double rise =
            moved[2 * k].log(site, logScale + by) - moved[2 * k + 1].log(site, logScale - by);
        double slope =
            (rise + sum.bySeen * (moved[2 * k].seen - moved[2 * k + 1].seen)) / (2 * steps[k]);
        if (k == 0) {
          byScale = slope;
        } else {
          score[k - 1] += weight * slope;
        }
      }
      predictor.addSlopes(site, weight * byScale, score, shape.size());
      return PER_LOGIT * byScale;
    }

    @Override
    double[] chances(int site) {
      return bands.shares.clone();
    }

    @Override
    List<Double> distances(long count, RandomGenerator random) {
      double inner = Math.pow(data.cuts().get(0), power);
      return DoubleStream.generate(
              () -> Math.min(width, Math.pow(inner + covered * random.nextDouble(), 1.0 / power)))
          .filter(x -> Math.log(random.nextDouble()) < bands.curve.logAt(x * Math.exp(-logScale)))
          .limit(data.exact() ? count : 0)
          .boxed()
          .toList();
    }
  }
}
