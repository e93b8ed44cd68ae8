package org.unseen.io.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Status;
import org.unseen.core.result.StratumEstimate;

/** What most readers need beside a recommended answer, within about a screen. */
public final class BriefSections {
  // A design's further tables are shown while they hold at most this many lines.
  private static final int BRIEF_LINES = 8;
  private static final int BRIEF_METHODS = 9;

  private BriefSections() {}

  /** Writes the design's first tables, and the other methods' estimates. */
  public static void write(
      Document page, Analysis analysis, Recommendation answer, Options options) {
    String level = Numerals.percent(options.get(Options.LEVEL));
    MethodResult chosen = analysis.result(answer.method());
    boolean open = answer.quantity() == Recommendation.Quantity.SUPERPOPULATION;
    int lines = 0;
    for (EstimateTable table : analysis.tables()) {
      boolean first = lines == 0;
      lines +=
          (int) table.rows().stream().filter(EstimateTable.Row::headline).count()
              / table.headings().size();
      if (first || lines <= BRIEF_LINES) {
        EstimateTables.write(page, List.of(table), level);
      }
    }

    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "method",
                    (open
                        ? "estimate"
                        : AnalysisSections.quantity(analysis, answer).toLowerCase(Locale.ROOT)),
                    level + " interval",
                    "type",
                    "AICc weight")));
    List<MethodResult> all =
        PublishedEstimates.comparable(analysis, answer)
            .filter(
                result ->
                    !result.equals(chosen) && result.estimate().status() != Status.NOT_ESTIMABLE)
            .toList();
    // Weights compare only within one likelihood.
    Optional<String> basis =
        all.stream()
            .flatMap(result -> Stream.ofNullable(result.model()))
            .map(ModelSummary::basis)
            .findFirst();
    // The models that rank well always have a place.
    List<MethodResult> shown =
        Stream.concat(
                all.stream()
                    .filter(
                        result ->
                            result.model() != null
                                && basis.equals(Optional.of(AnalysisSections.model(result).basis()))
                                && AnalysisSections.model(result).weight()
                                    >= PublishedEstimates.WEIGHTY),
                all.stream())
            .distinct()
            .limit(BRIEF_METHODS)
            .toList();
    for (MethodResult result : all.stream().filter(shown::contains).toList()) {
      Optional<StratumEstimate> total = answer.quantity().in(result).map(DerivedQuantity::total);
      Optional<Interval> interval =
          total.map(StratumEstimate::interval).or(() -> result.intervals().stream().findFirst());
      if (total.isPresent() || answer.quantity().isSize()) {
        rows.add(
            List.of(
                result.method(),
                Numerals.of(total.map(StratumEstimate::estimate).orElse(result.estimate().point())),
                interval.map(found -> Numerals.range(found.lower(), found.upper())).orElse(""),
                interval.map(Interval::type).orElse(""),
                result.model() == null
                        || !basis.equals(Optional.of(AnalysisSections.model(result).basis()))
                    ? ""
                    : Numerals.fixed(AnalysisSections.model(result).weight(), 2)));
      }
    }
    if (rows.size() > 1) {
      page.heading("Other methods" + (open ? ": " + AnalysisSections.UNSUITABLE : ""))
          .table(
              rows.stream()
                  .map(row -> row.subList(0, row.size() - (basis.isPresent() ? 0 : 1)))
                  .toList());
    }
  }
}
