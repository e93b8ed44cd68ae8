package org.unseen.models.loglinear;

import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;

/**
 * The hierarchical log-linear model of overlapping lists (Fienberg 1972): the log of the expected
 * number on exactly a set of lists is a constant plus a term λ for each list and each interaction
 * within the set. With covariates, each list's term is linear in them. Without named interactions,
 * an information criterion chooses those of both kinds.
 */
public final class LogLinear implements DetectabilityModel<Histories> {
  private static final Option<Criterion> CRITERION =
      Option.choice("criterion", "What ranks the models in a search", Criterion.AIC);

  private static final Descriptor<Histories> DESCRIPTOR =
      Descriptor.of(
              "log-linear", Histories.class, "Overlapping lists that may depend on each other")
          .withCitation(Citations.FIENBERG)
          .withOptions(
              MethodOptions.INTERACTIONS,
              MethodOptions.COVARIATES,
              MethodOptions.STRATA,
              CRITERION,
              HeterogeneityTerms.OPTION)
          .withTraits(Descriptor.Trait.HANDLES_GAPS);

  /** Creates the model. */
  public LogLinear() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Likelihood bind(Histories data, Options options) {
    return named(new ListTable(data, options), options);
  }

  @Override
  public Likelihood select(Histories data, Options options, Fitter fitter) {
    ListTable table = new ListTable(data, options);
    table.heterogeneity().require(data.frequencies());
    table.predictors().requireEstimable();
    Criterion criterion = options.get(CRITERION);
    if (options.get(MethodOptions.INTERACTIONS).isEmpty() && table.lists() > 2) {
      // The full likelihood would reward a model merely for putting N near the number seen.
      return new ModelSearch(
              table, criterion, model -> fitter.maximise(model, Options.LikelihoodType.CONDITIONAL))
          .best();
    }
    return named(table, options).identified();
  }

  private static LogLinearLikelihood named(ListTable table, Options options) {
    return LogLinearLikelihood.of(
        table,
        table.predictors().groups(false),
        Hierarchy.parse(options.get(MethodOptions.INTERACTIONS), table.names(), table.slopes()),
        LogLinearLikelihood.Search.NONE);
  }
}
