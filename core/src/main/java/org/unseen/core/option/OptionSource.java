package org.unseen.core.option;

import java.util.List;
import org.unseen.core.Option;

/** Tells the catalogue of the options that a module reads, so that their names are known. */
public interface OptionSource {
  /** Returns the options. */
  List<Option<?>> options();
}
