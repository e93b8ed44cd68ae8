package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.Laplace;
import org.unseen.inference.engine.LogDensity;
import org.unseen.inference.engine.Matrices;

/**
 * Chooses the buffer and the grid. It fits on a mask that suits the curve, and accepts the mask if
 * a finer and wider one would change density by less than {@link #TOLERANCE}.
 */
public final class MaskSearch {
  /** The error of the midpoint rule is then at most 1/(1 − FINER²) times this, or 0.16%. */
  static final double TOLERANCE = 1e-3;

  // At each refinement, the cells and the share of the curve beyond reach shrink by these factors.
  private static final double FINER = 0.6;
  private static final double FARTHER = 0.1;
  private static final double TAIL = 3e-4;
  private static final int MOST_REFINEMENTS = 4;
  private static final int MOST_ROUNDS = 12;
  // A mask still suits a curve whose own grid differs by up to this factor.
  private static final double SLACK = 1.3;
  // No mask reaches farther than this many widths of the curve, at first.
  private static final double WIDEST = 300;
  // A curve that is this many times as wide as the traps' extent is flat over them.
  private static final double FLAT = 20;
  // A prior that only keeps a climb finite.
  private static final double VAGUE = 30;

  final Terms terms;
  final double spread;
  final double buffer;
  private final Detection detection;
  private final Options options;
  private final double crowding;

  /**
   * Prepares a search.
   *
   * @throws NotEstimableException if no animal was recaptured in another place
   */
  public MaskSearch(Detection detection, Options options) {
    SpatialCaptures data = detection.data;
    if (data.movements() == 0) {
      throw new NotEstimableException(
          "No animal was recaptured at another trap, so nothing shows how far they range, and there is no estimate of density.");
    }
    this.detection = detection;
    this.options = options;
    terms = new Terms(detection);
    spread = Guess.spread(data);
    buffer = options.get(SpatialOptions.BUFFER);
    // The centre of an animal with m captures is known to σ/√m.
    crowding = Math.max(1, Math.sqrt((double) data.records() / (double) data.observed() / 3.5));
  }

  /** Returns the fit on the first mask, at the first guess. */
  SpatialFit guess() {
    double[] start = Guess.starts(detection, spread).get(0);
    return new SpatialFit(
        this,
        integrator(start, grid(start, 0, buffer)),
        start,
        new double[start.length][start.length]);
  }

  /**
   * Returns the fit near the maximum of the likelihood.
   *
   * @throws NotEstimableException if there is none, or no mask settles it
   */
  SpatialFit maximum() {
    List<double[]> starts = Guess.starts(detection, spread);
    return settle(starts, Prior.around(starts.get(0), VAGUE));
  }

  /** A posterior as a normal distribution, with the log of its marginal likelihood. */
  public record Mode(SpatialFit fit, double logEvidence) {}

  /**
   * Returns the mode of a posterior.
   *
   * @param similar a fit of the same curve to start from
   * @throws NotEstimableException if there is none, or no mask settles it
   */
  public Mode posterior(Prior prior, Optional<SpatialFit> similar) {
    SpatialFit near =
        settle(
            similar
                .map(
                    fit ->
                        List.of(
                            detection.start(fit.detection().keyValues(fit.eta()), fit.eta()[0])))
                .orElseGet(() -> Guess.starts(detection, spread)),
            prior);
    Laplace exact =
        Laplace.of(prior.times(near.integrator, false), near.eta())
            .orElseThrow(MaskSearch::unconverged);
    return new Mode(near.at(exact.mode(), exact.covariance()), exact.logEvidence());
  }

  private static NotEstimableException unconverged() {
    return new NotEstimableException("The fit did not converge, so it gives no estimate.");
  }

