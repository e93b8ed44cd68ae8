package org.unseen.core.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Input;

/** Reads a file format of your own. It is asked before the built-in formats are tried. */
public interface DataReader {
  /** Returns how it reads a file, in a sentence for the user. */
  String description();

  /**
   * Tells whether a source is in this format, from its name and up to 64 KiB of its first bytes.
   */
  boolean recognises(String name, byte[] head);

  /**
   * Returns the source's data sets, at least one.
   *
   * @throws InputException if it holds a bad value
   */
  List<Input.Group> read(InputStream in, Options options) throws IOException;

  /**
   * Returns the options that it reads, which {@code --option KEY=VALUE} then reaches.
   *
   * @since 0.2
   */
  default List<Option<?>> options() {
    return List.of();
  }
}
