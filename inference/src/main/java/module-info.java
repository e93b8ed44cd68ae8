import org.jspecify.annotations.NullMarked;

/** Fitting, intervals, tests and ranking, and the entry point for a whole analysis. */
@NullMarked
module org.unseen.inference {
  requires transitive org.unseen.core;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;

  exports org.unseen.inference;

  provides org.unseen.core.spi.IntervalMethod with
      org.unseen.inference.interval.ChaoInterval,
      org.unseen.inference.interval.LikelihoodRatioInterval,
      org.unseen.inference.interval.NormalInterval,
      org.unseen.inference.interval.PivotInterval,
      org.unseen.inference.interval.WaldInterval;
}
