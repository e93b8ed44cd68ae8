module org.example.plugin {
  requires org.unseen.core;

  provides org.unseen.core.spi.DetectionFunction with
      org.example.plugin.Cauchy;
  provides org.unseen.core.spi.DetectabilityModel with
      org.example.plugin.GeometricCounts,
      org.example.plugin.ExponentialTimes;
  provides org.unseen.core.spi.GeneralModel with
      org.example.plugin.VisitCounts;
  provides org.unseen.core.spi.TableLayout with
      org.example.plugin.VisitCounts.Layout,
      org.example.plugin.DetectionTimesLayout;
  provides org.unseen.core.spi.Estimator with
      org.example.plugin.Singletons;
  provides org.unseen.core.spi.DataReader with
      org.example.plugin.DetectionTimesReader;
  provides org.unseen.core.spi.StudyDesign with
      org.example.plugin.TimeToDetection;
}
