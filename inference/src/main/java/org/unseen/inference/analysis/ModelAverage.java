package org.unseen.inference.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Status;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.FitFindings;
import org.unseen.inference.engine.Average;

/**
 * N̂ = Σ w<sub>i</sub> N̂<sub>i</sub> by AICc weight, with se² = Σ w<sub>i</sub> (se<sub>i</sub>² +
 * (N̂<sub>i</sub> − N̂)²), over the largest set of models that can be ranked together.
 */
public final class ModelAverage {
  /** Its id among the methods. */
  public static final String ID = "model-average";

  /** What it is. */
  public static final Descriptor<Data> DESCRIPTOR =
      Descriptor.of(ID, Data.class, "The models averaged by AICc weight")
          .withCitation(
              "Burnham, K. P. and Anderson, D. R. (2004). Multimodel inference: understanding AIC and BIC in model selection. Sociological Methods and Research 33, 261-304.");

  // Unusable models may be left out while their weights sum to less than this.
  private static final double NEGLIGIBLE = 0.01;

  private ModelAverage() {}

  static Estimate of(List<MethodResult> results) {
    List<MethodResult> ranked =
        results.stream()
            .filter(result -> result.model() != null && Double.isFinite(result.model().weight()))
            .toList();
    List<MethodResult> members =
        ranked.stream()
            .collect(
                Collectors.groupingBy(
                    result -> summary(result).basis(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (members.size() < 2) {
      return Estimate.notEstimable("Averaging needs two models that can be ranked together.");
    }
    List<MethodResult> unbounded =
        members.stream().filter(member -> member.estimate().status() == Status.UNBOUNDED).toList();
    if (weight(unbounded) >= NEGLIGIBLE) {
      return Estimate.unbounded(
          String.format(
              Locale.ROOT,
              "%.0f%% of the weight is on models with no finite estimate (%s), so the average has none.",
              100 * weight(unbounded),
              names(unbounded)));
    }
    Average<MethodResult> finite =
        Average.of(members, member -> -summary(member).aicc() / 2)
            .given(member -> member.estimate().status().hasEstimate());
    ToDoubleFunction<MethodResult> value = member -> member.estimate().point();
    List<MethodResult> withoutSe =
        finite.members().stream().filter(member -> member.estimate().se().isEmpty()).toList();
    double se = finite.se(value, member -> member.estimate().se().orElse(0));
    Estimate average =
        Estimate.of(finite.mean(value), weight(withoutSe) < NEGLIGIBLE ? se : Double.NaN)
            .withFindings(
                options ->
                    new FitFindings(
                        DerivedAverage.of(finite, options.get(Options.LEVEL)),
                        List.of(),
                        List.of(),
                        List.of()))
            .withDetails(List.of(new Detail.Text("models", names(finite.members()))));
    if (weight(withoutSe) >= NEGLIGIBLE) {
      average =
          average.withNote(
              "There is no standard error, because a weighted model has none: "
                  + names(withoutSe)
                  + ".");
    }
    return unbounded.isEmpty()
        ? average
        : average.withNote(
            "Left out, with no finite estimate and under 1% of the weight: "
                + names(unbounded)
                + ".");
  }

  private static double weight(List<MethodResult> members) {
    return members.stream().mapToDouble(member -> summary(member).weight()).sum();
  }

  private static String names(List<MethodResult> members) {
    return members.stream().map(MethodResult::method).collect(Collectors.joining(", "));
  }

  private static ModelSummary summary(MethodResult member) {
    return Objects.requireNonNull(member.model());
  }
}
