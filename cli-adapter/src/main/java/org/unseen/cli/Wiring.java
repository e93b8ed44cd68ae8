package org.unseen.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.io.InputStream;
import org.slf4j.Logger;
import org.slf4j.helpers.NOPLogger;
import org.unseen.core.Catalogue;

/** Assembles the providers. Each is made on first use, after the flags have been parsed. */
final class Wiring extends AbstractModule {
  private final Main flags;
  private final InputStream in;

  Wiring(Main flags, InputStream in) {
    this.flags = flags;
    this.in = in;
  }

  @Override
  protected void configure() {
    bind(InputStream.class).toInstance(in);
  }

  @Provides
  @Singleton
  Catalogue catalogue() {
    Catalogue installed = Catalogue.installed();
    return flags.plugins().map(folder -> Plugins.add(installed, folder)).orElse(installed);
  }

  @Provides
  @Singleton
  Logger log() {
    return flags.verbose() ? VerboseLog.open() : NOPLogger.NOP_LOGGER;
  }
}
