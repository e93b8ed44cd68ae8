package org.unseen.inference.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Study;

/** What each amount of sampling gives, for the figure of a plan. */
public final class PlanCurves {
  // A projection runs from a fifth of what is needed to twice that.
  private static final int STEPS_TO_NEEDED = 20;
  private static final int FIRST_STEP = 4;

  private PlanCurves() {}

  /** Returns the error of each simulated cell that seldom failed, at its amount of sampling. */
  public static <T> List<Curve.Point> tried(
      Collection<T> trials, ToDoubleFunction<T> amount, Function<T, Study.Cell> cell) {
    return trials.stream()
        .map(
            trial -> new Curve.Point(amount.applyAsDouble(trial), Planner.error(cell.apply(trial))))
        .filter(point -> Double.isFinite(point.y()))
        .sorted(Comparator.comparingDouble(Curve.Point::x))
        .toList();
  }

  /** Returns a function around the amount that is needed, which is one of its points. */
  public static List<Curve.Point> projected(double needed, DoubleUnaryOperator outcome) {
    return IntStream.rangeClosed(FIRST_STEP, 2 * STEPS_TO_NEEDED)
        .mapToDouble(step -> needed * ((double) step / STEPS_TO_NEEDED))
        .mapToObj(amount -> new Curve.Point(amount, outcome.applyAsDouble(amount)))
        .toList();
  }
}
