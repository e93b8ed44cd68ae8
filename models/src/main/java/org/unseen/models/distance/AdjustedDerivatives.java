package org.unseen.models.distance;

import org.unseen.core.data.Distances;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.spi.Derivatives;

/**
 * The derivatives of a likelihood with adjustment terms. A long tail brings the adjustment so near
 * to 0 that differences of the likelihood would step outside the model.
 */
final class AdjustedDerivatives implements Derivatives {
  private final Distances data;
  private final CurveFamily family;
  private final DistinctDetections sightings;
  private final LastValueCache<Row[]> rows = new LastValueCache<>(this::rows);

  /** One row of predictors: its curve, the curve's integral, and the gradient of that in θ. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Row(
      DetectionCurve curve, CurveSlopes slopes, double integral, double[] gradient) {}

  AdjustedDerivatives(Distances data, CurveFamily family, DistinctDetections sightings) {
    this.data = data;
    this.family = family;
    this.sightings = sightings;
  }

  private Row[] rows(double[] theta) {
    return sightings.rows.stream()
        .map(
            row -> {
              DetectionCurve curve = family.curve(theta, row);
              CurveSlopes slopes = curve.slopes();
              Quadrature rule = curve.quadrature(data.left(), data.width());
              return new Row(
                  curve,
                  slopes,
                  rule.integral(),
                  family.chain(theta, row, slopes.ofIntegral(rule, data.transect())));
            })
        .toArray(Row[]::new);
  }

  @Override
  public double[] score(double[] theta) {
    Row[] all = rows.at(theta);
    double[][] sums = new double[all.length][theta.length];
    for (int i = 0; i < sightings.weights.length; i++) {
      DistinctDetections.Sighting sighting = sightings.nodes.get(i);
      Row row = all[sighting.curve()];
      double count = sightings.weights[i];
      if (sighting.from() < sighting.to()) {
        Quadrature bin = row.curve.quadrature(sighting.from(), sighting.to());
        add(
            sums[sighting.curve()],
            count / bin.integral(),
            row.slopes.ofIntegral(bin, data.transect()));
      } else {
        add(sums[sighting.curve()], count, row.slopes.ofLog(sighting.to()));
      }
    }
    double[] score = new double[theta.length];
    for (int c = 0; c < all.length; c++) {
      add(score, 1, family.chain(theta, sightings.rows.get(c), sums[c]));
      add(score, -sightings.detections[c] / all[c].integral, all[c].gradient);
    }
    return score;
  }

  /** Returns the gradient of p = n / Σ 1/p<sub>i</sub>, which for one curve is its own p. */
  @Override
  public double[] detectionGradient(double[] theta) {
    Row[] all = rows.at(theta);
    double[] sum = new double[theta.length];
    double seen = 0;
    double reciprocals = 0;
    for (int c = 0; c < all.length; c++) {
      double count = (double) Math.max(1, sightings.detections[c]);
      seen += count;
      reciprocals += count / all[c].integral;
      add(sum, count / (all[c].integral * all[c].integral), all[c].gradient);
    }
    double p =
        seen / reciprocals / DetectionCurve.measure(data.transect(), data.left(), data.width());
    double[] gradient = new double[theta.length];
    // Past the constraints, p is held at 1.
    add(gradient, p > 1 ? 0 : p / reciprocals, sum);
    return gradient;
  }

  private static void add(double[] to, double weight, double[] x) {
    for (int j = 0; j < x.length; j++) {
      to[j] += weight * x[j];
    }
  }
}
