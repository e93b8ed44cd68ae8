package org.unseen.inference.regression;

import java.util.Set;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.regression.Leftover;
import org.unseen.core.regression.RegressionAverager;
import org.unseen.core.regression.ShiftedRows;
import org.unseen.core.result.Estimate;

/** Lends {@link RegressionAverage} to the models. */
public final class LaplaceAverager extends RegressionAverager {
  /** Creates the provider. */
  public LaplaceAverager() {}

  @Override
  public Estimate average(
      ShiftedRows rows, Captures data, Set<Leftover> shapes, double inflation, Options options) {
    return new RegressionAverage(rows, data, shapes, inflation, options).estimate();
  }
}
