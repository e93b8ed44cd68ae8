package org.unseen.inference.design.register;

import java.util.List;
import org.unseen.core.data.Frequencies;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.MethodResult;

/** Hanging rootograms (Kleiber and Zeileis 2016), which show at which counts a model misfits. */
final class Rootograms {
  private static final int MOST_TIMES = 20;
  private static final int MOST_MODELS = 7;

  private Rootograms() {}

  /** Returns one for each of the best models. */
  static List<Figure> of(Frequencies data, List<MethodResult> ranked) {
    return ranked.stream()
        .flatMap(
            result ->
                result
                    .curve(Curve.Kind.FITTED_FREQUENCIES)
                    .map(curve -> figure(data, result.method(), curve))
                    .stream())
        .limit(MOST_MODELS)
        .toList();
  }

  private static Figure figure(Frequencies data, String method, Curve fitted) {
    List<Curve.Point> roots =
        fitted.points().stream()
            .limit(Math.min(MOST_TIMES, data.mostTimes() + 1))
            .map(point -> new Curve.Point(point.x(), Math.sqrt(point.y())))
            .toList();
    return new Figure(
        "rootogram-" + method,
        "Rootogram: " + MethodNames.label(method),
        "Bars of the observed frequencies hang from the expected ones. A bar that ends below 0 is a count that is more common than the model expects; within 1 of 0 is a good fit.",
        Figure.Scale.counts("Times seen"),
        Figure.Scale.of("Square root of the frequency"),
        List.of(
            new Figure.Bars(
                "observed",
                false,
                roots.stream()
                    .map(
                        root ->
                            new Figure.Bar(
                                root.x() - 0.4,
                                root.x() + 0.4,
                                root.y() - Math.sqrt((double) data.f((long) root.x())),
                                root.y()))
                    .toList()),
            new Figure.Line("expected", roots, List.of()),
            new Figure.Points("", roots)));
  }
}
