package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.unseen.core.InputException;
import org.unseen.core.Options;

class TerminalProgressTest {
  private final CompletableFuture<Boolean> drawn = new CompletableFuture<>();
  private final ByteArrayOutputStream screen =
      new ByteArrayOutputStream() {
        @Override
        public void flush() {
          drawn.complete(true);
        }
      };

  private Options waiting(long millis) {
    return Options.defaults()
        .withProgress(new TerminalProgress(new PrintStream(screen, false, UTF_8), millis));
  }

  @Test
  void workThatCountsNoStepsShowsItsTimeAndLeavesAClearLineEvenIfItFails() {
    assertThatThrownBy(
            () ->
                TerminalProgress.during(
                    waiting(0),
                    () -> {
                      drawn.join();
                      throw new InputException("Refused.");
                    }))
        .hasMessage("Refused.");
    assertThat(screen.toString(UTF_8)).matches("(\rworking: \\d+ s)+\r +\r");
  }

  @Test
  void workThatEndsWithinThePatienceShowsNothing() {
    Options options = waiting(Integer.MAX_VALUE);
    String result =
        TerminalProgress.during(
            options,
            () -> {
              options.progress().update("groups", 1, 2);
              return "done";
            });
    assertThat(result).isEqualTo("done");
    assertThat(screen.size()).isZero();
  }
}
