package org.unseen.web;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets a few requests read data at a time. Trying the answers to a question can take long, so a
 * page's newer request ends its older ones.
 */
final class Readings {
  private static final int AT_ONCE = 2;
  private static final int PATIENCE_SECONDS = 60;

  /** A piece of work that reads data. */
  interface Reading {
    Reply reply() throws IOException;
  }

  /**
   * The place of a request among those of its page.
   *
   * @param page what the page calls itself, or empty text if no other request replaces this one
   * @param number which of its requests this is
   */
  record Turn(String page, long number) {
    static final Turn ALONE = new Turn("", 0);

    /** Takes text such as {@code 5f3a.12}. */
    static Turn of(String text) {
      int dot = text.indexOf('.');
      return text.matches("[\\w-]+\\.\\d{1,18}")
          ? new Turn(text.substring(0, dot), Long.parseLong(text.substring(dot + 1)))
          : ALONE;
    }
  }

  private final Semaphore places = new Semaphore(AT_ONCE);
  private final Map<Thread, Turn> current = new HashMap<>();

  /** Returns the reply of some work or, if a newer request ended it, one that holds nothing. */
  Reply inTurn(Turn turn, Reading reading) throws IOException {
    enter(turn);
    try {
      Reply reply = whenFree(reading);
      if (leave()) {
        return reply;
      }
    } catch (InterruptedException e) {
      leave();
    } catch (IOException | RuntimeException | Error e) {
      if (leave()) {
        throw e;
      }
    }
    return Reply.json(out -> {});
  }

  private Reply whenFree(Reading reading) throws IOException, InterruptedException {
    if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new Refusal(429, "Other files are still being read. Try again in a moment.");
    }
    try {
      return reading.reply();
    } finally {
      places.release();
    }
  }

  private synchronized void enter(Turn turn) {
    current.forEach(
        (thread, other) -> {
          if (other.page.equals(turn.page) && other.number < turn.number) {
            thread.interrupt();
          }
        });
    current.put(Thread.currentThread(), turn);
  }

  // Tells whether the work was left alone. An interrupt must not go on to close the connection.
  private synchronized boolean leave() {
    current.remove(Thread.currentThread());
    return !Thread.interrupted();
  }
}
