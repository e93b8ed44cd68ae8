package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Sites;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;

/**
 * The model of some sites, and the places of its parameters in θ: those of detection, then the
 * intercept and the slopes of ln λ, then any dispersion φ, and any SD of detection among sites.
 */
final class SiteTerms {
  /** What stands before the name of a parameter of abundance. */
  static final String ABUNDANCE = "abundance:";

  private static final String LAMBDA = "lambda";
  private static final String DISPERSION = "dispersion";

  final Sites data;
  final Detection detection;
  final Predictor abundance;
  final Overlaps[] overlaps;

  /** The place of the intercept of ln λ. */
  final int intercept;

  /** The place of φ, if the model has one. */
  final int dispersion;

  private final double logArea;
  private final double[] offsets;

  SiteTerms(Sites data, Detection detection, Options options) {
    this.data = data;
    this.detection = detection;
    for (String name :
        DesignMatrix.variables(data.ofVisits(), options.get(MethodOptions.ABUNDANCE))) {
      if (data.ofVisits().names().stream().anyMatch(name::equalsIgnoreCase)) {
        throw new InputException(
            "The covariate '"
                + name
                + "' changes between visits, and a site's number cannot. Give it to --covariates, or give each site one value.");
      }
    }
    abundance =
        Predictor.of(
            data.covariates(),
            options.get(MethodOptions.ABUNDANCE),
            data.sites().stream().map(Sites.Site::species).toList(),
            ABUNDANCE);
    overlaps = Overlaps.of(data);
    intercept = detection.parameters().size();
    dispersion = intercept + 1 + abundance.size();
    double area = data.sites().stream().mapToDouble(Sites.Site::area).average().orElseThrow();
    logArea = area > 0 ? Math.log(area) : 0;
    offsets =
        data.sites().stream()
            .mapToDouble(site -> area > 0 ? Math.log(site.area() / area) : 0)
            .toArray();
  }

  /** Returns the work of one pass, in small sites. */
  int cost() {
    return Stream.of(overlaps)
        .mapToInt(ways -> ways.endless.length > 0 ? 30 : ways.least > 10 ? 2 : 1)
        .sum();
  }

  int size() {
    return offsets.length;
  }

  /** Returns a site's ln λ. */
  double logMean(int site, double[] theta) {
    return theta[intercept] + offsets[site] + abundance.at(site, theta, intercept + 1);
  }

  /** Returns Σ λ. */
  double expected(double[] theta) {
    double sum = 0;
    for (int site = 0; site < offsets.length; site++) {
      sum += Math.exp(logMean(site, theta));
    }
    return sum;
  }

  /** Returns the parameters that every form of the model has. */
  List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(detection.parameters());
    all.add(Parameter.real(ABUNDANCE + "intercept"));
    all.addAll(abundance.parameters());
    return all;
  }

  /** Returns φ, which for maximum likelihood may be 0. */
  static Parameter dispersion(boolean reachesZero) {
    return reachesZero ? Parameter.nonNegative(DISPERSION) : Parameter.positive(DISPERSION);
  }

  /** Returns the parameters per unit of each covariate and of area. */
  List<Quantity> quantities(boolean dispersed) {
    ToDoubleFunction<double[]> level =
        theta -> theta[intercept] - logArea - abundance.matrix.centring(theta, intercept + 1);
    List<Quantity> all = new ArrayList<>(List.of(new Quantity(ABUNDANCE + "intercept", level)));
    all.addAll(
        abundance.size() == 0
            ? List.of(new Quantity(LAMBDA, theta -> Math.exp(level.applyAsDouble(theta))))
            : abundance.quantities(intercept + 1));
    all.addAll(detection.quantities());
    if (dispersed) {
      all.add(new Quantity(DISPERSION, theta -> theta[dispersion]));
    }
    return all;
  }

  /** Returns θ from those. A stated population is Σ λ, and sets the intercept. */
  double[] theta(boolean dispersed, double population, ToDoubleFunction<String> quantity) {
    double[] theta = new double[dispersion + (dispersed ? 1 : 0)];
    detection.set(quantity, theta);
    abundance.set(quantity, theta, intercept + 1);
    theta[intercept] =
        !Double.isNaN(population)
            ? Math.log(population / expected(theta))
            : logArea
                + abundance.matrix.centring(theta, intercept + 1)
                + (abundance.size() == 0
                    ? Math.log(quantity.applyAsDouble(LAMBDA))
                    : quantity.applyAsDouble(ABUNDANCE + "intercept"));
    if (dispersed) {
      theta[dispersion] = quantity.applyAsDouble(DISPERSION);
    }
    return theta;
  }

  /**
   * Returns θ of some length with given detection, and the level of λ that then explains the total
   * count.
   */
  double[] start(double[] ofDetection, int length) {
    double[] theta = Arrays.copyOf(ofDetection, length);
    Detection.Watch watch = detection.at(theta);
    double counted = 0.5;
    double expected = 0;
    for (int site = 0; site < size(); site++) {
      watch.fill(site, 0);
      double[] chances = watch.chances(site);
      for (int j = 0; j < chances.length; j++) {
        counted += Double.isNaN(chances[j]) ? 0 : data.sites().get(site).counts().get(j);
        expected += Double.isNaN(chances[j]) ? 0 : chances[j] * Math.exp(offsets[site]);
      }
    }
    theta[intercept] = Math.log(counted / expected);
    return theta;
  }
}
