package org.unseen.inference;

import java.util.function.Function;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.spi.CountLikelihood;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;

/** Models that give only what the SPI demands, so that the engine's defaults do the rest. */
final class TestModels {
  private TestModels() {}

  static DetectabilityModel<Frequencies> model(
      String id, Function<Frequencies, Likelihood> binding) {
    return new DetectabilityModel<>() {
      @Override
      public Descriptor<Frequencies> descriptor() {
        return Descriptor.of(id, Frequencies.class, id);
      }

      @Override
      public Likelihood bind(Frequencies data, Options options) {
        return binding.apply(data);
      }
    };
  }

  static Analyser analyser(Object... providers) {
    Catalogue catalogue =
        Catalogue.installed()
            .with(model("plain", Plain::new))
            .with(model("plain-beta", PlainBeta::new));
    for (Object provider : providers) {
      catalogue = catalogue.with(provider);
    }
    return Analyser.of(catalogue, Options.defaults());
  }

  /** The binomial. */
  static class Plain extends CountLikelihood {
    Plain(Frequencies data) {
      super(data, Parameter.probability("p"));
    }

    @Override
    protected double logProbability(long times, double[] theta) {
      return logCoefficient(times)
          + times * Math.log(theta[0])
          + (data().occasions().count() - times) * Math.log1p(-theta[0]);
    }
  }

  /** The beta-binomial in α and β. */
  static final class PlainBeta extends CountLikelihood {
    PlainBeta(Frequencies data) {
      super(data, Parameter.positive("alpha"), Parameter.positive("beta"));
    }

    @Override
    protected double logProbability(long times, double[] theta) {
      int t = data().occasions().count();
      double sum = logCoefficient(times);
      for (int i = 0; i < t; i++) {
        sum +=
            i < t - times
                ? -Math.log1p(theta[0] / (theta[1] + i))
                : Math.log((theta[0] + (t - 1 - i)) / (theta[0] + theta[1] + i));
      }
      return sum;
    }
  }
}
