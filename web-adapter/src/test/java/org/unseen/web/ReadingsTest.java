package org.unseen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ReadingsTest {
  private static final Reply READ = Reply.of(Reply.Kind.CSV, "read");

  @Test
  void onlyANewerRequestOfTheSamePageEndsAReading() throws Exception {
    Readings readings = new Readings();
    CountDownLatch begun = new CountDownLatch(1);
    FutureTask<Reply> slow =
        new FutureTask<>(
            () ->
                readings.inTurn(
                    Readings.Turn.of("a.2"),
                    () -> {
                      begun.countDown();
                      while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                      }
                      // What an interrupted reader says of the data is not to be believed.
                      return READ;
                    }));
    Thread thread = new Thread(slow);
    thread.start();
    begun.await();

    for (String turn : List.of("a.1", "b.3", "")) {
      assertThat(readings.inTurn(Readings.Turn.of(turn), () -> READ)).isEqualTo(READ);
      assertThat(thread.isInterrupted() || slow.isDone()).isFalse();
    }
    assertThat(readings.inTurn(Readings.Turn.of("a.3"), () -> READ)).isEqualTo(READ);
    assertThat(slow.get().body()).isEqualTo("{}");
  }
}
