package org.unseen.io.option;

import java.util.List;
import org.unseen.core.Option;
import org.unseen.core.option.OptionSource;
import org.unseen.io.read.ReadOptions;

/** Makes the names of the options for reading known to an analysis that shares them. */
public final class ReadOptionSource implements OptionSource {
  /** Creates the provider. */
  public ReadOptionSource() {}

  @Override
  public List<Option<?>> options() {
    return ReadOptions.all();
  }
}
