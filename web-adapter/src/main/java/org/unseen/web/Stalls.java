package org.unseen.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Runs the server's exchanges, and ends each whose connection stalls. The JDK's server waits on a
 * channel, which an interrupt closes. Its own limits hold for the whole process, and would count
 * the time that an answer takes to work out.
 */
final class Stalls implements Executor, AutoCloseable {
  /** How long a connection may send or take nothing in the middle of an exchange. */
  static final Duration PATIENCE = Duration.ofSeconds(20);

  /** The exchanges that run at once, which is far more than the tabs of one user need. */
  static final int THREADS = 64;

  private static final int CHECKS_PER_PATIENCE = 10;
  private static final int BLOCK = 1 << 16;

  private final long patience;
  // When each thread that is waiting on its connection began to.
  private final Map<Thread, Long> waiting = new HashMap<>();
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // The check runs until the clock is shut down.
  Stalls(Duration patience) {
    this.patience = patience.toNanos();
    long step = this.patience / CHECKS_PER_PATIENCE;
    clock.scheduleWithFixedDelay(this::endStalled, step, step, TimeUnit.NANOSECONDS);
  }

  @Override
  public void execute(Runnable exchange) {
    threads.execute(
        () -> {
          waiting();
          try {
            exchange.run();
          } finally {
            working();
          }
        });
  }

  /** Says that this thread begins to wait on its connection. */
  synchronized void waiting() {
    waiting.put(Thread.currentThread(), System.nanoTime());
  }

  /** Says that this thread has what it waited for, and may take as long as it needs. */
  synchronized void working() {
    if (waiting.remove(Thread.currentThread()) == null) {
      // Its time ran out just as the wait ended.
      Thread.interrupted();
    }
  }

  private synchronized void endStalled() {
    for (Thread thread : List.copyOf(waiting.keySet())) {
      if (System.nanoTime() - waiting.getOrDefault(thread, System.nanoTime()) > patience) {
        waiting.remove(thread);
        thread.interrupt();
      }
    }
  }

  /** Gives an exchange streams that wait only so long for each block of bytes. */
  void watch(HttpExchange exchange) {
    exchange.setStreams(
        new FilterInputStream(exchange.getRequestBody()) {
          @Override
          public int read(byte[] block, int from, int length) throws IOException {
            waiting();
            try {
              return in.read(block, from, length);
            } finally {
              working();
            }
          }
        },
        new FilterOutputStream(exchange.getResponseBody()) {
          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            for (int done = 0; done < length; done += BLOCK) {
              waiting();
              out.write(bytes, from + done, Math.min(BLOCK, length - done));
            }
          }
        });
  }

  @Override
  public void close() {
    clock.shutdownNow();
    threads.shutdownNow();
  }
}
