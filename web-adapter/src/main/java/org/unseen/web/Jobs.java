package org.unseen.web;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.unseen.application.Plugins;
import org.unseen.core.InputException;
import org.unseen.core.Progress;

/** The analyses that are running, and the last few that have finished. */
final class Jobs implements AutoCloseable {
  static final String OUT_OF_MEMORY =
      "There is not enough memory for these data. Start Unseen with more, as in JAVA_OPTS=-Xmx8g.";
  private static final int MOST_RUNNING = 2;
  private static final int KEPT = 24;

  /** How long work goes on once its page has gone, which is time enough for a reload. */
  static final Duration GRACE = Duration.ofSeconds(30);

  /** Where a job stands. */
  enum State {
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  /**
   * What is known of a job at one moment.
   *
   * @param state where it stands
   * @param words the task that is running, or why it failed
   * @param share how much of that task is done, or NaN
   * @param result the result, once it is done
   */
  record Standing(State state, String words, double share, Optional<Result> result) {}

  /** One analysis, on a thread of its own. */
  static final class Job {
    final String command;
    private final Thread thread;
    private volatile Standing standing =
        new Standing(State.RUNNING, "", Double.NaN, Optional.empty());

    private final Duration grace;
    private final AtomicLong asked = new AtomicLong();
    private volatile boolean cancelled;

    private Job(String command, Function<Progress, Result> work, Duration grace) {
      this.grace = grace;
      this.command = command;
      thread = new Thread(() -> standing = run(work), "unseen-analysis");
      thread.setDaemon(true);
    }

    private Standing run(Function<Progress, Result> work) {
      try {
        return new Standing(
            State.DONE,
            "",
            1,
            Optional.of(
                work.apply(
                    (task, done, total) ->
                        standing =
                            new Standing(
                                State.RUNNING, task, (double) done / total, Optional.empty()))));
      } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
        // A read that is interrupted fails as a read, so the thread is asked and not the exception.
        return new Standing(
            Thread.currentThread().isInterrupted() ? State.CANCELLED : State.FAILED,
            e instanceof InputException
                ? String.valueOf(e.getMessage())
                : e instanceof OutOfMemoryError ? OUT_OF_MEMORY : defect(e),
            Double.NaN,
            Optional.empty());
      }
    }

    Standing standing() {
      asked.incrementAndGet();
      return standing;
    }

    /** Cancels the work, unless a page asks after it again soon. */
    void leave() {
      long before = asked.get();
      CompletableFuture.delayedExecutor(grace.toMillis(), TimeUnit.MILLISECONDS)
          .execute(
              () -> {
                if (asked.get() == before) {
                  cancel();
                }
              });
    }

    void cancel() {
      cancelled = true;
      thread.interrupt();
    }

    boolean running() {
      return standing.state == State.RUNNING;
    }
  }

  private final Map<String, Job> held = new LinkedHashMap<>();
  private final Duration grace;

  Jobs(Duration grace) {
    this.grace = grace;
  }

  static String defect(Throwable cause) {
    return Plugins.blame(cause)
        .orElse("A defect in Unseen stopped this: " + cause + ". Please report it.");
  }

  /** Starts some work and returns its id. The oldest finished job may go. */
  synchronized String start(String command, Function<Progress, Result> work) {
    if (held.values().stream().filter(job -> job.running() && !job.cancelled).count()
        >= MOST_RUNNING) {
      throw new Refusal(
          429, MOST_RUNNING + " analyses are already running. Wait for one, or cancel it.");
    }
    if (held.size() >= KEPT) {
      held.entrySet().stream()
          .filter(entry -> !entry.getValue().running())
          .map(Map.Entry::getKey)
          .findFirst()
          .ifPresent(held::remove);
    }
    String id = UUID.randomUUID().toString();
    Job job = new Job(command, work, grace);
    held.put(id, job);
    job.thread.start();
    return id;
  }

  synchronized Job get(String id) {
    Job job = held.get(id);
    if (job == null) {
      throw new Refusal(
          404, "This result is no longer held, as only the last " + KEPT + " are. Estimate again.");
    }
    return job;
  }

  @Override
  public synchronized void close() {
    held.values().forEach(Job::cancel);
  }
}
