package org.unseen.application;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.io.read.ReadOptions;

/** A saved analysis in a folder, with its files beside it. */
public final class SavedSource implements DataSource {
  private final Path file;
  private final SavedAnalysis saved;
  private List<String> warnings = List.of();

  /**
   * Opens it, and reserves it and its files so that no output replaces them.
   *
   * @throws InputException if it cannot be read, or one of its files is missing
   */
  public SavedSource(Path file, SafeFiles reserved) {
    this.file = file;
    saved = SavedFormat.read(file, file.toString());
    reserved.protect(file);
    for (SavedAnalysis.File each : saved.files()) {
      if (each.text().isPresent()) {
        continue;
      }
      // Unlike a path, this takes a name that only another system allows.
      File beside = new File(file.toAbsolutePath().toFile().getParentFile(), each.name());
      if (!beside.isFile()) {
        throw new InputException(
            file
                + ": This analysis needs the file '"
                + each.name()
                + "'. Put it in the same folder.");
      }
      reserved.protect(beside.toPath());
    }
  }

  /** Options that are given overrule the saved ones, but roles and filters add to them. */
  @Override
  public Options complete(Options given, Catalogue catalogue) {
    Reopened found = withPaths(paths -> Reopened.of(catalogue, saved, finder(paths)));
    warnings = found.warnings();
    Options own = new OptionParser(catalogue).parse(saved.withFiles(found.options()), false);
    Options all = own.with(given);
    for (Option<List<String>> list : List.of(ReadOptions.ROLES, ReadOptions.WHERE)) {
      if (own.has(list) && given.has(list)) {
        all =
            all.withText(
                list.name(), own.asText().get(list.name()) + "," + given.asText().get(list.name()));
      }
    }
    return all;
  }

  @Override
  public Input read(Options options, Catalogue catalogue) {
    return withPaths(
        paths -> {
          Map<String, String> hashes = new HashMap<>();
          for (Map.Entry<String, Path> path : paths.entrySet()) {
            hashes.put(path.getKey(), Hashes.of(path.getValue()));
          }
          return new DataFiles(saved.data(), finder(paths))
              .warning(Stream.concat(saved.changes(hashes).stream(), warnings.stream()).toList())
              .read(options, catalogue);
        });
  }

  private static Function<String, Path> finder(Map<String, Path> paths) {
    return name -> Optional.ofNullable(paths.get(name)).orElseGet(() -> Path.of(name));
  }

  private interface Use<T> {
    T of(Map<String, Path> paths) throws IOException;
  }

  // Data that the saved file itself holds are in temporary files only while they are read.
  private <T> T withPaths(Use<T> use) {
    Map<String, Path> paths = new HashMap<>();
    List<Path> temporary = new ArrayList<>();
    try {
      for (SavedAnalysis.File each : saved.files()) {
        if (each.text().isPresent()) {
          Path path = Files.createTempFile("unseen-", ".tmp");
          temporary.add(path);
          paths.put(each.name(), Files.writeString(path, each.text().get()));
        } else {
          paths.put(each.name(), file.resolveSibling(each.name()));
        }
      }
      return use.of(paths);
    } catch (IOException e) {
      throw new InputException(
          file
              + ": Its data cannot be read ("
              + e.getMessage()
              + "). Check that you may read them.",
          e);
    } finally {
      temporary.forEach(path -> path.toFile().delete());
    }
  }
}
