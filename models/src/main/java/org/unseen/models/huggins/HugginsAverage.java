package org.unseen.models.huggins;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.regression.Leftover;
import org.unseen.core.regression.RegressionAverager;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;

/**
 * The recommended estimator for captures with covariates or effects. It averages the model of
 * {@link Huggins} over the ways in which individuals can differ beyond their covariates.
 */
public final class HugginsAverage implements Estimator<Captures> {
  // As for trapping without covariates, many who are almost never caught are not allowed for.
  private static final Set<Leftover> SHAPES =
      EnumSet.complementOf(EnumSet.of(Leftover.LONG_TAILED));

  /** Creates the provider. */
  public HugginsAverage() {}

  @Override
  public Descriptor<Captures> descriptor() {
    return Descriptor.of(
            "huggins-average",
            Captures.class,
            "Bayesian average of Huggins models, over heterogeneity beyond the covariates")
        .withCitation(Citations.HOETING)
        .withOptions(MethodOptions.COVARIATES, MethodOptions.EFFECTS, MethodOptions.STRATA)
        .withTraits(
            Descriptor.Trait.LIMITED_OCCASIONS,
            Descriptor.Trait.HANDLES_LOSSES,
            Descriptor.Trait.HANDLES_GAPS,
            Descriptor.Trait.UNPUBLISHED);
  }

  @Override
  public Estimate estimate(Captures data, Options options) {
    Individuals individuals = new Individuals(data);
    // Lists all but always differ in size.
    boolean lists = data instanceof Histories histories && !histories.design().ordered();
    Terms terms =
        new Terms(
            individuals,
            lists
                ? options.with(
                    MethodOptions.EFFECTS,
                    Stream.concat(options.get(MethodOptions.EFFECTS).stream(), Stream.of("time"))
                        .toList())
                : options);
    terms.requireEstimable();
    return terms.declare(
        RegressionAverager.installed()
            .average(new LogisticRows(individuals, terms), data, SHAPES, 0, options));
  }
}
