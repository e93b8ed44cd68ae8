package org.unseen.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.slf4j.Logger;
import org.unseen.core.Catalogue;

/** Assembles the providers. What depends on the flags is made on first use. */
final class Wiring extends AbstractModule {
  private final Main flags;
  private final Catalogue installed = Catalogue.installed();

  Wiring(Main flags) {
    this.flags = flags;
  }

  @Provides
  @Singleton
  Catalogue catalogue() {
    return flags.plugins().map(folder -> Plugins.add(installed, folder)).orElse(installed);
  }

  @Provides
  @Singleton
  Logger log() {
    return VerboseLog.open();
  }
}
