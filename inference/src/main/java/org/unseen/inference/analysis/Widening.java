package org.unseen.inference.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unseen.core.Options;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.Profile;
import org.unseen.inference.interval.NormalTheory;

/**
 * Applies an {@link Allowance} to an answer and its strata. Only upper limits move. Strata and
 * their total each start from the model's own interval, so all get the allowance once.
 */
final class Widening {
  /** The type of a widened interval. */
  static final String TYPE = "allowance";

  // Beyond this many rows, each row's limit comes from a coarser sum.
  private static final int MANY_ROWS = 1000;

  private static final List<DerivedQuantity.Kind> SIZES =
      List.of(DerivedQuantity.Kind.DENSITY, DerivedQuantity.Kind.ABUNDANCE);

  private final Allowance allowance;
  private final boolean twoSided;
  private final double tail;
  private final double z;

  Widening(Allowance allowance, Options options) {
    this.allowance = allowance;
    twoSided = options.get(Options.SIDES) == Options.Sides.BOTH;
    tail = (1 - OneSided.twoSidedLevel(options)) / 2;
    z = NormalTheory.z(OneSided.twoSidedLevel(options));
  }

  /** Returns an answer with the allowance, given its method's result and any profile. */
  Recommendation of(
      Recommendation answer, MethodResult result, Supplier<Optional<Profile>> profile, long seen) {
    Double estimate = answer.estimate();
    Interval own = answer.interval();
    if (estimate == null) {
      return answer;
    }
    // A combined interval holds more than the method's own posterior or profile does.
    boolean plain = answer.quantity() == Recommendation.Quantity.POPULATION;
    Interval wide =
        widened(
            estimate,
            own,
            ModelSpread.POINTS,
            () ->
                plain && own.type().equals("credible")
                    ? result.estimate().quantiles().map(size -> ModelSpread.posterior(size, z))
                    : plain && allowance.fromProfile() && own.type().equals("lr")
                        ? profile.get().flatMap(found -> ModelSpread.profile(found, seen))
                        : Optional.empty());
    int points =
        result.abundance().size() > MANY_ROWS ? ModelSpread.POINTS / 10 : ModelSpread.POINTS;
    Function<StratumEstimate, Interval> ofRow =
        row ->
            row.interval().upper() == own.upper() && row.interval().lower() == own.lower()
                ? wide
                : widened(row.estimate(), row.interval(), points, Optional::empty);
    List<DerivedQuantity> strata =
        result.derived().stream()
            .filter(quantity -> SIZES.contains(quantity.kind()))
            .map(quantity -> OneSided.withIntervals(quantity, ofRow))
            .toList();
    return wide.equals(own)
        ? answer
        : new Recommendation(
            answer.method(),
            answer.quantity(),
            estimate,
            wide,
            answer.reason() + " " + allowance.basis() + " --allowance none leaves that out.",
            own,
            strata,
            answer.caution());
  }

  private Interval widened(
      double estimate, Interval own, int points, Supplier<Optional<ModelSpread>> exact) {
    if (!own.bounded() || !(estimate > 0)) {
      return own;
    }
    double upper =
        exact
            .get()
            .orElseGet(
                () ->
                    ModelSpread.logNormal(
                        estimate, twoSided ? own.lower() : 0, own.upper(), z, points))
            .exceeded(tail, allowance.mean());
    return upper > own.upper() ? new Interval(TYPE, own.level(), own.lower(), upper) : own;
  }
}
