package org.unseen.web;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.unseen.application.DataSource;
import org.unseen.core.Option;

/**
 * What the page asks about.
 *
 * @param data the main file
 * @param form the options, in which each further file has the name that the user knows it by
 * @param files where the files with those names are kept
 */
record Request(Uploads.Upload data, Map<String, String> form, Map<String, Path> files) {
  /** Takes the id of an upload, and a form that gives further files by their ids. */
  static Request of(Uploads uploads, String id, Map<String, String> sent) {
    Map<String, String> form = new LinkedHashMap<>(sent);
    Map<String, Path> files = new HashMap<>();
    for (Option<?> option : OptionFields.FILES) {
      form.computeIfPresent(
          option.name(),
          (name, upload) -> {
            Uploads.Upload further = uploads.get(upload);
            files.put(further.name().strip(), further.file());
            return further.name();
          });
    }
    return new Request(uploads.get(id), form, files);
  }

  /** Returns an uploaded file by its name, which is never used as a path. */
  Path file(String name) {
    return Optional.ofNullable(files.get(name)).orElseThrow(Refusal::unknown);
  }

  DataSource source() {
    return DataSource.file(data.file(), data.name(), this::file);
  }
}
