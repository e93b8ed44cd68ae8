package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.inference.engine.Matrices;

/**
 * Parameters on a mask, with their covariance, and what follows from them. Areas are in square
 * units of distance.
 */
public final class SpatialFit {
  // Without a stated buffer, N is counted within this many rough σ of the traps, in every model
  // alike.
  private static final double REGION = 6;
  // A stated buffer counts up to this many, beyond which the engine would suspect an unbounded N.
  private static final double WIDEST_REGION = 30;

  final Integrator integrator;
  private final MaskSearch search;
  private final double[] eta;
  private final double[][] covariance;

  SpatialFit(MaskSearch search, Integrator integrator, double[] eta, double[][] covariance) {
    this.search = search;
    this.integrator = integrator;
    this.eta = eta;
    this.covariance = covariance;
  }

  /** Returns other parameters on the same mask. */
  SpatialFit at(double[] other, double[][] itsCovariance) {
    return new SpatialFit(search, integrator, other, itsCovariance);
  }

  public Detection detection() {
    return search.terms.detection;
  }

  public double[] eta() {
    return eta.clone();
  }

  double[][] covariance() {
    return covariance;
  }

  /** Returns the delta-method variance of a function with a gradient in η. */
  public double variance(double[] gradient) {
    return Matrices.dot(gradient, Matrices.times(covariance, gradient));
  }

  /** Returns an animal's effective area. */
  public double area(int animal) {
    return integrator.at(eta).areas[areaOf(animal)];
  }

  /** Returns the gradient of its logarithm. */
  public double[] areaSlope(int animal) {
    return integrator.at(eta).areaSlopes[areaOf(animal)].clone();
  }

  private int areaOf(int animal) {
    return search.terms.areaOf[search.terms.historyOf[animal]];
  }

  /** Returns the effective area, in some session, of an animal like the first. */
  public double areaIn(int session) {
    return integrator.at(eta).areas[search.terms.areaOfSession[session]];
  }

  /** Returns the curve of the animals that range farthest. */
  public Falloff falloff() {
    return search.widest(eta);
  }

  /** Returns the distance from the traps at which the mask ends. */
  public double buffer() {
    return integrator.mask.grid.edge();
  }

  /** Returns the side of a cell near the traps. */
  public double cell() {
    return integrator.mask.grid.cell();
  }

  /** Returns the area in which N is counted. It is never less than an effective area. */
  public double region() {
    double margin =
        Math.min(
            search.buffer,
            (Double.isFinite(search.buffer) ? WIDEST_REGION : REGION) * search.spread);
    if (margin == buffer()) {
      return integrator.mask.area();
    }
    double area =
        new Mask(
                detection().data.layout(),
                new Mask.Grid(margin / 4, margin, 1.001 * margin, margin))
            .area();
    return Arrays.stream(integrator.at(eta).areas).allMatch(each -> each < 0.9 * area)
        ? area
        : Math.max(area, integrator.mask.area());
  }

  /** Returns about how much ln D would change without the stated buffer. */
  public double truncation() {
    Mask.Grid grid = integrator.mask.grid;
    return grid.buffer() >= grid.reach()
        ? 0
        : search.change(this, search.grid(eta, 0, Double.POSITIVE_INFINITY));
  }

  /** Tells whether the mask is about as fine and as wide as these parameters need. */
  boolean suited() {
    return search.suits(integrator.mask.grid, eta, 0);
  }

  /**
   * Gives points with the expected number of the caught animals' centres that each stands for.
   * Their cells divide the squares of a side whose corners lie a whole number of sides from the
   * middle of the traps.
   */
  public void centres(double side, double margin, ObjDoubleConsumer<Place> sink) {
    double cell = side / Math.ceil(side / cell());
    double reach = Math.min(integrator.mask.grid.reach(), 3 * margin);
    search.integrator(eta, new Mask.Grid(cell, margin, reach, search.buffer)).centres(eta, sink);
  }

  /** Returns the animals that each caught one stands for, at a multiple of the fitted density. */
  public List<TrapSampler.Residents> residents(double multiple) {
    Detection detection = detection();
    List<SpatialCaptures.Animal> animals = detection.data.animals();
    return IntStream.range(0, animals.size())
        .mapToObj(
            i ->
                new TrapSampler.Residents(
                    i,
                    animals.get(i).session(),
                    multiple / area(i),
                    random -> detection.curve(detection.kind(i), eta),
                    (occasion, caughtBefore) ->
                        detection
                            .level(detection.kind(i), occasion, caughtBefore)
                            .map(level -> detection.intercept(level, eta))
                            .orElse(Double.NEGATIVE_INFINITY)))
        .toList();
  }
}
