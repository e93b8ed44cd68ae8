package org.unseen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.unseen.core.Progress;

@Timeout(120)
class JobsTest {
  private static Result endless(Progress progress) {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    throw new CancellationException();
  }

  @Test
  void workEndsOnceItsPageHasGoneButNotAfterAReload() {
    try (Jobs jobs = new Jobs(Duration.ofSeconds(2))) {
      Jobs.Job reloaded = jobs.get(jobs.start("", JobsTest::endless));
      Jobs.Job left = jobs.get(jobs.start("", JobsTest::endless));
      reloaded.leave();
      assertThat(reloaded.standing().state()).isEqualTo(Jobs.State.RUNNING);
      left.leave();
      while (left.running()) {
        LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
      }

      assertThat(left.standing().state()).isEqualTo(Jobs.State.CANCELLED);
      assertThat(reloaded.standing().state()).isEqualTo(Jobs.State.RUNNING);
    }
  }
}
