package org.unseen.core;

/**
 * Hears how far a long run of replicates has come. It is called on the thread that began the run.
 */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, done, total) -> {};

  /** Reports that {@code done} of the task's {@code total} replicates are finished. */
  void update(String task, long done, long total);
}
