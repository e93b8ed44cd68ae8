package org.unseen.inference.engine;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Options;

/** What happens in one method's fits, for a user who asked for a log. */
public final class FitLog {
  /** Logs nothing. */
  public static final FitLog NONE = new FitLog(null, "");

  private final System.@Nullable Logger logger;
  private final String subject;

  private FitLog(System.@Nullable Logger logger, String subject) {
    this.logger = logger;
    this.subject = subject;
  }

  /** Returns the log of a method or a design, under its id. */
  public static FitLog of(Options options, String subject) {
    return new FitLog(options.logger().orElse(null), subject);
  }

  /** Logs a message, which is built only if it is wanted. */
  public void debug(Supplier<String> message) {
    if (logger != null) {
      logger.log(System.Logger.Level.DEBUG, subject + ": " + message.get());
    }
  }

  /** Logs where a climb began and ended. */
  void climb(Supplier<double[]> start, Supplier<double[]> end, boolean converged) {
    debug(
        () ->
            "from the start "
                + Arrays.toString(start.get())
                + (converged ? ", converged at " : ", did not converge and stopped at ")
                + Arrays.toString(end.get()));
  }

  /** Logs a defect with its stack trace. */
  public void failure(Throwable defect) {
    if (logger != null) {
      logger.log(System.Logger.Level.DEBUG, subject + ": failed", defect);
    }
  }
}
