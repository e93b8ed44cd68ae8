package org.unseen.inference.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.Options.InformationType;
import org.unseen.core.Options.LikelihoodType;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Status;
import org.unseen.core.spi.CountLikelihood;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Profile;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.MaximumLikelihood;
import org.unseen.inference.engine.Uncertainty;

/** A likelihood maximised, with the estimate that is reported and its uncertainty. */
public final class ModelFit {

  private final Data data;
  private final Likelihood likelihood;
  private final MaximumLikelihood maximum;
  private final InformationType information;
  private final boolean constrained;
  private final @Nullable Uncertainty uncertainty;
  private final Estimate estimate;

  ModelFit(
      Data data,
      Likelihood likelihood,
      LikelihoodType type,
      InformationType information,
      FitLog log) {

    this.data = data;
    this.likelihood = likelihood;
    this.information = information;
    maximum = new MaximumLikelihood(likelihood, type, log);
    constrained = maximum.status().hasEstimate() && maximum.constrained();
    // On a constraint k can touch 0, where the expected information diverges and the se vanishes.
    InformationType usable =
        (information == InformationType.EXPECTED && constrained)
            ? InformationType.SCORE
            : information;
    uncertainty = maximum.status().hasEstimate() ? maximum.uncertainty(usable) : null;
    if (uncertainty != null && uncertainty.used() != information) {
      InformationType used = uncertainty.used();
      log.debug(() -> "fell back on the " + Option.text(used) + " information");
    }
    if (maximum.status() == Status.NOT_ESTIMABLE) {
      estimate = FitOutcomes.UNCONVERGED;
    } else {
      estimate =
          likelihood.review(
              uncertainty == null ? FitOutcomes.UNBOUNDED : finite(uncertainty), maximum.theta());
    }
  }

  private Estimate finite(Uncertainty spread) {
    List<String> edges = new ArrayList<>();
    if (maximum.status() == Status.BOUNDARY) {
      edges.add("N equals the number seen");
    } else if (spread.blindToPopulation() && spread.used() == InformationType.EXPECTED) {
      return FitOutcomes.UNIDENTIFIED;
    }
    FitOutcomes.edges(spread.theta().edges(likelihood.parameters())).ifPresent(edges::add);
    if (constrained) {
      edges.add("a constraint of the model binds");
    }
    Estimate found = FitOutcomes.finite(maximum.population(), spread.populationSe(), edges);
    return spread.used() == information || found.se().isEmpty()
        ? found
        : found.withNote(
            "Standard errors use the "
                + Option.text(spread.used())
                + " information, as the "
                + Option.text(information)
                + " one is not available here.");
  }

  /** Returns the estimate of N with its standard error, or the reason why there is none. */
  public Estimate estimate() {
    return estimate;
  }

  /** Returns the likelihood that was maximised. */
  public Likelihood likelihood() {
    return likelihood;
  }

  /** Returns θ at the maximum. */
  public double[] theta() {
    return maximum.theta();
  }

  /** Returns the maximum, less any binomial coefficients where the data are histories. */
  public double logLikelihood() {
    return maximum.logLikelihood()
        - (data instanceof Histories && likelihood instanceof CountLikelihood ? orderings() : 0);
  }

  private double orderings() {
    Frequencies f = ((Captures) data).frequencies();
    return IntStream.range(0, f.size())
        .mapToDouble(
            row -> f.count(row) * Logs.choose(f.occasions().count(), (double) f.times(row)))
        .sum();
  }

  /** Returns the covariance of (N, θ), with N first, if N is finite. */
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(uncertainty).map(Uncertainty::covariance);
  }

  /**
   * Returns the profile of the full likelihood, unless the model is conditional only or has no fit.
   */
  public Optional<Profile> profile() {
    return estimate.status() == Status.NOT_ESTIMABLE ? Optional.empty() : maximum.profile();
  }

  /** Returns the maximum, before the model's review. */
  public MaximumLikelihood maximum() {
    return maximum;
  }

  Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty).filter(present -> estimate.status().hasEstimate());
  }
}
