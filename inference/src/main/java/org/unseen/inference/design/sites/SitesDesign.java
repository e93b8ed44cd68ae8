package org.unseen.inference.design.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Supplement;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.analysis.DesignedData;
import org.unseen.inference.design.captures.Allowances;
import org.unseen.inference.sites.SiteModels;

/**
 * Many sites from one fit. It is the design of repeated counts, and a form of removal and of
 * distance sampling.
 */
public final class SitesDesign implements StudyDesign<Sites>, DesignedData.Forms {
  /** Fewer sites say little of how they differ. */
  static final int FEW_SITES = 10;

  private static final String SIZE = "Total abundance";
  private static final DesignDescriptor COUNTS =
      new DesignDescriptor(
          "repeated-counts",
          "Unmarked individuals counted on several visits to many sites",
          "individuals",
          "visits",
          SIZE);

  private final DesignDescriptor descriptor;

  /** Creates the provider. */
  public SitesDesign() {
    this(COUNTS);
  }

  private SitesDesign(DesignDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public Optional<StudyDesign<?>> formFor(Data data) {
    return data instanceof Sites.Passes
        ? Optional.of(
            new SitesDesign(
                new DesignDescriptor(
                    "removal",
                    "Catches that are not returned, at many sites",
                    "individuals",
                    "passes",
                    SIZE)))
        : data instanceof Sites.Sightings
            ? Optional.of(
                new SitesDesign(
                    new DesignDescriptor(
                        "distance",
                        "Distances from lines or points, at many sites",
                        "individuals",
                        "bands",
                        SIZE)))
            : Optional.empty();
  }

  @Override
  public DesignDescriptor descriptor() {
    return descriptor;
  }

  @Override
  public Class<Sites> takes() {
    return Sites.class;
  }

  @Override
  public Optional<String> obstacle(Sites data) {
    return descriptor.equals(COUNTS) && !(data instanceof Sites.Visits)
        ? Optional.of("needs counts on repeated visits")
        : Optional.empty();
  }

  @Override
  public List<String> defaults(Sites data, Options options) {
    return Stream.concat(Stream.of(SiteModels.AVERAGE), SiteModels.of(data).stream()).toList();
  }

  @Override
  public Optional<Recommendation> recommend(Sites data, Candidates candidates, Options options) {
    return candidates.results().stream()
        .filter(result -> result.method().equals(SiteModels.AVERAGE))
        .findFirst()
        .map(
            rule ->
                rule.estimate().status().hasEstimate()
                    ? rule.answer(
                            "It is the total at all the sites, given what was seen at each. It weighs Poisson against negative binomial numbers, and allows for detection that differs among sites."
                                + (data instanceof Sites.Visits ? " " + SiteModels.FRAGILE : ""))
                        .orElseThrow()
                    : new Recommendation(
                        rule.method(),
                        Recommendation.Quantity.ABUNDANCE,
                        null,
                        candidates
                            .interval(rule, List.of("credible"))
                            // Counts that do not agree may as well be of others each time.
                            .filter(any -> !(data instanceof Sites.Visits))
                            .orElse(
                                new Interval(
                                    "none",
                                    options.get(Options.LEVEL),
                                    (double) data.observed(),
                                    Double.POSITIVE_INFINITY)),
                        "These data give no estimate. "
                            + String.join(" ", rule.estimate().notes())));
  }

  @Override
  public Optional<Allowance> allowance(Sites data) {
    return data instanceof Sites.Visits
        ? Optional.empty()
        : Optional.of(data instanceof Sites.Passes ? Allowances.REMOVAL : Allowances.SURVEY);
  }

  /** Returns the published model with the least AICc that has an estimate. */
  static Optional<MethodResult> best(Analysis analysis) {
    return analysis.ranked().stream()
        .filter(result -> result.model() != null && result.estimate().status().hasEstimate())
        .findFirst();
  }

  @Override
  public List<String> warnings(Sites data, Analysis analysis, Options options) {
    List<String> warnings = new ArrayList<>();
    Recommendation answer = analysis.recommended();
    if (answer != null && answer.estimate() != null) {
      warnings.addAll(analysis.result(answer.method()).estimate().notes());
    }
    best(analysis)
        .ifPresent(
            fit ->
                analysis.tests().stream()
                    .filter(test -> fit.method().equals(test.method()) && test.rejects())
                    .forEach(
                        test ->
                            warnings.add(
                                "The " + test.test() + " test rejects. " + test.meaning())));
    best(analysis)
        .filter(
            fit ->
                answer != null
                    && answer.estimate() != null
                    && !answer
                        .modelInterval()
                        .contains(fit.abundance().get(data.sites().size()).estimate()))
        .ifPresent(
            fit ->
                warnings.add(
                    "The total of "
                        + fit.method()
                        + " lies outside this interval, as it takes detection to be the same at every site. The answer depends on what is assumed."));
    if (data.sites().size() < FEW_SITES) {
      warnings.add(
          "There are only "
              + data.sites().size()
              + " sites, which say little of how sites differ.");
    }
    return warnings;
  }

  @Override
  public List<Figure> figures(Sites data, Analysis analysis) {
    return SiteFigures.inOrder(data, analysis).stream().toList();
  }

  @Override
  public Supplement supplement(Sites data, Analysis analysis, Options options) {
    return best(analysis)
        .map(
            fit ->
                new Supplement(
                    SiteEffects.table(data, fit, options).stream().toList(),
                    SiteFigures.effects(data, fit, options)))
        .orElse(Supplement.NONE);
  }

  @Override
  public Optional<Plan.Measure> planMeasure(Sites data) {
    return Optional.of(Plan.Measure.SITES);
  }
}
