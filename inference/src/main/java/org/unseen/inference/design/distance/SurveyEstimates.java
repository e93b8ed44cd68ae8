package org.unseen.inference.design.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.DerivedQuantity.Kind;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Interval;
import org.unseen.core.result.StratumEstimate;

/**
 * Density, abundance and their parts (Buckland et al. 2001). With m<sub>k</sub> = Σ size/p on
 * transect k, total effort L and the area c covered by a unit of effort, D = Σ m<sub>k</sub>/(cL),
 * divided by any divisors.
 *
 * <p>The variance is that between transects, plus that of detection and of each divisor, which the
 * strata share. Intervals are log-normal with Satterthwaite's degrees of freedom. With a posterior
 * of p, the distances to its quantiles and to the other limits add in squares (Zou and Donner
 * 2008).
 */
final class SurveyEstimates {
  private static final Kind GROUP_DENSITY = new Kind("groupDensity", "Group density");
  private static final Kind GROUP_ABUNDANCE = new Kind("groupAbundance", "Number of groups");
  static final Kind GROUP_SIZE = new Kind("groupSize", "Mean group size");
  static final Kind ENCOUNTER_RATE = new Kind("encounterRate", "Encounter rate");
  // Student's t is the normal distribution to six digits from here on.
  private static final double MANY_DEGREES = 1e7;

  /**
   * A weighted sum over detections.
   *
   * @param value the sum
   * @param between its variance between transects
   * @param doubt Satterthwaite's Σ variance²/df of that
   * @param detection its variance from the detection function
   */
  private record Sum(double value, double between, double doubt, double detection) {}

  private final Distances data;
  private final Domains domains;
  private final Inclusion inclusion;
  private final MethodOptions.Variance variance;
  private final double level;
  private final Map<Double, Double> multipliers = new HashMap<>();

  SurveyEstimates(Distances data, Inclusion inclusion, Options options) {
    this.data = data;
    this.inclusion = inclusion;
    domains = new Domains(data, options);
    level = options.get(Options.LEVEL);
    variance =
        options.has(MethodOptions.VARIANCE) || data.transect() == Distances.Transect.LINE
            ? options.get(MethodOptions.VARIANCE)
            : MethodOptions.Variance.P2;
  }

  List<String> notes() {
    return domains.notes;
  }

  /** Returns every quantity. Abundance needs every stratum's area, and all need effort. */
  List<DerivedQuantity> quantities() {
    if (domains.rows.isEmpty()) {
      return List.of();
    }
    Units units = data.survey().units();
    String per = "per " + (units.stated() ? units.area() : "square unit");
    List<DerivedQuantity> all = new ArrayList<>();
    for (boolean groups : new boolean[] {false, true}) {
      IntToDoubleFunction value = groups ? i -> 1 : this::size;
      all.add(
          table(
              groups ? GROUP_DENSITY : Kind.DENSITY,
              per,
              row -> scaled(row, sum(row, block -> weight(row, block, false), value, inclusion))));
      if (domains.hasAreas()) {
        all.add(
            table(
                groups ? GROUP_ABUNDANCE : Kind.ABUNDANCE,
                "",
                row -> scaled(row, sum(row, block -> weight(row, block, true), value, inclusion))));
      }
    }
    all.add(table(GROUP_SIZE, "", this::groupSize));
    Inclusion counted =
        Inclusion.known(Arrays.stream(inclusion.weights).map(Math::signum).toArray());
    all.add(
        table(
            ENCOUNTER_RATE,
            "per "
                + (data.transect() == Distances.Transect.LINE && units.stated()
                    ? units.effort()
                    : "unit of effort"),
            row ->
                estimate(
                    row.label(),
                    sum(row, block -> 1 / effort(row), i -> 1, counted),
                    List.of(),
                    false)));
    return all;
  }

  /** Returns the share of the variance of the total density that comes from each source. */
  List<Detail> varianceShares() {
    if (domains.rows.isEmpty()) {
      return List.of();
    }
    Domains.Domain total = domains.rows.get(domains.rows.size() - 1);
    Sum sum = sum(total, block -> weight(total, block, false), this::size, inclusion);
    List<Detail.Value> parts =
        new ArrayList<>(
            List.of(
                new Detail.Value("encounter rate", sum.between),
                new Detail.Value("detection", sum.detection)));
    data.survey()
        .divisors()
        .forEach(
            divisor ->
                parts.add(
                    new Detail.Value(
                        divisor.name(), Math.pow(sum.value * divisor.se() / divisor.value(), 2))));
    double whole = parts.stream().mapToDouble(Detail.Value::value).sum();
    return List.of(
        new Detail.Table(
            "varianceShares",
            parts.stream()
                .map(
                    part ->
                        List.<Detail>of(
                            new Detail.Text("source", part.name()),
                            new Detail.Value("shareOfVariance", part.value() / whole)))
                .toList()));
  }

  private DerivedQuantity table(
      Kind kind, String unit, Function<Domains.Domain, StratumEstimate> estimate) {
    return new DerivedQuantity(kind, unit, domains.rows.stream().map(estimate).toList());
  }

