package org.unseen.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Version;
import org.unseen.io.read.ReadOptions;

/**
 * A saved analysis that has met its files again.
 *
 * @param options its options and, if the reader would now guess otherwise, those of its schema
 * @param warnings why its numbers may differ, other than that a file has changed
 */
public record Reopened(Map<String, String> options, List<String> warnings) {
  /**
   * Finds the options that read the files as they were read when the analysis was saved. Stating a
   * role ends the reader's warnings about it, so the schema is stated only where it has to be.
   */
  public static Reopened of(
      Catalogue catalogue, SavedAnalysis saved, Function<String, Path> paths) {
    Function<Map<String, String>, Inspection> reading =
        options ->
            Inspection.of(
                catalogue,
                new DataFiles(saved.data(), paths),
                new OptionParser(catalogue).parse(saved.withFiles(options), false));
    List<String> warnings = new ArrayList<>();
    if (!saved.version().equals(Version.current())) {
      warnings.add(
          "This analysis was saved by Unseen "
              + saved.version()
              + ", and this is "
              + Version.current()
              + ", whose recommended answer may differ.");
    }
    SavedSchema schema = saved.schema();
    Inspection unaided = reading.apply(saved.options());
    if (schema.describes(unaided)) {
      return new Reopened(saved.options(), warnings);
    }
    Map<String, String> stated = new LinkedHashMap<>(saved.options());
    stated.putIfAbsent(Options.DESIGN.name(), schema.design());
    String roles = schema.stated(unaided);
    if (!roles.isEmpty()) {
      stated.merge(ReadOptions.ROLES.name(), roles, (own, all) -> all + "," + own);
    }
    Map<String, String> shaped = new LinkedHashMap<>(stated);
    if (!schema.layout().isEmpty()) {
      shaped.putIfAbsent(ReadOptions.LAYOUT.name(), schema.layout());
    }
    Optional<Map<String, String>> same =
        Stream.of(stated, shaped)
            .filter(options -> schema.describes(reading.apply(options)))
            .findFirst();
    warnings.add(
        same.isPresent()
            ? "The data would now be read otherwise, so the design and the roles that were saved have been stated."
            : "The data are not read as they were when this analysis was saved. Check the design and the role of each column.");
    return new Reopened(same.orElse(saved.options()), warnings);
  }
}
