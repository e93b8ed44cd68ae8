package org.unseen.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.unseen.core.Catalogue;
import picocli.CommandLine;

/** Has Guice make each command. The injector is built on another core while picocli starts. */
final class CommandFactory implements CommandLine.IFactory {
  private final CompletableFuture<Injector> injector = new CompletableFuture<>();

  CommandFactory(Main flags, InputStream in) {
    // Guice's generated classes slow start-up, and use sun.misc.Unsafe, of which Java 25 warns.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // So does noting where each binding was made, which only Guice's own errors show.
    System.setProperty("guice_include_stack_traces", "OFF");
    CompletableFuture<Catalogue> installed = new CompletableFuture<>();
    // The commands are needed first, and the catalogue only once their flags are parsed.
    new Thread(
            () -> {
              complete(
                  injector, () -> Guice.createInjector(new Wiring(flags, in, installed::join)));
              complete(installed, Catalogue::installed);
            })
        .start();
  }

  private static <T> void complete(CompletableFuture<T> future, Supplier<T> work) {
    try {
      future.complete(work.get());
    } catch (RuntimeException | Error e) {
      future.completeExceptionally(e);
    }
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    return Main.COMMANDS.contains(type)
        ? injector.join().getInstance(type)
        : CommandLine.defaultFactory().create(type);
  }
}
