package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.DistanceLikelihood;

/**
 * Density and abundance by stratum (Buckland et al. 2001). With m<sub>k</sub> = Σ size/p on sampler
 * k, total effort L and the area c covered by a unit of effort, D = Σ m<sub>k</sub>/(cL).
 *
 * <p>The variance is that between samplers plus the delta term of the detection parameters, which
 * the strata share. Intervals are log-normal with Satterthwaite's degrees of freedom.
 */
final class StratifiedDensity {
  private static final String TYPE = "log-normal";

  // Student's t is the normal distribution to six digits from here on.
  private static final double MANY_DEGREES = 1e7;

  /** One stratum's density, with its variance between samplers and its gradient in θ. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Part(
      Survey.Stratum stratum,
      int samplers,
      double effort,
      double density,
      double variance,
      double[] gradient) {}

  private final Distances data;
  private final DeltaMethod detection;
  private final double level;
  private final List<Part> parts = new ArrayList<>();

  StratifiedDensity(
      Distances data,
      DistanceLikelihood likelihood,
      double[] theta,
      double[][] covariance,
      double level) {
    this.data = data;
    detection = new DeltaMethod(likelihood, theta, covariance);
    this.level = level;
    List<Survey.Sampler> samplers = data.survey().samplers();
    if (samplers.isEmpty()) {
      return;
    }
    double[] p = likelihood.inclusionProbabilities(theta);
    double[] totals = bySampler(p, 1);
    double[] squares = bySampler(p, 2);
    double[][] slopes =
        detection.slopes(
            at -> bySampler(likelihood.inclusionProbabilities(at), 1), samplers.size());
    for (int s = 0; s < data.survey().strata().size(); s++) {
      int stratum = s;
      int[] members =
          IntStream.range(0, samplers.size())
              .filter(k -> samplers.get(k).stratum() == stratum && samplers.get(k).effort() > 0)
              .toArray();
      if (members.length > 0) {
        parts.add(part(data.survey().strata().get(s), members, totals, squares, slopes));
      }
    }
  }

  /** Returns density and, where every stratum has an area, abundance. Without effort, neither. */
  List<DerivedQuantity> quantities() {
    if (parts.isEmpty()) {
      return List.of();
    }
    // The total density weighs the strata by area, or by effort where areas lack.
    ToDoubleFunction<Part> size = hasAreas() ? part -> part.stratum().area() : Part::effort;
    double whole = parts.stream().mapToDouble(size).sum();
    Units units = data.survey().units();
    DerivedQuantity density =
        new DerivedQuantity(
            DerivedQuantity.Kind.DENSITY,
            "per " + (units.stated() ? units.area() : "square unit"),
            table(part -> 1, part -> size.applyAsDouble(part) / whole));
    return hasAreas()
        ? List.of(
            density, new DerivedQuantity(DerivedQuantity.Kind.ABUNDANCE, "", table(size, size)))
        : List.of(density);
  }

  private boolean hasAreas() {
    return parts.stream().allMatch(part -> part.stratum().area() > 0);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Part part : parts) {
      if (part.density() == 0) {
        notes.add(
            "Nothing was detected in the stratum '"
                + part.stratum().label()
                + "', so it adds 0 to the total and has no upper limit.");
      }
    }
    if (!parts.isEmpty() && parts.size() < data.survey().strata().size()) {
      notes.add("Strata with no effort are left out of the total.");
    }
    if (!hasAreas() && parts.size() > 1) {
      notes.add(
          "Not every stratum has an area, so there is no abundance and the total density weighs the strata by effort.");
    }
    return notes;
  }

  private List<StratumEstimate> table(
      ToDoubleFunction<Part> alone, ToDoubleFunction<Part> inTotal) {
    List<StratumEstimate> table = new ArrayList<>();
    if (data.survey().strata().size() > 1) {
      parts.forEach(part -> table.add(sum(part.stratum().label(), List.of(part), alone)));
    }
    table.add(sum(StratumEstimate.TOTAL, parts, inTotal));
    return List.copyOf(table);
  }

  private StratumEstimate sum(String label, List<Part> summed, ToDoubleFunction<Part> weights) {
    double estimate = 0;
    double variance = 0;
    double satterthwaite = 0;
    double[] gradient = new double[detection.parameters()];
    for (Part part : summed) {
      double weight = weights.applyAsDouble(part);
      double between = weight * weight * part.variance();
      estimate += weight * part.density();
      variance += between;
      satterthwaite += part.samplers() > 1 ? between * between / (part.samplers() - 1) : 0;
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] += weight * part.gradient()[j];
      }
    }
    double delta = detection.variance(gradient);
    variance += delta;
    satterthwaite += delta * delta / Math.max(1, data.observed() - gradient.length);
    double se = Math.sqrt(variance);
    if (!(estimate > 0 && Double.isFinite(se))) {
      return new StratumEstimate(
          label, estimate, se, new Interval(TYPE, level, 0, Double.POSITIVE_INFINITY));
    }
    double df = satterthwaite > 0 ? variance * variance / satterthwaite : MANY_DEGREES;
    double t =
        new TDistribution(Math.min(df, MANY_DEGREES)).inverseCumulativeProbability((1 + level) / 2);
    double factor = Math.exp(t * Math.sqrt(Math.log1p(variance / (estimate * estimate))));
    return new StratumEstimate(
        label, estimate, se, new Interval(TYPE, level, estimate / factor, estimate * factor));
  }

  private Part part(
      Survey.Stratum stratum, int[] members, double[] totals, double[] squares, double[][] slopes) {
    double[] efforts =
        data.survey().samplers().stream().mapToDouble(Survey.Sampler::effort).toArray();
    double effort = over(members, efforts);
    double covered = coverage() * effort;
    double rate = over(members, totals) / effort;
    int count = members.length;
    // The variance of Σ m: Poisson for one sampler, and else from the spread of m/l.
    double variance = over(members, squares);
    if (count > 1) {
      double spread = 0;
      for (int k : members) {
        double weight = data.transect() == Distances.Transect.LINE ? efforts[k] : effort / count;
        double residual = weight * (totals[k] / efforts[k] - rate);
        spread += residual * residual;
      }
      variance = spread * count / (count - 1);
    }
    return new Part(
        stratum,
        count,
        effort,
        rate / coverage(),
        variance / (covered * covered),
        Arrays.stream(slopes).mapToDouble(slope -> over(members, slope) / covered).toArray());
  }

  // c, in units of area for each unit of effort.
  private double coverage() {
    Units units = data.survey().units();
    double band = data.width() - data.left();
    return units.areaPerSquareDistance()
        * (data.transect() == Distances.Transect.LINE
            ? 2 * band * units.distancePerEffort()
            : Math.PI * band * (data.width() + data.left()));
  }

  // Σ (size/p)^power on each sampler.
  private double[] bySampler(double[] p, int power) {
    double[] sums = new double[data.survey().samplers().size()];
    for (int i = 0; i < p.length; i++) {
      Distances.Detection detection = data.detections().get(i);
      sums[detection.sampler()] += Math.pow(detection.size() / p[i], power);
    }
    return sums;
  }

  private static double over(int[] members, double[] values) {
    return Arrays.stream(members).mapToDouble(k -> values[k]).sum();
  }
}
