package org.unseen.inference.fit;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.spi.Estimation;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.engine.Uncertainty;

/** The figures by which a fitted model is reported and ranked. */
public final class ModelSummaries {
  private ModelSummaries() {}

  /** Returns the summary of a fit, with no weight yet, or nothing for an estimator. */
  public static Optional<ModelSummary> of(Estimation estimation) {
    return estimation instanceof ModelEstimation model
        ? Optional.of(of(model))
        : estimation instanceof GeneralEstimation general
            ? Optional.of(general.summary())
            : Optional.empty();
  }

  private static ModelSummary of(ModelEstimation model) {
    ModelFit fit = model.fit();
    return of(
        fit.uncertainty().isPresent()
            ? fit.likelihood().detectionProbability(fit.theta())
            : Double.NaN,
        fit.logLikelihood(),
        fit.maximum().parameterCount(),
        model.data().observed(),
        basis(model),
        fit.uncertainty().map(spread -> parameters(fit, spread)).orElse(List.of()));
  }

  static ModelSummary of(
      double detection,
      double logLikelihood,
      int count,
      long sampleSize,
      String basis,
      List<ModelSummary.ParameterEstimate> parameters) {

    return new ModelSummary(
        detection,
        logLikelihood,
        count,
        2 * (count - logLikelihood),
        GeneralMaximum.aicc(logLikelihood, count, sampleSize),
        basis,
        Double.NaN,
        parameters);
  }

  private static List<ModelSummary.ParameterEstimate> parameters(ModelFit fit, Uncertainty spread) {
    double[] theta = fit.theta();
    return fit.likelihood().quantities().stream()
        .map(
            quantity ->
                new ModelSummary.ParameterEstimate(
                    quantity.name(),
                    quantity.value().applyAsDouble(theta),
                    spread.theta().se(quantity.value())))
        .toList();
  }

  private static String basis(ModelEstimation model) {
    Data data = model.data();
    return (model.fit().maximum().conditional() ? "conditional" : "full")
        + " likelihood of "
        + model
            .likelihood()
            .describes()
            .orElse(data instanceof Counts ? "frequencies" : data.kind())
        + (Estimations.ignoresLosses(model.model().descriptor(), data) ? ", ignoring losses" : "")
        + (Estimations.ignoresGaps(model.model().descriptor(), data)
            ? ", ignoring structural zeros"
            : "")
        + (Estimations.ignoresEffort(model.model().descriptor(), data) ? ", ignoring effort" : "");
  }
}
