module org.example.plugin {
  requires org.unseen.core;

  provides org.unseen.core.spi.DetectionFunction with
      org.example.plugin.Cauchy;
  provides org.unseen.core.spi.DetectabilityModel with
      org.example.plugin.GeometricCounts;
  provides org.unseen.core.spi.Estimator with
      org.example.plugin.Singletons;
}
