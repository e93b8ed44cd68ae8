package org.unseen.application;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.io.read.Readers;

/** Where data come from. */
@FunctionalInterface
public interface DataSource {
  /** Reads the data, with the readers and the layouts of a catalogue beside the built-in ones. */
  Input read(Options options, Catalogue catalogue);

  /** Returns a file. */
  static DataSource file(Path file) {
    return file(file, file.toString());
  }

  /** Returns a file, under the name that messages use. */
  static DataSource file(Path file, String name) {
    return file(file, name, Path::of);
  }

  /** Returns the same, with a way to find the further files that options name. */
  static DataSource file(Path file, String name, Function<String, Path> beside) {
    return (options, catalogue) ->
        Readers.readWith(catalogue, file, name, options, beside, preview -> {});
  }

  /** Returns a stream, under the name that messages use. */
  static DataSource stream(InputStream in, String name) {
    return (options, catalogue) -> Readers.readWith(catalogue, in, name, options);
  }

  /** Returns the numbers seen once, twice and so on, separated by commas. */
  static DataSource frequencies(String text) {
    return (options, catalogue) -> Readers.frequencies(text, options);
  }

  /** Returns a file for each list. */
  static DataSource lists(List<Path> files) {
    return (options, catalogue) -> Readers.readLists(files, options);
  }

  /** Returns the totals of two samples. */
  static DataSource twoSamples(long marked, long caught, long recaptured) {
    return (options, catalogue) -> Readers.twoSamples(marked, caught, recaptured, options);
  }

  /** Returns this source with one of its groups alone. */
  default DataSource only(String group) {
    return (options, catalogue) -> {
      Input all = read(options, catalogue);
      List<Input.Group> kept =
          all.groups().stream().filter(each -> group.equalsIgnoreCase(each.name())).toList();
      if (kept.isEmpty()) {
        throw new InputException(
            all.name()
                + ": There is no group '"
                + group
                + "'. 'unseen describe' lists the groups.");
      }
      return new Input(
          all.name(),
          all.sha256(),
          all.layout(),
          all.notes(),
          kept,
          all.design(),
          all.columns(),
          all.warnings());
    };
  }
}
