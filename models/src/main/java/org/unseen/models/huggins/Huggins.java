package org.unseen.models.huggins;

import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Fitter;
import org.unseen.core.spi.Likelihood;

/**
 * The logistic model of Huggins (1989): logit p<sub>ij</sub> = a<sub>j</sub> + βᵀx<sub>i</sub> + b
 * m<sub>ij</sub>, where m marks an earlier capture. It is fitted given that each individual was
 * seen, and N = Σ 1/p<sub>i</sub>. An individual that was not released adds nothing after its loss,
 * and nor does an occasion on which it was not looked for.
 */
public final class Huggins implements DetectabilityModel<Captures> {
  private static final Descriptor<Captures> DESCRIPTOR =
      Descriptor.of(
              "huggins",
              Captures.class,
              "Logistic regression on individual covariates, time and behaviour")
          .withCitation(
              "Huggins, R. M. (1989). On the statistical analysis of capture experiments. Biometrika 76, 133-140.")
          .withOptions(MethodOptions.COVARIATES, MethodOptions.EFFECTS, MethodOptions.STRATA)
          .withTraits(
              Descriptor.Trait.LIMITED_OCCASIONS,
              Descriptor.Trait.HANDLES_LOSSES,
              Descriptor.Trait.HANDLES_GAPS);

  /** Creates the model. */
  public Huggins() {}

  @Override
  public Descriptor<Captures> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Likelihood bind(Captures data, Options options) {
    return likelihood(data, options);
  }

  @Override
  public Likelihood select(Captures data, Options options, Fitter fitter) {
    LogisticLikelihood likelihood = likelihood(data, options);
    likelihood.terms.requireEstimable();
    return likelihood;
  }

  private static LogisticLikelihood likelihood(Captures data, Options options) {
    Individuals individuals = new Individuals(data);
    Terms terms = new Terms(individuals, options);

    return terms.varying() || individuals.gaps()
        ? new VaryingLikelihood(individuals, terms)
        : new HugginsLikelihood(individuals, terms);
  }
}
