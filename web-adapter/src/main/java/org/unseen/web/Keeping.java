package org.unseen.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.application.Inspection;
import org.unseen.application.OptionParser;
import org.unseen.application.Reopened;
import org.unseen.application.SavedAnalysis;
import org.unseen.application.SavedFormat;
import org.unseen.application.SavedSchema;
import org.unseen.core.Catalogue;
import org.unseen.core.Option;
import org.unseen.core.Version;

/** Saves what is on the page, and opens it again. */
final class Keeping {
  private final Catalogue catalogue;
  private final Uploads uploads;

  Keeping(Catalogue catalogue, Uploads uploads) {
    this.catalogue = catalogue;
    this.uploads = uploads;
  }

  /**
   * Returns the saved analysis.
   *
   * @throws InputException if the data cannot be read
   */
  Reply save(Request request) throws IOException {
    SavedSchema schema =
        SavedSchema.of(
            Inspection.of(
                catalogue,
                request.data(),
                new OptionParser(catalogue).parse(request.options(), false)));
    List<SavedAnalysis.File> files = new ArrayList<>();
    for (Request.File file : request.files()) {
      Uploads.Upload upload = file.upload();
      files.add(
          new SavedAnalysis.File(
              file.use(),
              upload.name(),
              upload.sha256(),
              upload.typed() ? Optional.of(Files.readString(upload.file())) : Optional.empty()));
    }
    return Reply.of(
        Reply.Kind.JSON,
        SavedFormat.write(new SavedAnalysis(Version.current(), files, schema, request.form())));
  }

  /** Returns the files and options of a saved analysis or, while it lacks files, their names. */
  Reply open(Uploads.Upload upload, List<Uploads.Upload> held) throws IOException {
    SavedAnalysis saved = SavedFormat.read(upload.file(), upload.name());
    List<String> missing =
        saved.files().stream()
            .filter(file -> file.text().isEmpty() && match(file, held).isEmpty())
            .map(SavedAnalysis.File::name)
            .toList();
    if (!missing.isEmpty()) {
      return Reply.json(out -> Reply.texts(out, "missing", missing));
    }
    List<Request.File> files = new ArrayList<>();
    for (SavedAnalysis.File file : saved.files()) {
      files.add(new Request.File(file.use(), upload(file, held)));
    }
    List<Uploads.Upload> used = files.stream().map(Request.File::upload).toList();
    Reopened found = Reopened.of(catalogue, saved, name -> Uploads.find(used, name));
    return Reply.json(
        out -> {
          Reply.texts(out, "missing", List.of());
          Reply.objects(
              out,
              "files",
              files,
              file -> {
                file.upload().write(out);
                out.writeStringField("use", Option.text(file.use()));
              });
          out.writeObjectFieldStart("options");
          for (Map.Entry<String, String> option : found.options().entrySet()) {
            out.writeStringField(option.getKey(), option.getValue());
          }
          out.writeEndObject();
          Reply.texts(out, "warnings", found.warnings());
        });
  }

  // A file that was only renamed takes its old name again, as that may be the name of a list.
  private Uploads.Upload upload(SavedAnalysis.File file, List<Uploads.Upload> held)
      throws IOException {
    if (file.text().isPresent()) {
      byte[] bytes = file.text().get().getBytes(StandardCharsets.UTF_8);
      return uploads.add(file.name(), true, new ByteArrayInputStream(bytes));
    }
    Uploads.Upload found = match(file, held).orElseThrow();
    if (found.name().equals(file.name())) {
      return found;
    }
    try (InputStream in = Files.newInputStream(found.file())) {
      return uploads.add(file.name(), false, in);
    }
  }

  private static Optional<Uploads.Upload> match(
      SavedAnalysis.File file, List<Uploads.Upload> held) {
    return Stream.concat(
            held.stream().filter(upload -> upload.name().equals(file.name())),
            held.stream().filter(upload -> upload.sha256().equals(file.sha256())))
        .findFirst();
  }
}
