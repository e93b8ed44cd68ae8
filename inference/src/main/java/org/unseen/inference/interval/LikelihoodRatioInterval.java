package org.unseen.inference.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.literature.Citations;
import org.unseen.core.result.Curve;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.core.spi.Profile;

/** The N whose profile deviance is at most the χ²₁ quantile: Liu et al. (2018), eq. 5. */
public final class LikelihoodRatioInterval implements IntervalMethod {

  private static final int CURVE_POINTS = 60;

  /** Creates the provider. */
  public LikelihoodRatioInterval() {}

  @Override
  public Descriptor<Data> descriptor() {
    return Descriptor.of("lr", Data.class, "Profile likelihood ratio; the default for models")
        .withCitation(Citations.LIU);
  }

  @Override
  public Optional<Limits> limits(Estimation estimation, double level, Options options) {
    double cutoff = cutoff(level);
    return estimation
        .profile()
        .map(
            profile -> {
              double lower = profile.lower(cutoff);
              double upper = profile.upper(cutoff);
              List<String> notes = new ArrayList<>();
              if (Double.isInfinite(upper) && Double.isFinite(profile.peak())) {
                notes.add(
                    "This model cannot bound N from above: an ever larger population that is ever harder to see fits almost as well.");
              }
              double estimate = estimation.pointEstimate();
              if (estimate < lower || estimate > upper) {
                notes.add(
                    "The lr interval is that of the full likelihood over real N, and does not hold this estimate. Trust neither far.");
              }
              return new Limits(
                  lower,
                  upper,
                  notes,
                  options.get(Options.CURVES) ? curves(profile, cutoff, upper) : List.of());
            });
  }

  /** Returns the quantile of χ²₁. */
  static double cutoff(double level) {
    return Math.pow(NormalTheory.z(level), 2);
  }

  private static List<Curve> curves(Profile profile, double cutoff, double upper) {
    double from = profile.lower(2 * cutoff);
    if (!(from > 0)) {
      return List.of();
    }
    double reach = 10 * (Double.isFinite(profile.peak()) ? profile.peak() : from);
    double to =
        Math.min(
            profile.upper(2 * cutoff),
            Double.isFinite(upper) ? Math.max(reach / 5, 1.5 * upper) : reach);
    return List.of(
        new Curve(
            Curve.Kind.CUTOFF, List.of(new Curve.Point(from, cutoff), new Curve.Point(to, cutoff))),
        new Curve(
            Curve.Kind.PROFILE,
            IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(
                    i -> from * Math.pow(to / from, Math.pow((double) i / CURVE_POINTS, 1.5)))
                .mapToObj(n -> new Curve.Point(n, profile.deviance(n)))
                .filter(point -> Double.isFinite(point.y()))
                .toList()));
  }
}
