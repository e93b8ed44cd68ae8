package org.unseen.models.distance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.unseen.core.data.Distances;
import org.unseen.core.numeric.Interrupts;

/**
 * Adaptive Gauss–Legendre quadrature of g(x) or x g(x). The first panels shrink towards the near
 * end until g is level, so that a spike there cannot fall between the nodes.
 */
final class Quadrature {
  /** A stretch of distance on which the rule is accurate. */
  record Panel(double from, double to, double integral) {
    static final int NODES = 10;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(NODES);

    static double node(double from, double to, int index) {
      return from + (to - from) * (1 + RULE.getPoint(index)) / 2;
    }

    static double weight(double from, double to, int index) {
      return (to - from) * RULE.getWeight(index) / 2;
    }
  }

  private static final double TOLERANCE = 1e-12;
  private static final int MOST_PANELS = 300;
  private static final int MOST_SHRINKS = 60;
  private static final int HUMP_PANELS = 16;

  private final DoubleUnaryOperator g;
  private final boolean radial;
  private final List<Panel> panels = new ArrayList<>();

  Quadrature(
      DoubleUnaryOperator g,
      Distances.Transect transect,
      double from,
      double to,
      boolean monotone) {
    Interrupts.check();
    this.g = g;
    radial = transect == Distances.Transect.POINT;
    double top = g.applyAsDouble(from);
    Deque<Panel> open = new ArrayDeque<>();
    double far = to;
    // Nor can a hump, which the ends do not show.
    for (int left = monotone ? 0 : HUMP_PANELS - 1; left > 0; left--) {
      double near = from + (to - from) * left / HUMP_PANELS;
      open.push(panel(near, far));
      far = near;
    }
    while (open.size() < MOST_SHRINKS
        && Math.abs(g.applyAsDouble(far) - top) > 0.05 * (monotone ? top : 1)) {
      double near = from + (far - from) / 4;
      open.push(panel(near, far));
      far = near;
    }
    open.push(panel(from, far));
    double allowed = TOLERANCE * Math.abs(sum(open));
    while (!open.isEmpty()) {
      Panel whole = open.pop();
      double middle = (whole.from() + whole.to()) / 2;
      Panel near = panel(whole.from(), middle);
      Panel rest = panel(middle, whole.to());
      if (Math.abs(near.integral() + rest.integral() - whole.integral()) > allowed
          && panels.size() + open.size() < MOST_PANELS) {
        open.push(rest);
        open.push(near);
      } else {
        panels.add(near);
        panels.add(rest);
      }
    }
  }

  /** Returns the panels, nearest first. */
  List<Panel> panels() {
    return panels;
  }

  double integral() {
    return sum(panels);
  }

  private Panel panel(double from, double to) {
    double sum = 0;
    for (int i = 0; i < Panel.NODES; i++) {
      double x = Panel.node(from, to, i);
      sum += Panel.weight(from, to, i) * g.applyAsDouble(x) * (radial ? x : 1);
    }
    return new Panel(from, to, sum);
  }

  private static double sum(Collection<Panel> parts) {
    double sum = 0;
    for (Panel part : parts) {
      sum += part.integral();
    }
    return sum;
  }
}
