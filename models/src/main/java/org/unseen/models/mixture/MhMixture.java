package org.unseen.models.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.models.numeric.DifferentiableCounts;

/**
 * Model M<sub>h</sub> as a finite mixture (Pledger 2000): a share w<sub>c</sub> of the population
 * has capture probability p<sub>c</sub>, so P(j) = C(t, j) Σ w<sub>c</sub>
 * p<sub>c</sub><sup>j</sup> (1 − p<sub>c</sub>)<sup>t−j</sup>.
 */
public final class MhMixture implements DetectabilityModel<Frequencies> {
  static final String CITATION =
      "Pledger, S. (2000). Unified maximum likelihood estimates for closed capture-recapture models using mixtures. Biometrics 56, 434-442.";

  private static final Descriptor<Frequencies> DESCRIPTOR =
      Descriptor.of(
              "mh-mixture",
              Frequencies.class,
              "A few classes, each with its own capture probability")
          .withCitation(CITATION)
          .withOptions(MethodOptions.CLASSES)
          .withTraits(Descriptor.Trait.LIMITED_OCCASIONS);

  /** Creates the model. */
  public MhMixture() {}

  @Override
  public Descriptor<Frequencies> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Likelihood bind(Frequencies data, Options options) {
    return new Bound(data, ClassShares.of(options, data.occasions().count()));
  }

  private static final class Bound extends DifferentiableCounts {
    private final ClassShares shares;
    private final int occasions;

    Bound(Frequencies data, ClassShares shares) {
      super(
          data,
          Stream.concat(
                  shares.parameters(),
                  IntStream.rangeClosed(1, shares.classes())
                      .mapToObj(c -> Parameter.probability("p" + c)))
              .toArray(Parameter[]::new));
      this.shares = shares;
      occasions = data.occasions().count();
    }

    private double[] classLogs(long times, double[] theta) {
      double[] logs = new double[shares.classes()];
      for (int c = 0; c < logs.length; c++) {
        double p = theta[shares.size() + c];
        logs[c] =
            Logs.times((double) times, Math.log(p))
                + Logs.times((double) (occasions - times), Math.log1p(-p));
      }
      return logs;
    }

    @Override
    protected double logProbability(long times, double[] theta) {
      return logCoefficient(times) + shares.logMix(theta, classLogs(times, theta));
    }

    @Override
    protected double[] logGradient(long times, double[] theta) {
      double[] logs = classLogs(times, theta);
      double[] gradient = shares.gradient(theta, logs);
      double[] posterior = shares.posterior(theta, logs);
      for (int c = 0; c < logs.length; c++) {
        double p = theta[shares.size() + c];
        gradient[shares.size() + c] =
            Logs.times(
                posterior[c],
                Logs.times((double) times, 1 / p)
                    - Logs.times((double) (occasions - times), 1 / (1 - p)));
      }
      return gradient;
    }

    @Override
    public List<double[]> starts(double population) {
      List<double[]> starts = new ArrayList<>();
      for (MixtureStarts.Start start : MixtureStarts.at(data(), shares.classes(), population)) {
        double[] theta = shares.theta(start.weights, parameters().size());
        System.arraycopy(start.p, 0, theta, shares.size(), shares.classes());
        starts.add(theta);
      }
      return starts;
    }

    @Override
    public List<Quantity> quantities() {
      return shares.quantities(parameters());
    }

    @Override
    public double[] theta(ToDoubleFunction<String> quantity) {
      return shares.theta(quantity, parameters());
    }

    @Override
    public Estimate review(Estimate estimate, double[] theta) {
      return shares.review(
          estimate, theta, Arrays.stream(theta).skip(shares.size()).map(Logs::logit).toArray());
    }
  }
}
