package org.unseen.models.distance;

import java.util.List;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.MethodFamily;

/** The models of two observers, under point independence and under full independence. */
public final class DoubleObserver implements MethodFamily {
  private enum Key {
    HALF_NORMAL,
    HAZARD_RATE,
    NEGATIVE_EXPONENTIAL,
    HALF_NORMAL_MIXTURE
  }

  private static final Option<Key> KEY =
      Option.choice("key", "The key that gives the shape of the curve", Key.HALF_NORMAL);

  /** Creates the provider. */
  public DoubleObserver() {}

  @Override
  public List<Method<?>> methods() {
    return List.of(
        new Model(
            describe("double-observer", "Two observers who are independent on the line or point")
                .withOptions(MethodOptions.OBSERVERS, MethodOptions.COVARIATES, KEY),
            true),
        new Model(
            describe("double-observer-full", "Two observers who are independent at every distance")
                .withOptions(MethodOptions.OBSERVERS, MethodOptions.COVARIATES),
            false));
  }

  private static Descriptor<Distances> describe(String id, String description) {
    return Descriptor.of(id, Distances.class, description)
        .withTraits(Descriptor.Trait.TWO_OBSERVERS)
        .withCitation(
            "Laake, J. L. and Borchers, D. L. (2004). Methods for incomplete detection at distance zero. In Advanced Distance Sampling. Oxford University Press.");
  }

  private record Model(Descriptor<Distances> descriptor, boolean keyed)
      implements DetectabilityModel<Distances> {
    @Override
    public Likelihood bind(Distances data, Options options) {
      ObserverTerms terms = new ObserverTerms(data, options);
      DetectionFunction key =
          switch (options.get(KEY)) {
            case HALF_NORMAL -> new HalfNormal();
            case HAZARD_RATE -> new HazardRate();
            case NEGATIVE_EXPONENTIAL -> new NegativeExponential();
            case HALF_NORMAL_MIXTURE -> new HalfNormalMixture();
          };
      return new ObserverLikelihood(
          terms,
          keyed
              ? (SurveyLikelihood)
                  new DistanceModel(key).bind(data.where(terms::counts), Options.defaults())
              : null);
    }
  }
}
