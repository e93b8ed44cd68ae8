package org.unseen.inference.interval;

import org.unseen.core.data.Data;
import org.unseen.core.spi.Descriptor;

/** Bootstrap percentiles, moved by the share of replicates that fall below the estimate. */
public final class CorrectedBootstrapInterval extends PercentileInterval {
  /** Creates the provider. */
  public CorrectedBootstrapInterval() {
    super(true);
  }

  @Override
  public Descriptor<Data> descriptor() {
    return Descriptor.of("bootstrap-bc", Data.class, "Bootstrap percentiles, corrected for bias")
        .withCitation(
            "Efron, B. (1982). The Jackknife, the Bootstrap and Other Resampling Plans. SIAM, Philadelphia.");
  }
}