  private SpatialFit settle(List<double[]> starts, Prior prior) {
    List<double[]> from = starts;
    int refinements = 0;
    for (int round = 0; round < MOST_ROUNDS && refinements <= MOST_REFINEMENTS; round++) {
      Integrator integrator = integrator(from.get(0), grid(from.get(0), refinements, buffer));
      LogDensity density = prior.times(integrator, true);
      Laplace best =
          from.stream()
              .flatMap(start -> Laplace.of(density, start).stream())
              .max(Comparator.comparingDouble(found -> density.at(found.mode())))
              .orElseThrow(MaskSearch::unconverged);
      double[] eta = best.mode();
      SpatialFit fit = new SpatialFit(this, integrator, eta, best.covariance());
      Mask.Grid grid = integrator.mask.grid;
      FitLog.of(options, detection.key.key().descriptor().id())
          .debug(
              () ->
                  grid
                      + " of "
                      + integrator.mask.tiles.size()
                      + " tiles gave "
                      + Arrays.toString(detection.reported(eta)));
      if (suits(grid, eta, refinements)) {
        requireFiniteRange(eta);
        if (Math.abs(change(fit, grid(eta, ++refinements, buffer))) < TOLERANCE) {
          return fit;
        }
      }
      from = List.of(eta);
    }
    throw new NotEstimableException(
        "Density did not converge as the buffer grew and the grid became finer. Give --buffer or --habitat, or another detection function.");
  }

  // Under a tail such as 1/d², density falls towards 0 as the buffer grows.
  private void requireFiniteRange(double[] eta) {
    Falloff curve = widest(eta);
    if (Double.isInfinite(buffer)
        && detection.data.layout().habitat().isEmpty()
        && curve.reach(0.05) > WIDEST * curve.width()) {
      throw new NotEstimableException(
          "The fitted curve has so long a tail that density keeps falling as the buffer grows, and does not converge. Give --buffer or --habitat.");
    }
  }

  /** Tells whether a grid is about as fine and as wide as a curve needs. */
  boolean suits(Mask.Grid grid, double[] eta, int refinements) {
    Mask.Grid wanted = grid(eta, refinements, buffer);
    return grid.cell() < SLACK * wanted.cell() && SLACK * grid.reach() > wanted.reach();
  }

  /** Returns the change in ln D on another grid, after one Newton's step towards the fit there. */
  double change(SpatialFit fit, Mask.Grid other) {
    double[] eta = fit.eta();
    Evaluation before = fit.integrator.at(eta);
    Evaluation after = integrator(eta, other).at(eta);
    double[] pull = after.score.clone();
    Matrices.add(pull, -1, before.score);
    return Math.log(after.density / before.density)
        + Matrices.dot(after.densitySlope, Matrices.times(fit.covariance(), pull));
  }

  Mask.Grid grid(double[] eta, int refinements, double limit) {
    Falloff widest = widest(eta);
    Falloff narrowest = detection.kinds() == 1 ? widest : falloff(eta, -1);
    double width = narrowest.width();
    if (width > FLAT * Box.around(detection.data.layout().places()).diagonal()) {
      throw new NotEstimableException(
          "Captures do not become rarer with distance, so the traps cover too little ground to show how far animals range.");
    }
    double cell = Math.max(width / 16, Math.min(width / 3, 0.55 * narrowest.slope())) / crowding;
    return new Mask.Grid(
        Math.min(cell, limit / 2) * Math.pow(FINER, refinements),
        2 * widest.width(),
        Math.min(
            widest.reach(TAIL * Math.pow(FARTHER, refinements)),
            WIDEST * widest.width() * Math.pow(4, refinements)),
        limit);
  }

  Integrator integrator(double[] eta, Mask.Grid grid) {
    return new Integrator(
        terms, new Mask(detection.data.layout(), grid), widest(eta), eta, options);
  }

  Falloff widest(double[] eta) {
    return falloff(eta, 1);
  }

  private Falloff falloff(double[] eta, int direction) {
    int kind =
        IntStream.range(0, detection.kinds())
            .boxed()
            .max(Comparator.comparingDouble(each -> direction * detection.stretch(each, eta)))
            .orElseThrow();
    return new Falloff(detection.curve(kind, eta), spread);
  }
}
