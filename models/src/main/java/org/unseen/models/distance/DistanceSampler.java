package org.unseen.models.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Draws;
import org.unseen.core.spi.Sampler;

/**
 * Makes surveys. The number seen is binomial. Each detection copies the sampler, size and
 * covariates of a real one, and draws its distance by rejection under a staircase that covers g.
 */
final class DistanceSampler implements Sampler {
  private final Distances design;
  private final int[] curveOf;
  private final List<Staircase> staircases;
  private final long population;
  private final double p;

  DistanceSampler(
      Distances design, List<DetectionCurve> curves, int[] curveOf, long population, double p) {
    this.design = design;
    this.curveOf = curveOf;
    this.population = population;
    this.p = p;
    staircases = curves.stream().map(curve -> new Staircase(design, curve)).toList();
  }

  @Override
  public Data sample(RandomGenerator random) {
    int[] rows = new int[Math.toIntExact(Draws.binomial(random, population, p))];
    List<Distances.Detection> detections = new ArrayList<>(rows.length);
    for (int i = 0; i < rows.length; i++) {
      if (curveOf.length == 0) {
        detections.add(new Distances.Detection(staircases.get(0).draw(random), 1, 0));
      } else {
        rows[i] = random.nextInt(curveOf.length);
        Distances.Detection real = design.detections().get(rows[i]);
        double distance = staircases.get(curveOf[rows[i]]).draw(random);
        detections.add(new Distances.Detection(distance, real.size(), real.sampler()));
      }
    }
    return new Distances(
        design.transect(),
        detections,
        curveOf.length == 0 ? Covariates.NONE : design.covariates().rows(rows),
        design.survey(),
        design.left(),
        design.width(),
        design.bins());
  }

  private static final class Staircase {
    private static final int STEPS_PER_PANEL = 8;
    // Room for a g that peaks within a step.
    private static final double HEADROOM = 1.05;

    private final DetectionCurve curve;
    private final boolean radial;
    private final double[] edges;
    private final double[] heights;
    private final double[] cumulative;

    Staircase(Distances design, DetectionCurve curve) {
      this.curve = curve;
      radial = design.transect() == Distances.Transect.POINT;
      List<Quadrature.Panel> panels = curve.quadrature(design.left(), design.width()).panels();
      heights = new double[panels.size() * STEPS_PER_PANEL];
      cumulative = new double[heights.length];
      edges = new double[heights.length + 1];
      edges[0] = design.left();
      double total = 0;
      for (int i = 0; i < heights.length; i++) {
        Quadrature.Panel panel = panels.get(i / STEPS_PER_PANEL);
        int stepsLeft = STEPS_PER_PANEL - 1 - i % STEPS_PER_PANEL;
        edges[i + 1] = panel.to() - (panel.to() - panel.from()) * stepsLeft / STEPS_PER_PANEL;
        heights[i] = HEADROOM * Math.max(0, Math.max(curve.at(edges[i]), curve.at(edges[i + 1])));
        total += heights[i] * DetectionCurve.measure(design.transect(), edges[i], edges[i + 1]);
        cumulative[i] = total;
      }
    }

    double draw(RandomGenerator random) {
      while (true) {
        double mass = random.nextDouble() * cumulative[cumulative.length - 1];
        int found = Arrays.binarySearch(cumulative, mass);
        int step = found < 0 ? -found - 1 : found;
        double near = edges[step];
        double far = edges[step + 1];
        double u = random.nextDouble();
        double x =
            radial
                ? Math.sqrt(near * near + u * (far - near) * (far + near))
                : near + u * (far - near);
        if (random.nextDouble() * heights[step] <= curve.at(x)) {
          return Math.max(near, Math.min(far, x));
        }
      }
    }
  }
}
