package org.unseen.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Options;
import org.unseen.core.spi.FitFindings;

/** A method's estimate of N with its standard error, or the reason why there is none. Immutable. */
public final class Estimate {
  // N counts individuals, so a smaller standard error is the rounding error of one that is 0.
  private static final double LEAST_SE = 1e-6;

  private record Spread(
      @Nullable DoubleUnaryOperator quantiles, double shareBelow, double assumed) {
    static final Spread PLAIN = new Spread(null, 0.5, 0);
  }

  private final Status status;
  private final double value;
  private final double se;
  private final List<Detail> details;
  private final List<String> notes;
  private final List<Effect> effects;
  private final Function<Options, FitFindings> findings;
  private final Spread spread;

  private Estimate(Status status, double value, double se) {
    this.status = status;
    this.value = value;
    this.se = se >= 0 && se < LEAST_SE ? 0 : se;
    details = List.of();
    notes = List.of();
    effects = List.of();
    findings = options -> FitFindings.NONE;
    spread = Spread.PLAIN;
  }

  private Estimate(
      Estimate original,
      List<Detail> details,
      List<String> notes,
      List<Effect> effects,
      Function<Options, FitFindings> findings,
      Spread spread) {
    status = original.status;
    value = original.value;
    se = original.se;
    this.details = details;
    this.notes = notes;
    this.effects = effects;
    this.findings = findings;
    this.spread = spread;
  }

  /**
   * Returns an estimate. One that is not a finite number becomes {@link Status#NOT_ESTIMABLE}.
   *
   * @param se its standard error, or NaN if there is none
   */
  public static Estimate of(double value, double se) {
    return finite(Status.OK, value, se);
  }

  /** Returns an estimate on an edge, such as N = n, with a note that names the edge. */
  public static Estimate boundary(double value, double se, String note) {
    return finite(Status.BOUNDARY, value, se).withNote(note);
  }

  /** Returns the finding that the estimate is infinite. */
  public static Estimate unbounded(String reason) {
    return new Estimate(Status.UNBOUNDED, Double.NaN, Double.NaN).withNote(reason);
  }

  /** Returns the finding that these data give no estimate. */
  public static Estimate notEstimable(String reason) {
    return new Estimate(Status.NOT_ESTIMABLE, Double.NaN, Double.NaN).withNote(reason);
  }

  private static Estimate finite(Status status, double value, double se) {
    return Double.isFinite(value)
        ? new Estimate(status, value, se)
        : notEstimable("The method did not give a finite number for these data.");
  }

  /**
   * Returns a copy with another standard error.
   *
   * @since 0.3
   */
  public Estimate withSe(double other) {
    return new Estimate(
        new Estimate(status, value, other), details, notes, effects, findings, spread);
  }

  /** Returns a copy with one more note, a sentence for the user. */
  public Estimate withNote(String note) {
    return withNotes(List.of(note));
  }

  /** Returns a copy with more notes. */
  public Estimate withNotes(List<String> more) {
    return more.isEmpty()
        ? this
        : new Estimate(this, details, joined(notes, more), effects, findings, spread);
  }

  /** Returns a copy with one more figure. */
  public Estimate withDetail(String name, double figure) {
    return withDetails(List.of(new Detail.Value(name, figure)));
  }

  /** Returns a copy with more details. */
  public Estimate withDetails(List<Detail> more) {
    return more.isEmpty()
        ? this
        : new Estimate(this, joined(details, more), notes, effects, findings, spread);
  }

  /** Returns a copy with the quantile function of a posterior of N, for the credible interval. */
  public Estimate withQuantiles(DoubleUnaryOperator posterior) {
    return withQuantiles(posterior, 0.5);
  }

  /**
   * Returns the same with unequal tails: a given share of the interval's error lies below it.
   *
   * @since 0.2
   */
  public Estimate withQuantiles(DoubleUnaryOperator posterior, double shareBelow) {
    if (!(shareBelow > 0 && shareBelow < 1)) {
      throw new IllegalArgumentException(
          "The share below must lie between 0 and 1, not " + shareBelow);
    }
    return new Estimate(
        this, details, notes, effects, findings, new Spread(posterior, shareBelow, spread.assumed));
  }

  /**
   * Returns the share of a credible interval's error that lies below it.
   *
   * @since 0.2
   */
  public double shareBelow() {
    return spread.shareBelow;
  }

  /**
   * Returns a copy that says what share of its standard error comes from an assumption that no data
   * test. That part does not average out in a total of groups.
   *
   * @since 0.2
   */
  public Estimate withAssumedShare(double share) {
    return new Estimate(
        this,
        details,
        notes,
        effects,
        findings,
        new Spread(spread.quantiles, spread.shareBelow, Math.max(0, Math.min(1, share))));
  }

  /**
   * Returns that share, which is 0 unless the method says otherwise.
   *
   * @since 0.2
   */
  public double assumedShare() {
    return spread.assumed;
  }

  /**
   * Returns a copy that allows for one more effect.
   *
   * @since 0.2
   */
  public Estimate withEffect(Effect effect) {
    return new Estimate(this, details, notes, joined(effects, List.of(effect)), findings, spread);
  }

  /**
   * Returns the effect of a kind, if the method says that it allows for one.
   *
   * @since 0.2
   */
  public Optional<Effect> effect(Effect.Kind kind) {
    return effects.stream().filter(effect -> effect.kind() == kind).findFirst();
  }

  /**
   * Returns a copy of an estimator's estimate with what follows from it, such as density. The
   * function is given options with a two-sided level.
   *
   * @since 0.2
   */
  public Estimate withFindings(Function<Options, FitFindings> found) {
    return new Estimate(this, details, notes, effects, found, spread);
  }

  /**
   * Returns what an estimator says follows from its estimate, under some options.
   *
   * @since 0.2
   */
  public FitFindings findings(Options options) {
    return findings.apply(options);
  }

  /** Returns the quantile function of the posterior of N, if the method has one. */
  public Optional<DoubleUnaryOperator> quantiles() {
    return Optional.ofNullable(spread.quantiles);
  }

  /** Returns the estimate of N alone: infinite if it is unbounded and NaN if there is none. */
  public double point() {
    return status == Status.UNBOUNDED ? Double.POSITIVE_INFINITY : value;
  }

  /** Returns whether there is an estimate. */
  public Status status() {
    return status;
  }

  /** Returns the estimate of N, if the status has one. */
  public OptionalDouble value() {
    return status.hasEstimate() ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Returns the standard error, if there is one. */
  public OptionalDouble se() {
    return se >= 0 && Double.isFinite(se) ? OptionalDouble.of(se) : OptionalDouble.empty();
  }

  /** Returns the method's further figures. */
  public List<Detail> details() {
    return details;
  }

  /** Returns the notes. Where there is no estimate, the first says why. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return status.hasEstimate() ? value + " (se " + se + ")" : status + ": " + notes.get(0);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  /** Compares every figure and note, and any posterior at its deciles. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    List<Double> deciles =
        quantiles().stream()
            .flatMap(size -> IntStream.range(1, 10).mapToObj(k -> size.applyAsDouble(k / 10.0)))
            .toList();
    return List.of(status, value, se, details, notes, effects, deciles);
  }
}
