package org.unseen.inference.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Curve;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.DistanceLikelihood;
import org.unseen.core.spi.Likelihood;

/**
 * What one fitted detection function says about a survey: density, abundance, fit and figures. All
 * are empty for a likelihood that is not a {@link DistanceLikelihood}.
 */
public final class SurveyAnalysis {
  private static final int CURVE_STEPS = 100;
  private static final int MOST_QUANTILES = 500;

  private final Distances data;
  private final double[] theta;
  private final @Nullable DistanceLikelihood model;
  private final @Nullable StratifiedDensity strata;

  /**
   * Analyses a conditional fit.
   *
   * @param covariance that of θ on its natural scale, with zeros for a parameter on an edge
   * @param level the confidence level
   */
  public SurveyAnalysis(
      Distances data, Likelihood likelihood, double[] theta, double[][] covariance, double level) {
    this.data = data;
    this.theta = theta.clone();
    model = likelihood instanceof DistanceLikelihood distances ? distances : null;
    double[][] copy = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    strata = model == null ? null : new StratifiedDensity(data, model, this.theta, copy, level);
  }

  /** Returns individuals per unit of area by stratum and in total, or nothing without effort. */
  public List<StratumEstimate> density() {
    return strata == null ? List.of() : strata.density();
  }

  /** Returns individuals by stratum and in total, or nothing unless every stratum has an area. */
  public List<StratumEstimate> abundance() {
    return strata == null ? List.of() : strata.abundance();
  }

  /** Returns the rows of density and then those of abundance. */
  public List<StratumEstimate> rows() {
    return Stream.concat(density().stream(), abundance().stream()).toList();
  }

  /** Returns what a reader of the density and abundance must know. */
  public List<String> notes() {
    return strata == null ? List.of() : List.copyOf(strata.notes());
  }

  /** Returns the tests of fit that the data allow, under a method's id. */
  public List<TestResult> tests(String method) {
    if (model == null || data.observed() == 0) {
      return List.of();
    }
    List<TestResult> tests = new ArrayList<>();
    if (data.bins().isEmpty()) {
      double statistic = CramerVonMises.statistic(quantiles(model));
      if (Double.isFinite(statistic)) {
        double p = CramerVonMises.p(statistic);
        tests.add(
            new TestResult(CramerVonMises.ID, method, statistic, null, p, meaning(p), List.of()));
      }
    }
    BinnedFit.test(method, data, model, theta).ifPresent(tests::add);
    return List.copyOf(tests);
  }

  /** Returns the detection function, the density of distances and, without bins, the quantiles. */
  public List<Curve> curves() {
    if (model == null) {
      return List.of();
    }
    double[] x = grid(data, CURVE_STEPS);
    double[] g = model.meanDetection(x, theta);
    double seenBand = model.detectionProbability(theta) * (data.width() - data.left());
    double middle = (data.width() + data.left()) / 2;
    boolean radial = data.transect() == Distances.Transect.POINT;
    List<Curve.Point> detection = new ArrayList<>();
    List<Curve.Point> density = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      detection.add(new Curve.Point(x[i], g[i]));
      density.add(new Curve.Point(x[i], g[i] * (radial ? x[i] / middle : 1) / seenBand));
    }
    List<Curve> curves = new ArrayList<>();
    curves.add(new Curve(Curve.Kind.DETECTION, detection));
    curves.add(new Curve(Curve.Kind.DISTANCE_DENSITY, density));
    if (data.bins().isEmpty()) {
      double[] fitted = quantiles(model);
      List<Curve.Point> points = new ArrayList<>();
      for (int i = 0; i < fitted.length; i += 1 + fitted.length / MOST_QUANTILES) {
        points.add(new Curve.Point((i + 0.5) / fitted.length, fitted[i]));
      }
      curves.add(new Curve(Curve.Kind.QUANTILES, points));
    }
    return List.copyOf(curves);
  }

  private double[] quantiles(DistanceLikelihood likelihood) {
    return Arrays.stream(likelihood.cumulativeProbabilities(theta)).sorted().toArray();
  }

  /** Returns the ends of equal steps over the distances analysed. */
  static double[] grid(Distances data, int steps) {
    double band = data.width() - data.left();
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> i == steps ? data.width() : data.left() + band * i / steps)
        .toArray();
  }

  static String meaning(double p) {
    return p < TestResult.SIGNIFICANCE
        ? "The detection function fits the distances poorly."
        : "No sign that the detection function fits poorly.";
  }
}
