package org.unseen.cli;

import java.io.Console;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Options;
import org.unseen.core.Progress;

/** A bar on standard error, for work that has lasted more than a second. */
final class TerminalProgress implements Progress {
  private static final long PATIENCE_MILLIS = 1000;
  private static final int WIDTH = 78;

  private final long start = System.nanoTime();
  private final PrintStream screen;
  private final long patienceMillis;
  private @Nullable ProgressBar bar;
  private boolean timeShown;
  private boolean ended;

  TerminalProgress(PrintStream screen, long patienceMillis) {
    this.screen = screen;
    this.patienceMillis = patienceMillis;
  }

  static Progress ifOnTerminal() {
    return onTerminal() ? new TerminalProgress(System.err, PATIENCE_MILLIS) : Progress.NONE;
  }

  // On Java 22 to 24 a console exists without a terminal, and only isTerminal tells.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    try {
      return System.console() != null
          && (boolean) Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /**
   * Does some work. In a terminal, the time that it has taken shows whenever it counts no steps, as
   * while it reads a file or fits one model. The line is cleared however the work ends.
   */
  static <T> T during(Options options, Supplier<T> work) {
    if (!(options.progress() instanceof TerminalProgress progress)) {
      return work.get();
    }
    Timer clock = new Timer("unseen-progress", true);
    clock.schedule(
        new TimerTask() {
          @Override
          public void run() {
            progress.tick();
          }
        },
        progress.patienceMillis,
        PATIENCE_MILLIS);
    try {
      return work.get();
    } finally {
      clock.cancel();
      progress.end();
    }
  }

  private synchronized void tick() {
    if (!ended && bar == null) {
      screen.print("\rworking: " + elapsedMillis() / 1000 + " s");
      screen.flush();
      timeShown = true;
    }
  }

  private synchronized void end() {
    ended = true;
    clear();
  }

  private void clear() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    if (timeShown) {
      screen.print("\r" + " ".repeat(WIDTH) + "\r");
      screen.flush();
      timeShown = false;
    }
  }

  private long elapsedMillis() {
    return (System.nanoTime() - start) / 1_000_000;
  }

  @Override
  public synchronized void update(String task, long done, long total) {
    if (bar == null && done < total && elapsedMillis() >= patienceMillis) {
      clear();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              // Asking for the terminal's width would start JLine, which lets Ctrl-C kill the
              // process outright.
              .setConsumer(new ConsoleProgressBarConsumer(screen, WIDTH))
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
      if (done == total) {
        clear();
      }
    }
  }
}
