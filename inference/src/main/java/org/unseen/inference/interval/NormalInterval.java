package org.unseen.inference.interval;

import java.util.Optional;
import org.unseen.core.data.Data;
import org.unseen.core.spi.Descriptor;

/** N̂ ± z se. */
public final class NormalInterval extends NormalTheory {
  /** Creates the provider. */
  public NormalInterval() {}

  @Override
  public Descriptor<Data> descriptor() {
    return Descriptor.of("normal", Data.class, "The estimate plus and minus z standard errors")
        .withCitation(
            "Burnham, K. P. and Overton, W. S. (1979). Robust estimation of population size when capture probabilities vary among animals. Ecology 60, 927-936.");
  }

  @Override
  Optional<Limits> around(double estimate, double se, double z, double seen) {
    return Optional.of(new Limits(estimate - z * se, estimate + z * se));
  }
}
