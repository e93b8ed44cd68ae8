package org.unseen.inference.spatial;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Distances;
import org.unseen.core.result.Analysis;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Habitat;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.DistanceModelFactory;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.inference.Analyser;
import org.unseen.inference.Simulator;

/** Simulated studies at traps, and the curves that fit them. */
public final class Trapping {
  /** A curve with one scale. */
  public record Key(String id, DoubleUnaryOperator log) implements DetectionFunction {
    @Override
    public Descriptor<Distances> descriptor() {
      return Descriptor.of(id, Distances.class, id);
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("sigma"));
    }

    @Override
    public double at(double distance, double[] theta) {
      return Math.exp(logAt(distance, theta));
    }

    @Override
    public double logAt(double distance, double[] theta) {
      return log.applyAsDouble(distance / theta[0]);
    }

    @Override
    public OptionalInt scale() {
      return OptionalInt.of(0);
    }
  }

  // The catalogue lists a curve by its model of distances, which another module provides.
  private record AtTrapsOnly(DetectionFunction key) implements DetectabilityModel<Distances> {
    @Override
    public Descriptor<Distances> descriptor() {
      return key.descriptor();
    }

    @Override
    public Likelihood bind(Distances data, Options options) {
      throw new UnsupportedOperationException();
    }
  }

  public static final Key NORMAL = new Key("half-normal", z -> -z * z / 2);
  public static final Key EXPONENTIAL = new Key("negative-exponential", z -> -z);
  public static final Catalogue CATALOGUE =
      Catalogue.installed()
          .with((DistanceModelFactory) AtTrapsOnly::new)
          .with(NORMAL)
          .with(EXPONENTIAL)
          .with(new Key("cauchy", z -> -Math.log1p(z * z)))
          .with(new Key("flat", z -> 0));

  private Trapping() {}

  /** Returns the options from name=value pairs, of which the last of a name counts. */
  public static Options flags(String pairs) {
    Options options = Options.defaults();
    for (String pair : pairs.strip().split(" +", -1)) {
      options = options.withText(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return options;
  }

  /** Returns a grid of 36 traps with about 40 animals caught, with any changes. */
  public static Scenario scenario(String changes) {
    return Scenario.of(
        flags(
            "design=spatial density=15 grid=6x6 spacing=25 occasions=5 parameters=g0=0.25,sigma=20 "
                + changes));
  }

  public static SpatialCaptures simulated(String changes) {
    return (SpatialCaptures) Simulator.of(CATALOGUE).simulate(scenario(changes));
  }

  public static Analysis analysed(SpatialCaptures data, String pairs) {
    return Analyser.of(CATALOGUE, flags("curves=false " + pairs)).analyse(data);
  }

  /** Returns the same traps with other sessions and another habitat. */
  public static TrapLayout relaid(
      TrapLayout layout, List<TrapLayout.Session> sessions, Optional<Habitat> habitat) {
    return new TrapLayout(
        layout.traps(), sessions, "year", layout.detector(), layout.units(), habitat);
  }

  /** Returns the same captures on a rectangle of land. */
  public static SpatialCaptures within(SpatialCaptures data, Box land) {
    List<Place> ring =
        List.of(
            new Place(land.west(), land.south()),
            new Place(land.east(), land.south()),
            new Place(land.east(), land.north()),
            new Place(land.west(), land.north()));
    return new SpatialCaptures(
        relaid(
            data.layout(),
            data.layout().sessions(),
            Optional.of(Habitat.of(List.of(List.of(ring))))),
        data.animals(),
        data.covariates());
  }
}
