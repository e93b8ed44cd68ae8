package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

  private record Member(
      String method, Estimate estimate, String basis, double weight, MethodResult result) {}

  private ModelAverage() {}

  static Estimate of(List<MethodResult> results) {
    List<Member> ranked = new ArrayList<>();
    for (MethodResult result : results) {
      ModelSummary model = result.model();
      if (model != null && Double.isFinite(model.weight())) {
        ranked.add(
            new Member(result.method(), result.estimate(), model.basis(), model.weight(), result));
      }
    }
    List<Member> members =
        ranked.stream()
            .map(
                member ->
                    ranked.stream().filter(other -> other.basis.equals(member.basis)).toList())
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (members.size() < 2) {
      return Estimate.notEstimable("Averaging needs two models that can be ranked together.");
    }
    List<Member> unbounded =
        members.stream().filter(member -> member.estimate.status() == Status.UNBOUNDED).toList();
    if (weight(unbounded) >= NEGLIGIBLE) {
      return Estimate.unbounded(
          String.format(
              Locale.ROOT,
              "%.0f%% of the weight is on models with no finite estimate (%s), so the average has none.",
              100 * weight(unbounded),
              names(unbounded)));
    }
    List<Member> finite =
        members.stream().filter(member -> member.estimate.status().hasEstimate()).toList();
    double mean =
        finite.stream()
                .mapToDouble(member -> member.weight * member.estimate.value().orElseThrow())
                .sum()
            / weight(finite);
    List<Member> withoutSe =
        finite.stream().filter(member -> member.estimate.se().isEmpty()).toList();
    double variance =
        finite.stream()
                .mapToDouble(
                    member ->
                        member.weight
                            * (Math.pow(member.estimate.se().orElse(0), 2)
                                + Math.pow(member.estimate.value().orElseThrow() - mean, 2)))
                .sum()
            / weight(finite);
    Estimate average =
        Estimate.of(mean, weight(withoutSe) < NEGLIGIBLE ? Math.sqrt(variance) : Double.NaN)
            .withFindings(
                options ->
                    new FitFindings(
                        DerivedAverage.of(
                            finite.stream().map(Member::result).toList(),
                            options.get(Options.LEVEL)),
                        List.of(),
                        List.of(),
                        List.of()))
            .withDetails(List.of(new Detail.Text("models", names(finite))));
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

  private static double weight(List<Member> members) {
    return members.stream().mapToDouble(Member::weight).sum();
  }

  private static String names(List<Member> members) {
    return members.stream().map(Member::method).collect(Collectors.joining(", "));
  }
}
