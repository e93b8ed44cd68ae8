package org.unseen.application;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.core.Option;

/**
 * All that repeats an analysis, but for the data themselves.
 *
 * @param version the version of Unseen that saved it
 * @param files its files, of which at least one holds data
 * @param schema how they were read
 * @param options the options by name, as a user would type them; none names a file
 */
public record SavedAnalysis(
    String version, List<File> files, SavedSchema schema, Map<String, String> options) {
  /** How the name of a saved analysis ends. */
  public static final String EXTENSION = ".unseen";

  /**
   * One file.
   *
   * @param use what it is for
   * @param name its name, with no folder
   * @param sha256 the hash of its bytes
   * @param text all of it, where it was typed or pasted and so is kept nowhere else
   */
  public record File(FileUse use, String name, String sha256, Optional<String> text) {}

  /** Returns the names of the files with data. */
  public List<String> data() {
    return files.stream().filter(file -> file.use == FileUse.DATA).map(File::name).toList();
  }

  /** Returns some options together with those that name the further files. */
  public Map<String, String> withFiles(Map<String, String> others) {
    Map<String, String> all = new LinkedHashMap<>(others);
    files.stream()
        .filter(file -> file.use != FileUse.DATA)
        .forEach(file -> all.put(Option.text(file.use), file.name));
    return all;
  }

  /** Returns a warning for each file whose hash, which is given by its name, is not that saved. */
  public List<String> changes(Map<String, String> hashes) {
    return files.stream()
        .filter(file -> !hashes.getOrDefault(file.name, file.sha256).equals(file.sha256))
        .map(
            file ->
                "The file '"
                    + file.name
                    + "' has changed since this analysis was saved, so the numbers may differ from those it gave then.")
        .toList();
  }
}
