package org.unseen.application;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

  /** Returns the options to read and analyse with: those given, over any that the source keeps. */
  default Options complete(Options given, Catalogue catalogue) {
    return given;
  }

  /** Returns a file. */
  static DataSource file(Path file) {
    return new DataFiles(List.of(file.toString()), Path::of);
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
      return with(all, kept, all.warnings());
    };
  }

  /** Returns this source with some warnings before its own. */
  default DataSource warning(List<String> first) {
    return (options, catalogue) -> {
      Input read = read(options, catalogue);
      return with(
          read, read.groups(), Stream.concat(first.stream(), read.warnings().stream()).toList());
    };
  }

  private static Input with(Input read, List<Input.Group> groups, List<String> warnings) {
    return new Input(
        read.name(),
        read.sha256(),
        read.layout(),
        read.notes(),
        groups,
        read.design(),
        read.columns(),
        warnings);
  }
}
