package org.unseen.core.numeric;

import java.util.concurrent.CancellationException;

/** Ends long work when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Returns at once unless this thread is interrupted, and leaves its interrupt set.
   *
   * @throws CancellationException if it is
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped");
    }
  }
}
