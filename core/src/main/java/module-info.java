import org.jspecify.annotations.NullMarked;
import org.unseen.core.regression.RegressionAverager;
import org.unseen.core.spi.DataReader;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.DistanceModelFactory;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.core.spi.MethodFamily;
import org.unseen.core.spi.StudyDesign;
import org.unseen.core.spi.TableLayout;

/** Data types, results, the service interfaces and the catalogue of their providers. */
@NullMarked
@SuppressWarnings("module") // The targets of the qualified export are compiled later.
module org.unseen.core {
  requires static transitive org.jspecify;

  exports org.unseen.core;
  exports org.unseen.core.data;
  exports org.unseen.core.result;
  exports org.unseen.core.spi;
  exports org.unseen.core.numeric to
      org.unseen.io,
      org.unseen.models,
      org.unseen.estimators,
      org.unseen.inference;
  exports org.unseen.core.regression to
      org.unseen.models,
      org.unseen.inference;
  exports org.unseen.core.overlap to
      org.unseen.models,
      org.unseen.inference;
  exports org.unseen.core.spatial to
      org.unseen.inference,
      org.unseen.io;
  exports org.unseen.core.option to
      org.unseen.inference,
      org.unseen.io;
  exports org.unseen.core.literature to
      org.unseen.io,
      org.unseen.models,
      org.unseen.estimators,
      org.unseen.inference;

  uses DataReader;
  uses DetectabilityModel;
  uses DetectionFunction;
  uses DistanceModelFactory;
  uses Estimator;
  uses GeneralModel;
  uses IntervalMethod;
  uses MethodFamily;
  uses RegressionAverager;
  uses StudyDesign;
  uses TableLayout;
}
