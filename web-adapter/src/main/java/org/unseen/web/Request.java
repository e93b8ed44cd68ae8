package org.unseen.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.application.DataFiles;
import org.unseen.application.FileUse;
import org.unseen.application.SavedAnalysis;
import org.unseen.application.SavedFormat;
import org.unseen.core.Option;

/**
 * What the page asks about: some uploads, and the options.
 *
 * @param files the uploads, each with its use
 * @param form the options by name; none names a file
 * @param saved the saved analysis that they were opened from, if any
 */
record Request(List<File> files, Map<String, String> form, Optional<SavedAnalysis> saved) {
  /** One upload, with what it is for. */
  record File(FileUse use, Uploads.Upload upload) {}

  /**
   * Takes a query that gives the ids of the uploads under their uses, and a form of options.
   *
   * @throws Refusal if an upload is not held, or the form names a file
   */
  static Request of(Uploads uploads, Map<String, String> query, Map<String, String> form) {
    if (form.keySet().stream().anyMatch(name -> FileUse.named(name).isPresent())) {
      throw new Refusal(400, "A file must be uploaded, and cannot be named.");
    }
    List<File> files = new ArrayList<>();
    for (FileUse use : FileUse.values()) {
      List<Uploads.Upload> used = uploads.all(query.getOrDefault(Option.text(use), ""));
      if (use != FileUse.DATA && used.size() > 1) {
        throw new Refusal(
            400, "Only one file can be used as “" + Labels.of(Option.text(use)) + "”. Remove one.");
      }
      used.forEach(upload -> files.add(new File(use, upload)));
    }
    return new Request(
        files,
        form,
        Optional.ofNullable(query.get("saved"))
            .map(uploads::get)
            .map(upload -> SavedFormat.read(upload.file(), upload.name())));
  }

  /** Returns the data. A name finds only an upload, and is never used as a path. */
  DataFiles data() {
    List<String> names =
        files.stream()
            .filter(file -> file.use == FileUse.DATA)
            .map(file -> file.upload.name())
            .toList();
    if (names.isEmpty()) {
      throw new Refusal(400, "None of the files is used as the data. Say which one is.");
    }
    return new DataFiles(
        names, name -> Uploads.find(files.stream().map(File::upload).toList(), name));
  }

  /** Returns the options with those that name the further files. */
  Map<String, String> options() {
    Map<String, String> all = new LinkedHashMap<>();
    files.stream()
        .filter(file -> file.use != FileUse.DATA)
        .forEach(file -> all.put(Option.text(file.use), file.upload.name()));
    all.putAll(form);
    return all;
  }

  /** Returns a warning for each file that has changed since the analysis was saved. */
  List<String> changes() {
    Map<String, String> hashes = new HashMap<>();
    files.forEach(file -> hashes.put(file.upload.name(), file.upload.sha256()));
    return saved.map(analysis -> analysis.changes(hashes)).orElse(List.of());
  }

  /** Returns the arguments that give the data on the command line. */
  List<String> arguments() {
    return data().names().stream().map(name -> name.startsWith("-") ? "./" + name : name).toList();
  }
}
