package org.unseen.application;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.io.read.Readers;

/**
 * One file of data, or a file for each list.
 *
 * @param names what messages call them
 * @param paths finds each of them, and any further file that an option names
 */
public record DataFiles(List<String> names, Function<String, Path> paths) implements DataSource {
  @Override
  public Input read(Options options, Catalogue catalogue) {
    return Readers.readWith(catalogue, names, paths, options, null);
  }
}
