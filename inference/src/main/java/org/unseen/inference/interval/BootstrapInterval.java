package org.unseen.inference.interval;

import org.unseen.core.data.Data;
import org.unseen.core.spi.Descriptor;

/** The central percentiles of the bootstrap estimates. */
public final class BootstrapInterval extends PercentileInterval {
  /** Creates the provider. */
  public BootstrapInterval() {
    super(false);
  }

  @Override
  public Descriptor<Data> descriptor() {
    return Descriptor.of("bootstrap", Data.class, "Percentiles of the bootstrap estimates")
        .withCitation(
            "Buckland, S. T. (1984). Monte Carlo confidence intervals. Biometrics 40, 811-817.");
  }
}
