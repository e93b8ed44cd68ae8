package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.List;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.SampleSpace;

/** The distances that could be recorded: the bins, or the nodes of a quadrature rule. */
final class DistanceSpace implements SampleSpace {
  private final SurveyLikelihood likelihood;
  private final List<DistinctDetections.Sighting> points = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  DistanceSpace(SurveyLikelihood likelihood, Distances data, DetectionCurve curve) {
    this.likelihood = likelihood;
    List<Double> cuts = data.bins();
    for (int i = 1; i < cuts.size(); i++) {
      if (curve.integral(cuts.get(i - 1), cuts.get(i)) > 0) {
        points.add(new DistinctDetections.Sighting(0, cuts.get(i - 1), cuts.get(i)));
        weights.add(1.0);
      }
    }
    if (cuts.isEmpty()) {
      for (Quadrature.Panel panel : curve.quadrature(data.left(), data.width()).panels()) {
        for (int i = 0; i < Quadrature.Panel.NODES; i++) {
          double x = Quadrature.Panel.node(panel.from(), panel.to(), i);
          if (curve.at(x) > 0) {
            points.add(new DistinctDetections.Sighting(0, x, x));
            weights.add(Quadrature.Panel.weight(panel.from(), panel.to(), i));
          }
        }
      }
    }
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public double weight(int point) {
    return weights.get(point);
  }

  @Override
  public double[] logDensities(double[] theta) {
    return likelihood.logDensities(points, theta);
  }
}
