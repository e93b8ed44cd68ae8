package org.unseen.inference.design.removal;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.Allowances;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.fit.Estimations;

/** Catches that are not returned. */
public final class RemovalDesign extends CaptureDesign {
  private static final String BY_EFFORT = "catch-effort";

  /** Creates the provider. */
  public RemovalDesign() {
    super(
        new DesignDescriptor(
            "removal", "Catches that are not returned", "individuals", "passes", "Population"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    return removed(data)
        ? Optional.empty()
        : Optional.of("needs the catch of each pass, with no one released");
  }

  @Override
  protected List<String> methods(Captures data) {
    if (varies(data)) {
      return List.of(BY_EFFORT, RemovalBayes.ID, "leslie", "delury");
    }
    boolean stated = data instanceof Histories passes && passes.effort(0) != 1;
    return stated
        ? List.of(RemovalBayes.ID, "removal", BY_EFFORT, "carle-strub", "leslie", "delury")
        : List.of(RemovalBayes.ID, "removal", "carle-strub", "leslie");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return varies(data) ? List.of(BY_EFFORT, RemovalBayes.ID) : List.of(RemovalBayes.ID, "removal");
  }

  private static boolean varies(Captures data) {
    return data instanceof Histories passes && passes.effortVaries();
  }

  /** With unequal effort, the likelihood's interval reaches as high as the Bayesian one does. */
  @Override
  protected Interval widened(Captures data, Interval own, Candidates candidates) {
    return candidates.results().stream()
        .filter(result -> result.method().equals(RemovalBayes.ID))
        .findFirst()
        .flatMap(result -> candidates.interval(result, List.of("credible")))
        .filter(wider -> wider.upper() > own.upper())
        .map(wider -> new Interval("combined", own.level(), own.lower(), wider.upper()))
        .orElse(own);
  }

  @Override
  protected List<String> ownWarnings(Captures data, Analysis analysis, Options options) {
    List<String> blind =
        analysis.results().stream()
            .filter(
                result ->
                    result.estimate().status().hasEstimate()
                        && Estimations.ignoresEffort(result.descriptor(), data))
            .map(MethodResult::method)
            .toList();
    return blind.isEmpty()
        ? List.of()
        : List.of(
            "The passes differ in effort, and these methods take it to be equal, so their estimates are wrong: "
                + String.join(", ", blind)
                + ". Use catch-effort.");
  }

  @Override
  protected List<Figure> ownFigures(Captures data, Analysis analysis) {
    return data instanceof Histories passes && passes.occasions() > 1
        ? List.of(DepletionPlot.of(passes, analysis))
        : List.of();
  }

  @Override
  protected Optional<String> withoutRecaptures() {
    return Optional.empty();
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return varies(data)
        ? "The fall in the catch per effort is the only evidence. The estimate takes all to be equally catchable, and the upper limit also allows for those left being harder to catch."
        : "The fall in the catches is the only evidence. It allows for those left being harder to catch, as they usually are, and assumes the same effort in every pass.";
  }

  @Override
  public Optional<Allowance> allowance(Captures data) {
    return Optional.of(Allowances.REMOVAL);
  }
}
