package org.example.plugin;

import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;

/** An estimator: each individual seen once stands for a number unseen, so N = n + a f₁. */
public final class Singletons implements Estimator<Frequencies> {
  private static final Option<Double> WEIGHT =
      Option.number("weight", "The unseen for each one seen once", 1, 0, 100);

  @Override
  public Descriptor<Frequencies> descriptor() {
    return Descriptor.of("singletons", Frequencies.class, "Adds a multiple of those seen once")
        .withOptions(WEIGHT);
  }

  @Override
  public Estimate estimate(Frequencies data, Options options) {
    double a = options.get(WEIGHT);
    return Estimate.of(data.observed() + a * data.f(1), Math.sqrt(a * (1 + a) * data.f(1)));
  }
}
