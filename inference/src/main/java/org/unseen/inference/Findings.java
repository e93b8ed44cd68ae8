package org.unseen.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.unseen.core.InputException;

/**
 * The outcomes of a {@link Verification}'s checks. An exception fails the check that it arose in.
 */
final class Findings {
  /** The number of values of θ at which a model is checked. */
  static final int POINTS = 12;

  /** A sound model misses by more than this many standard errors once in 150,000 runs. */
  static final double FAR = 4.5;

  private final List<Verification.Finding> all = new ArrayList<>();

  List<Verification.Finding> all() {
    return all;
  }

  void add(String check, Verification.Outcome outcome, String detail) {
    all.add(new Verification.Finding(check, outcome, detail));
  }

  void add(String check, boolean holds, String detail) {
    add(check, holds ? Verification.Outcome.PASSED : Verification.Outcome.FAILED, detail);
  }

  void guarded(String check, Runnable work) {
    try {
      work.run();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      add(check, false, "The model threw " + e);
    }
  }

  /**
   * Checks that an error, if the model lets it be measured, is within a tolerance at some points.
   */
  <P> void check(
      String check,
      String claim,
      List<P> points,
      Function<P, double[]> theta,
      Function<P, OptionalDouble> error,
      double tolerance) {
    guarded(
        check,
        () -> {
          for (P point : points) {
            OptionalDouble found = error.apply(point);
            if (found.isEmpty()) {
              add(
                  check,
                  Verification.Outcome.SKIPPED,
                  "The model gives no way to check that " + claim + ".");
              return;
            }
            if (!(found.getAsDouble() <= tolerance)) {
              all.add(failed(check, claim, found.getAsDouble(), theta.apply(point)));
              return;
            }
          }
          all.add(passed(check, claim, points.size()));
        });
  }

  static Verification.Finding passed(String check, String claim, int points) {
    return new Verification.Finding(
        check, Verification.Outcome.PASSED, "At " + points + " points, " + claim + ".");
  }

  static Verification.Finding failed(String check, String claim, double error, double[] theta) {
    return new Verification.Finding(
        check,
        Verification.Outcome.FAILED,
        String.format(
            Locale.ROOT,
            "It must hold that %s, but the error is %.3g at the parameters %s.",
            claim,
            error,
            Arrays.toString(theta)));
  }
}
