package org.unseen.core.spi;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.Curve;

/** A type of confidence interval for N. */
public interface IntervalMethod {
  /** Returns what the interval is. Its id is the interval's type. */
  Descriptor<Data> descriptor();

  /**
   * Returns the two-sided limits at a level, or nothing if this type does not apply to the method.
   * The framework makes one-sided intervals from these.
   */
  Optional<Limits> limits(Estimation estimation, double level, Options options);

  /**
   * The limits of an interval.
   *
   * @param lower the lower limit
   * @param upper the upper limit, which may be infinite
   * @param notes what the user should know, such as the replicates that failed
   * @param curves points for figures, where {@link Options#CURVES} asks for them
   */
  record Limits(double lower, double upper, List<String> notes, List<Curve> curves) {
    /** Copies the lists. */
    public Limits {
      notes = List.copyOf(notes);
      curves = List.copyOf(curves);
    }

    /** Creates limits with nothing to add. */
    public Limits(double lower, double upper) {
      this(lower, upper, List.of(), List.of());
    }
  }
}
