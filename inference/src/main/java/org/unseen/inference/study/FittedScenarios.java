package org.unseen.inference.study;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Data;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.MethodResult;
import org.unseen.core.spi.GeneralModel;
import org.unseen.inference.analysis.AnalysisRun;
import org.unseen.inference.open.JollySeber;

/** Scenarios that resemble real data: the fits of the models that the data support. */
public final class FittedScenarios {
  private static final double LEAST_WEIGHT = 0.05;
  private static final double LEAST_TOTAL = 0.001;
  private static final String REMEDY =
      "Describe a population with --population and --heterogeneity, or name a --model.";

  private FittedScenarios() {}

  /** Returns a scenario for the named model, or else for each well-supported one, best first. */
  public static List<Scenario> of(Catalogue catalogue, Data data, Options options) {
    boolean named = options.has(ScenarioOptions.MODEL);
    Analysis analysis =
        AnalysisRun.of(
            catalogue,
            options
                .with(
                    Options.METHODS,
                    named ? List.of(options.get(ScenarioOptions.MODEL)) : List.of())
                .with(Options.INTERVALS, List.of("normal"))
                // The scenario will fit its model as a named one, with no adjustment by
                // default.
                .with(MethodOptions.ADJUSTMENT, options.get(MethodOptions.ADJUSTMENT)),
            data);
    List<MethodResult> fits =
        analysis.results().stream()
            .filter(
                fit ->
                    !analysis.unsuitable(fit)
                        && fit.model() != null
                        && fit.estimate().point() <= 1e8)
            .toList();
    if (fits.isEmpty()) {
      throw new InputException(
          "No model gives a finite estimate for these data, so there is nothing to imitate. "
              + REMEDY);
    }
    // Weights compare only within one likelihood.
    List<MethodResult> ranked =
        fits.stream()
            .filter(fit -> basis(fit).equals(basis(fits.get(0))))
            .sorted(Comparator.comparingDouble(fit -> -weight(fit)))
            .toList();
    double total = ranked.stream().mapToDouble(FittedScenarios::weight).sum();
    if (!named && total < LEAST_TOTAL && ranked.stream().anyMatch(fit -> weight(fit) > 0)) {
      throw new InputException(
          "The models that fit these data cannot bound N, and the rest fit far worse, so there is nothing to imitate. "
              + REMEDY);
    }
    String design = analysis.design().id();
    boolean imitated =
        ScenarioDesign.named(catalogue, design).filter(ScenarioDesign::imitates).isPresent();
    return ranked.stream()
        .filter(fit -> weight(fit) >= LEAST_WEIGHT * total)
        .map(
            fit ->
                scenario(
                    fit,
                    data,
                    imitated ? options.with(Options.DESIGN, design) : options,
                    named,
                    imitated || catalogue.method(fit.method()) instanceof GeneralModel))
        .toList();
  }

  private static String basis(MethodResult fit) {
    return Objects.requireNonNull(fit.model()).basis();
  }

  private static double weight(MethodResult fit) {
    return fit.model() != null && Double.isFinite(fit.model().weight()) ? fit.model().weight() : 0;
  }

  private static Scenario scenario(
      MethodResult fit, Data data, Options options, boolean named, boolean sized) {
    Options fitted = options.with(ScenarioOptions.MODEL, fit.method());
    // Unnamed, the model of an open population had its effects chosen.
    fitted =
        !named && fit.method().equals(JollySeber.ID)
            ? fitted.with(JollySeber.SELECT, true)
            : fitted;
    return new Scenario(
        named
            ? "The fit of " + fit.method()
            : String.format(
                Locale.ROOT, "The fit of %s, with AICc weight %.2f", fit.method(), weight(fit)),
        // A general likelihood holds N among its parameters, and a design may find its own truth.
        options.has(ScenarioOptions.POPULATION) || sized
            ? fitted
            : fitted.with(ScenarioOptions.POPULATION, (int) Math.round(fit.estimate().point())),
        data);
  }
}
