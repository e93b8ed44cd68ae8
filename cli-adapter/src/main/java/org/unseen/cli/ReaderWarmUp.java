package org.unseen.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.unseen.core.Options;
import org.unseen.io.read.Readers;

/** Links the readers' code on a second thread, while the first sets up the command. */
final class ReaderWarmUp {
  private static final String TABLE = "id,y1,y2,mass\na,1,0,2.5\nb,1,1,3\nc,0,1,4\n";

  private ReaderWarmUp() {}

  /**
   * Starts, if the command reads a file. Join it before reading, so that no two threads initialise
   * those classes.
   */
  static CompletableFuture<?> start(String... arguments) {
    return arguments.length > 1 && List.of("estimate", "describe").contains(arguments[0])
        ? CompletableFuture.runAsync(
            () ->
                Readers.read(
                    new ByteArrayInputStream(TABLE.getBytes(StandardCharsets.UTF_8)),
                    "",
                    Options.defaults()))
        : CompletableFuture.completedFuture(null);
  }
}
