package org.unseen.estimators.classical;

import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * Estimators from the m_j marked among the n_j caught when M_j marks are at large. Schnabel's is Σ
 * n_j M_j/Σ m_j, with Poisson recaptures. Schumacher and Eschmeyer's is Σ n_j M_j²/Σ m_j M_j, with
 * the variance of that regression through the origin.
 */
record MarkedShare(Descriptor<Histories> descriptor, boolean regression)
    implements Estimator<Histories> {
  @Override
  public Estimate estimate(Histories data, Options options) {
    double marks = 0;
    double exposure = 0;
    double recaptures = 0;
    double squares = 0;
    int samples = 0;
    for (int j = 0; j < data.occasions(); j++) {
      if (marks > 0 && data.caught(j) > 0) {
        double marked = (double) (data.caught(j) - data.firstCaught(j));
        double weight = regression ? marks : 1;
        exposure += weight * data.caught(j) * marks;
        recaptures += weight * marked;
        squares += marked * marked / data.caught(j);
        samples++;
      }
      marks += data.firstCaught(j);
    }
    if (samples == 0) {
      return Estimate.notEstimable("This method needs captures on two occasions.");
    }
    double value = exposure / recaptures;
    double residual =
        samples < 2 ? Double.NaN : Math.max(0, squares - recaptures / value) / (samples - 1);
    return RealFrequencies.reported(
        data,
        value,
        regression
            ? value * value * Math.sqrt(residual / exposure)
            : value / Math.sqrt(recaptures));
  }
}
