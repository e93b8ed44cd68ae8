package org.unseen.models.mixture;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.models.numeric.DifferentiableCounts;

/**
 * Model M<sub>h</sub> with a normal logit of the capture probability (Coull and Agresti 1999): P(j)
 * = C(t, j) E[p<sup>j</sup> (1 − p)<sup>t−j</sup>], with logit p ~ N(μ, σ²).
 */
public final class MhLogitNormal implements DetectabilityModel<Frequencies> {
  private static final Descriptor<Frequencies> DESCRIPTOR =
      Descriptor.of(
              "mh-logit-normal", Frequencies.class, "Capture probabilities whose logits are normal")
          .withCitation(
              "Coull, B. A. and Agresti, A. (1999). The use of mixed logit models to reflect heterogeneity in capture-recapture studies. Biometrics 55, 294-301.")
          .withTraits(Descriptor.Trait.LIMITED_OCCASIONS);

  /** Creates the model. */
  public MhLogitNormal() {}

  @Override
  public Descriptor<Frequencies> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Likelihood bind(Frequencies data, Options options) {
    if (data.occasions().count() < 3) {
      throw new NotEstimableException("The model needs at least 3 occasions.");
    }
    return new Bound(data);
  }

  /** θ holds μ/√(1 + σ²) and σ: on that scale the ridge towards a wide σ is nearly straight. */
  private static final class Bound extends DifferentiableCounts {
    private final int occasions;
    // A fit asks for each mean several times at one θ, for its value and for its slopes.
    private final LastValueCache<Map<Long, NormalMean>> means =
        new LastValueCache<>(theta -> new ConcurrentHashMap<>());

    Bound(Frequencies data) {
      super(data, Parameter.real("level"), Parameter.positive("sigma"));
      occasions = data.occasions().count();
    }

    private static double mu(double[] theta) {
      return theta[0] * Math.hypot(1, theta[1]);
    }

    @Override
    public List<Quantity> quantities() {
      return List.of(new Quantity("mu", Bound::mu), new Quantity("sigma", theta -> theta[1]));
    }

    @Override
    public double[] theta(ToDoubleFunction<String> quantity) {
      double sigma = quantity.applyAsDouble("sigma");
      return new double[] {quantity.applyAsDouble("mu") / Math.hypot(1, sigma), sigma};
    }

    private NormalMean mean(long times, double[] theta) {
      return means.at(theta).computeIfAbsent(times, key -> integrate(times, theta));
    }

    // Of being seen and being missed, the less likely is integrated and gives the other.
    private NormalMean integrate(long times, double[] theta) {
      if (times == 0) {
        NormalMean seen = NormalMean.ofSeen(occasions, mu(theta), theta[1]);
        double p = Math.exp(seen.log());
        if (p < 0.5) {
          double odds = p / (1 - p);
          return new NormalMean(Math.log1p(-p), -odds * seen.byMu(), -odds * seen.bySigma());
        }
      }
      return NormalMean.ofHistory(times, occasions, mu(theta), theta[1]);
    }

    @Override
    protected double logProbability(long times, double[] theta) {
      return logCoefficient(times) + mean(times, theta).log();
    }

    @Override
    protected double[] logGradient(long times, double[] theta) {
      NormalMean mean = mean(times, theta);
      double scale = Math.hypot(1, theta[1]);
      return new double[] {
        mean.byMu() * scale, mean.bySigma() + mean.byMu() * theta[0] * theta[1] / scale
      };
    }

    /** Returns the best of several σ, each with the μ that gives the captures that were made. */
    @Override
    public List<double[]> starts(double population) {
      double logMean = Math.log((data().captures() + 0.1) / (population * occasions + 0.2));
      double[] best = {};
      double height = Double.NEGATIVE_INFINITY;
      for (double sigma : new double[] {0.01, 0.2, 0.5, 0.8, 1.2, 1.8, 2.7, 4, 6, 10, 20}) {
        double reach = 100 + 20 * sigma;
        double mu =
            new BrentSolver(1e-9)
                .solve(
                    200,
                    x -> NormalMean.ofHistory(1, 1, x, sigma).log() - logMean,
                    logMean - reach,
                    reach);
        double[] theta = {mu / Math.hypot(1, sigma), sigma};
        double here = logLikelihoodAt(population, theta);
        if (here < height) {
          break;
        }
        best = theta;
        height = here;
      }
      return List.of(best);
    }
  }
}
