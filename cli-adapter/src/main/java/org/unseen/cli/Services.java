package org.unseen.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.helpers.NOPLogger;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.io.read.Readers;

/** What the commands draw on. Guice assembles it on another core, while the flags are parsed. */
final class Services {
  private final Main flags;
  private final InputStream in;
  private final CompletableFuture<Injector> injector;

  Services(Main flags, InputStream in) {
    this.flags = flags;
    this.in = in;
    // Guice's generated classes slow start-up, and use sun.misc.Unsafe, of which Java 25 warns.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    injector =
        CompletableFuture.supplyAsync(
            () -> Guice.createInjector(new Wiring(flags)), work -> new Thread(work).start());
  }

  /** Reads a file, or standard input for "-". */
  Input read(Path file, Options options) {
    return file.toString().equals("-")
        ? Readers.read(in, "standard input", options, catalogue().readers())
        : Readers.read(file, options, catalogue().readers());
  }

  Catalogue catalogue() {
    try {
      return injector.join().getInstance(Catalogue.class);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof InputException input ? input : e;
    }
  }

  Logger log() {
    return flags.verbose() ? injector.join().getInstance(Logger.class) : NOPLogger.NOP_LOGGER;
  }
}
