package org.unseen.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.io.InputStream;
import java.util.function.Supplier;
import org.unseen.application.Estimating;
import org.unseen.application.OptionParser;
import org.unseen.application.Plugins;
import org.unseen.application.Simulating;
import org.unseen.core.Catalogue;

/** Assembles what the commands draw on. What depends on the flags is made on first use. */
final class Wiring extends AbstractModule {
  private final Main flags;
  private final InputStream in;
  private final Supplier<Catalogue> installed;

  Wiring(Main flags, InputStream in, Supplier<Catalogue> installed) {
    this.installed = installed;
    this.flags = flags;
    this.in = in;
  }

  @Override
  protected void configure() {
    bind(Main.class).toProvider(() -> flags);
    bind(InputStream.class).toInstance(in);
  }

  @Provides
  @Singleton
  Catalogue catalogue() {
    return flags.plugins().map(folder -> Plugins.add(installed.get(), folder)).orElseGet(installed);
  }

  @Provides
  OptionParser parser(Catalogue catalogue) {
    return new OptionParser(catalogue);
  }

  @Provides
  Estimating estimating(Catalogue catalogue) {
    return new Estimating(catalogue);
  }

  @Provides
  Simulating simulating(Catalogue catalogue) {
    return new Simulating(catalogue);
  }
}