  private double size(int detection) {
    return data.detections().get(detection).size();
  }

  private static double effort(Domains.Domain row) {
    return row.blocks().stream().mapToDouble(block -> block.effort).sum();
  }

  // What one object on a block's transects adds to a row's density or abundance.
  private double weight(Domains.Domain row, Block block, boolean abundance) {
    double share =
        row.repeats() || !domains.hasAreas()
            ? block.effort / effort(row)
            : abundance
                ? 1
                : block.area / row.blocks().stream().mapToDouble(each -> each.area).sum();
    double divisor =
        data.survey().divisors().stream()
            .mapToDouble(Survey.Divisor::value)
            .reduce(1, (a, b) -> a * b);
    return row.share()
        * share
        * (abundance ? block.area : 1)
        / (coverage() * block.effort * divisor);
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

  private Sum sum(
      Domains.Domain row,
      ToDoubleFunction<Block> weights,
      IntToDoubleFunction value,
      Inclusion each) {
    double total = 0;
    double between = 0;
    double doubt = 0;
    double[] gradient = new double[each.slopes.length];
    for (Block block : row.blocks()) {
      double weight = weights.applyAsDouble(block);
      double[] m = new double[block.efforts.length];
      double squares = 0;
      for (int j = 0; j < block.detections.length; j++) {
        int i = block.detections[j];
        double own = weight * value.applyAsDouble(i);
        m[block.transects[j]] += own * each.weights[i];
        squares += own * each.weights[i] * own * each.weights[i];
        for (int k = 0; k < gradient.length; k++) {
          gradient[k] += own * each.slopes[k][i];
        }
      }
      // One transect alone gets a Poisson variance.
      double spread =
          m.length == 1
              ? squares
              : block.effort * block.effort * EncounterVariance.of(variance, m, block.efforts);
      total += Arrays.stream(m).sum();
      between += spread;
      doubt += m.length == 1 ? 0 : spread * spread / EncounterVariance.df(variance, m.length);
    }
    return new Sum(total, between, doubt, each.variance(gradient));
  }

  private StratumEstimate scaled(Domains.Domain row, Sum sum) {
    return estimate(row.label(), sum, data.survey().divisors(), true);
  }

  // A ratio of two densities, whose variance is that of the residuals size − mean.
  private StratumEstimate groupSize(Domains.Domain row) {
    ToDoubleFunction<Block> weights = block -> weight(row, block, false);
    double groups = sum(row, weights, i -> 1, inclusion).value;
    double mean = sum(row, weights, this::size, inclusion).value / groups;
    Sum residual =
        sum(row, block -> weights.applyAsDouble(block) / groups, i -> size(i) - mean, inclusion);
    return estimate(
        row.label(),
        new Sum(mean, residual.between, residual.doubt, residual.detection),
        List.of(),
        false);
  }

  private StratumEstimate estimate(
      String label, Sum sum, List<Survey.Divisor> divisors, boolean inflated) {
    double value = sum.value;
    double others = sum.between;
    double doubt = sum.doubt;
    for (Survey.Divisor divisor : divisors) {
      double own = Math.pow(value * divisor.se() / divisor.value(), 2);
      others += own;
      doubt += own * own / divisor.df();
    }
    double se = Math.sqrt(others + sum.detection);
    DoubleUnaryOperator posterior = inflated ? inclusion.logQuantiles().orElse(null) : null;
    String type = posterior == null ? "log-normal" : "combined";
    if (!(value > 0 && Double.isFinite(se))) {
      return new StratumEstimate(
          label, value, se, new Interval(type, level, 0, Double.POSITIVE_INFINITY));
    }
    if (posterior == null) {
      doubt +=
          sum.detection * sum.detection / Math.max(1, data.observed() - inclusion.slopes.length);
      double factor = Math.exp(reach(value, se * se, doubt));
      return new StratumEstimate(
          label, value, se, new Interval(type, level, value / factor, value * factor));
    }
    double reach = reach(value, others, doubt);
    DoubleUnaryOperator factor =
        share ->
            Math.exp(
                Math.hypot(reach, posterior.applyAsDouble(share) - posterior.applyAsDouble(0.5)));
    return new StratumEstimate(
        label,
        value,
        se,
        new Interval(
            type,
            level,
            value / factor.applyAsDouble((1 - level) / 2),
            value * factor.applyAsDouble((1 + level) / 2)));
  }

  // The distance to a limit on the log scale.
  private double reach(double value, double spread, double doubt) {
    double df = doubt > 0 ? Math.min(spread * spread / doubt, MANY_DEGREES) : MANY_DEGREES;
    // The quantities of one row mostly share their degrees of freedom, but for rounding.
    double t =
        multipliers.computeIfAbsent(
            Math.rint(df * 1e9) / 1e9,
            key -> new TDistribution(null, key).inverseCumulativeProbability((1 + level) / 2));
    return t * Math.sqrt(Math.log1p(spread / (value * value)));
  }
}
