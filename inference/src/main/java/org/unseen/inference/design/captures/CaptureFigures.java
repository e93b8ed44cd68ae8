package org.unseen.inference.design.captures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.MethodResult;
import org.unseen.core.spi.DesignDescriptor;

/** Figures of capture data, in a design's words. */
final class CaptureFigures {
  private static final int MOST_TIMES = 30;
  private static final int MOST_LISTS = 16;
  private static final int MOST_MODELS = 3;

  private final DesignDescriptor words;
  private final Figure.Scale individuals;

  CaptureFigures(DesignDescriptor words) {
    this.words = words;
    individuals = Figure.Scale.counts("Number of " + words.individuals());
  }

  /** Returns the numbers that a fit expects to be seen once, twice and so on. */
  static Curve fitted(Captures data, double[] shares) {
    return new Curve(
        Curve.Kind.FITTED_FREQUENCIES,
        IntStream.range(0, shares.length)
            .mapToObj(j -> new Curve.Point(j + 1, data.observed() * shares[j]))
            .toList());
  }

  List<Figure> of(Captures data, List<MethodResult> ranked) {
    Figure frequencies = frequencies(data.frequencies(), ranked);
    if (!(data instanceof Histories histories)) {
      return List.of(frequencies);
    }
    if (histories.removal() || data.totalsOnly()) {
      return List.of(catches(histories), accumulation(histories));
    }
    return !histories.design().ordered() && histories.occasions() <= MOST_LISTS
        ? List.of(combinations(histories), frequencies, overlaps(histories))
        : List.of(frequencies, catches(histories), accumulation(histories));
  }

  private Figure frequencies(Frequencies data, List<MethodResult> ranked) {
    long last =
        Math.min(
            Math.min(MOST_TIMES, data.mostTimes() + 1),
            data.occasions().unlimited() ? MOST_TIMES : data.occasions().count());
    List<MethodResult> models =
        ranked.stream()
            .filter(model -> model.curve(Curve.Kind.FITTED_FREQUENCIES).isPresent())
            .limit(MOST_MODELS)
            .toList();
    List<Figure.Series> series = new ArrayList<>();
    series.add(
        new Figure.Bars(
            "observed",
            false,
            LongStream.rangeClosed(1, last).mapToObj(j -> column(j, 0, data.f(j))).toList()));
    for (int i = 0; i < models.size(); i++) {
      double shift = 0.2 * (i - (models.size() - 1) / 2.0);
      series.add(
          new Figure.Points(
              MethodNames.label(models.get(i).method()),
              models.get(i).curve(Curve.Kind.FITTED_FREQUENCIES).orElseThrow().points().stream()
                  .limit(last)
                  .map(point -> new Curve.Point(point.x() + shift, point.y()))
                  .toList()));
    }
    long beyond = data.observed() - LongStream.rangeClosed(1, last).map(data::f).sum();
    return new Figure(
        "frequencies",
        models.isEmpty() ? "Capture frequencies" : "Observed and fitted frequencies",
        "Bars count the "
            + words.individuals()
            + " seen once, twice and so on."
            + (models.isEmpty() ? "" : " Points are what the best models expect.")
            + (beyond > 0 ? " Another " + beyond + " were seen more often." : ""),
        Figure.Scale.counts("Times seen"),
        individuals,
        series);
  }

  private Figure catches(Histories data) {
    List<Figure.Bar> fresh = new ArrayList<>();
    List<Figure.Bar> again = new ArrayList<>();
    for (int j = 0; j < data.occasions(); j++) {
      fresh.add(column(j + 1L, 0, data.firstCaught(j)));
      again.add(column(j + 1L, data.firstCaught(j), data.caught(j)));
    }
    return new Figure(
        "occasions",
        "Captures on each of the " + words.occasions(),
        "Each bar is one catch. New "
            + words.individuals()
            + " grow scarce as the unseen are used up.",
        occasions(),
        individuals,
        List.of(new Figure.Bars("new", true, fresh), new Figure.Bars("seen before", false, again)));
  }

  private Figure accumulation(Histories data) {
    List<Curve.Point> points =
        IntStream.rangeClosed(1, data.occasions())
            .mapToObj(j -> new Curve.Point(j, (double) data.marked(j)))
            .toList();
    return new Figure(
        "accumulation",
        "Accumulation curve",
        "A curve that is still rising at the end means that more remain unseen.",
        occasions(),
        Figure.Scale.counts("Distinct " + words.individuals() + " so far"),
        List.of(
            new Figure.Line("", points, List.of()),
            new Figure.Points("", points.size() <= MOST_TIMES ? points : List.of())));
  }

  private Figure combinations(Histories data) {
    SortedMap<History, Long> tally = new TreeMap<>();
    IntStream.range(0, data.size())
        .forEach(row -> tally.merge(data.history(row), data.count(row), Long::sum));
    return new Figure(
        "overlaps",
        "Overlaps of the " + words.occasions(),
        "Each bar counts the "
            + words.individuals()
            + " in exactly the "
            + words.occasions()
            + " that are marked below it. Blue bars are overlaps. Empty combinations are not drawn.",
        occasions(),
        individuals,
        List.of(
            new Figure.Overlaps(
                data.design().names(),
                tally.entrySet().stream()
                    .map(
                        cell ->
                            new Figure.Overlap(
                                IntStream.range(0, cell.getKey().times())
                                    .map(cell.getKey()::occasion)
                                    .boxed()
                                    .toList(),
                                cell.getValue()))
                    .sorted(Comparator.comparingLong(cell -> -cell.count()))
                    .toList())));
  }

  private Figure overlaps(Histories data) {
    double[] alone = new double[data.occasions()];
    for (int row = 0; row < data.size(); row++) {
      alone[data.history(row).first()] +=
          data.history(row).times() == 1 ? (double) data.count(row) : 0;
    }
    List<Figure.Bar> single = new ArrayList<>();
    List<Figure.Bar> shared = new ArrayList<>();
    for (int j = 0; j < alone.length; j++) {
      single.add(new Figure.Bar(0, alone[j], -j - 0.36, -j + 0.36));
      shared.add(new Figure.Bar(alone[j], (double) data.caught(j), -j - 0.36, -j + 0.36));
    }
    return new Figure(
        "lists",
        "The " + words.individuals() + " in each of the " + words.occasions(),
        "The less the " + words.occasions() + " overlap, the more they all miss.",
        individuals,
        new Figure.Scale("", false, data.design().names()),
        List.of(
            new Figure.Bars("in this one alone", true, single),
            new Figure.Bars("in another too", false, shared)));
  }

  private Figure.Scale occasions() {
    return Figure.Scale.counts(
        Character.toUpperCase(words.occasions().charAt(0)) + words.occasions().substring(1));
  }

  private static Figure.Bar column(long at, long base, long top) {
    return new Figure.Bar(at - 0.4, at + 0.4, (double) base, (double) top);
  }
}
