import org.jspecify.annotations.NullMarked;

/** Fitting, intervals, tests and ranking, and the entry point for a whole analysis. */
@NullMarked
module org.unseen.inference {
  requires transitive org.unseen.core;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;

  exports org.unseen.inference;

  uses org.unseen.core.option.OptionSource;

  provides org.unseen.core.regression.RegressionAverager with
      org.unseen.inference.regression.LaplaceAverager;
  provides org.unseen.core.spi.StudyDesign with
      org.unseen.inference.design.distance.DistanceDesign,
      org.unseen.inference.design.lists.ListsDesign,
      org.unseen.inference.design.register.RegisterDesign,
      org.unseen.inference.design.removal.RemovalDesign,
      org.unseen.inference.design.richness.RichnessDesign,
      org.unseen.inference.design.sites.SitesDesign,
      org.unseen.inference.design.spatial.SpatialDesign,
      org.unseen.inference.design.trapping.TrappingDesign,
      org.unseen.inference.design.twosamples.TwoSamplesDesign;
  provides org.unseen.core.spi.MethodFamily with
      org.unseen.inference.sites.SiteModels;
  provides org.unseen.core.spi.GeneralModel with
      org.unseen.inference.open.JollySeber;
  provides org.unseen.core.spi.Estimator with
      org.unseen.inference.design.removal.RemovalBayes,
      org.unseen.inference.design.lists.GraphicalAverage,
      org.unseen.inference.design.lists.LogLinearBayes,
      org.unseen.inference.sampling.LatentClassBayes,
      org.unseen.inference.design.distance.DetectionAverage,
      org.unseen.inference.design.spatial.SpatialAverage,
      org.unseen.inference.ensemble.Ensemble;
  provides org.unseen.core.spi.IntervalMethod with
      org.unseen.inference.interval.PoissonInterval,
      org.unseen.inference.interval.ReciprocalInterval,
      org.unseen.inference.interval.BootstrapInterval,
      org.unseen.inference.interval.CalibratedInterval,
      org.unseen.inference.interval.ChaoInterval,
      org.unseen.inference.interval.CorrectedBootstrapInterval,
      org.unseen.inference.interval.CredibleInterval,
      org.unseen.inference.interval.EnvelopeInterval,
      org.unseen.inference.interval.LikelihoodRatioInterval,
      org.unseen.inference.interval.NormalInterval,
      org.unseen.inference.interval.PivotInterval,
      org.unseen.inference.interval.WaldInterval;
}
