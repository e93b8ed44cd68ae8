package org.unseen.inference.open;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.result.Figure;

/** The occasions of an open population in time. Where they are very many, neighbours are pooled. */
public final class Periods {
  /** The most occasions that each get parameters of their own. */
  static final int MOST = 100;

  /** The most periods into which more are pooled. */
  static final int POOLED = 50;

  private static final double YEAR = 365.25;
  private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d{1,3})");

  private final Histories data;
  private final boolean pooled;

  private final double[] times;

  private Periods(Histories data, double[] times, boolean pooled) {
    this.data = data;
    this.times = times;
    this.pooled = pooled;
  }

  /** Returns the periods of a model. */
  static Periods of(Histories given) {
    return given.occasions() > MOST ? pool(given) : each(given);
  }

  /** Returns each occasion as a period. */
  public static Periods each(Histories given) {
    return new Periods(given, times(given), false);
  }

  // Each period takes in the occasions that follow its first by less than some width.
  private static List<List<Integer>> within(double[] times, double width) {
    List<List<Integer>> members = new ArrayList<>();
    for (int j = 0; j < times.length; j++) {
      if (j == 0 || times[j] - times[members.get(members.size() - 1).get(0)] >= width) {
        members.add(new ArrayList<>());
      }
      members.get(members.size() - 1).add(j);
    }
    return members;
  }

  private static Periods pool(Histories given) {
    double[] times = times(given);
    List<List<Integer>> members =
        DoubleStream.iterate(1, width -> 1.1 * width)
            .mapToObj(width -> within(times, width))
            .filter(some -> some.size() <= POOLED)
            .findFirst()
            .orElseThrow();
    int[] period = new int[times.length];
    IntStream.range(0, members.size()).forEach(k -> members.get(k).forEach(j -> period[j] = k));
    List<Double> middles =
        members.stream()
            .map(own -> own.stream().collect(Collectors.averagingDouble(j -> times[j])))
            .toList();
    Histories data =
        Histories.of(
            new Histories.Design(
                    members.stream().map(own -> given.design().names().get(own.get(0))).toList(),
                    true)
                .on(given.design().days().isEmpty() ? List.of() : middles),
            IntStream.range(0, given.size())
                .mapToObj(given::history)
                .map(
                    whole -> {
                      History part =
                          History.of(
                                  IntStream.range(0, whole.times())
                                      .map(k -> period[whole.occasion(k)])
                                      .distinct()
                                      .toArray())
                              .withoutEffortOn(
                                  Arrays.stream(whole.unsampled())
                                      .map(j -> period[j])
                                      .distinct()
                                      .filter(
                                          k -> members.get(k).stream().noneMatch(whole::sampled))
                                      .toArray());
                      return whole.lost() ? part.lostOnCapture() : part;
                    })
                .toList(),
            IntStream.range(0, given.size()).mapToLong(given::count).toArray(),
            Covariates.NONE);
    return new Periods(data, middles.stream().mapToDouble(time -> time).toArray(), true);
  }

  private static double[] times(Histories data) {
    List<Double> days = data.design().days();
    if (!days.isEmpty()) {
      return days.stream().mapToDouble(day -> day).toArray();
    }
    // Undated occasions go by their numbers, so that one that was left out leaves a longer gap.
    double[] numbers =
        data.design().names().stream()
            .map(NUMBERED::matcher)
            .mapToDouble(name -> name.matches() ? Double.parseDouble(name.group(1)) : Double.NaN)
            .toArray();
    return IntStream.range(1, numbers.length).allMatch(j -> numbers[j] > numbers[j - 1])
            && (numbers[0] <= 1 || data.design().names().get(0).matches("\\d+"))
        ? numbers
        : IntStream.rangeClosed(1, numbers.length).asDoubleStream().toArray();
  }

  /** Returns the histories, by period. */
  Histories data() {
    return data;
  }

  boolean pooled() {
    return pooled;
  }

  private double[] lengths() {
    return IntStream.range(1, times.length).mapToDouble(j -> times[j] - times[j - 1]).toArray();
  }

  /** Returns the time from each period to the next, over the median of those times. */
  double[] gaps() {
    double median = new Median().evaluate(lengths());
    return Arrays.stream(lengths()).map(gap -> gap / median).toArray();
  }

  /** Returns that median, as words to follow "per". */
  String span() {
    double median = new Median().evaluate(lengths());
    boolean dated = !data.design().days().isEmpty();
    boolean years = dated && median % YEAR == 0;
    double count = years ? median / YEAR : Math.rint(10 * median) / 10;
    String unit = years ? "year" : dated ? "day" : "occasion";
    return count == 1
        ? unit
        : BigDecimal.valueOf(count).stripTrailingZeros().toPlainString() + " " + unit + "s";
  }

  /** Returns the axis of time for a figure. */
  public Figure.Scale axis() {
    List<Double> days = data.design().days();
    return days.isEmpty()
        ? Figure.Scale.counts("Occasion")
        : Figure.Scale.counts(
            inYears()
                ? "Year"
                : "Days from " + LocalDate.ofEpochDay((long) Math.floor(days.get(0))));
  }

  /** Returns where a period lies on that axis. */
  public double place(int period) {
    List<Double> days = data.design().days();
    return days.isEmpty()
        ? times[period]
        : inYears() ? 1970 + days.get(period) / YEAR : days.get(period) - Math.floor(days.get(0));
  }

  private boolean inYears() {
    List<Double> days = data.design().days();
    return days.get(days.size() - 1) - days.get(0) >= 2 * YEAR;
  }
}
