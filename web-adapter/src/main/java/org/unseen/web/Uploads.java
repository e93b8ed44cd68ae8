package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.unseen.application.Hashes;
import org.unseen.core.InputException;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Writers;

/** The data that the page sent, in temporary files that only this user can read. */
final class Uploads implements AutoCloseable {
  static final long LARGEST = 200_000_000;

  /** Enough for a file for each of many lists, and for those of the earlier runs. */
  static final int KEPT = 64;

  private static final long MOST_BYTES = 8 * LARGEST;
  private static final int LONGEST_NAME = 200;

  /**
   * One upload.
   *
   * @param id what the page knows it by
   * @param name what the user calls it, which is never used as a path
   * @param typed whether it was made on the page, and so is in no file of the user's
   * @param file where it is kept
   * @param sha256 the hash of its bytes
   * @param sheets the names of its sheets, if it is a workbook
   */
  record Upload(
      String id, String name, boolean typed, Path file, String sha256, List<String> sheets) {
    void write(JsonGenerator out) throws IOException {
      out.writeStringField("id", id);
      out.writeStringField("name", name);
      out.writeBooleanField("typed", typed);
      out.writeStringField("sha256", sha256);
      Reply.texts(out, "sheets", sheets);
    }
  }

  // In the order of their last use.
  private final Map<String, Upload> held = new LinkedHashMap<>(KEPT, 1, true);
  private final Set<Path> files = new HashSet<>();

  static Refusal tooLarge() {
    return new Refusal(
        413,
        "This file is larger than the limit of 200 MB. Merge equal rows, or use the command line.");
  }

  /** Returns where the one of some uploads with a name is kept. */
  static Path find(List<Upload> uploads, String name) {
    return uploads.stream()
        .filter(upload -> upload.name.equals(name))
        .findFirst()
        .orElseThrow(Refusal::unknown)
        .file;
  }

  /** Keeps a stream's bytes. The uploads that were least lately used may go. */
  Upload add(String name, boolean typed, InputStream in) throws IOException {
    Path file = create();
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
      byte[] block = new byte[1 << 16];
      long size = 0;
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        size += read;
        if (size > LARGEST) {
          throw tooLarge();
        }
        out.write(block, 0, read);
      }
    } catch (IOException | RuntimeException e) {
      remove(file);
      throw e;
    }
    // A saved analysis names its files, and only those in its own folder.
    String plain = Writers.printable(name).replaceAll("[\\n/\\\\:]", "_");
    return keep(
        new Upload(
            UUID.randomUUID().toString(),
            plain.substring(Math.max(0, plain.length() - LONGEST_NAME)).strip(),
            typed,
            file,
            Hashes.of(file),
            sheets(file)));
  }

  private static List<String> sheets(Path file) {
    try {
      return Readers.sheets(file, "");
    } catch (InputException e) {
      // The reading of such a file is refused, and says why.
      return List.of();
    }
  }

  private synchronized Path create() throws IOException {
    Path file = Files.createTempFile("unseen-upload-", ".tmp");
    files.add(file);
    return file;
  }

  private synchronized Upload keep(Upload upload) {
    held.put(upload.id, upload);
    while (held.size() > KEPT
        || held.values().stream().mapToLong(each -> each.file.toFile().length()).sum()
            > MOST_BYTES) {
      remove(Objects.requireNonNull(held.remove(held.keySet().iterator().next())).file);
    }
    return upload;
  }

  /** Returns the uploads whose ids are separated by commas. */
  List<Upload> all(String ids) {
    return ids.isEmpty() ? List.of() : Stream.of(ids.split(",", -1)).map(this::get).toList();
  }

  synchronized Upload get(String id) {
    Upload upload = held.get(id);
    if (upload == null) {
      throw new Refusal(
          404,
          "These data are no longer held, as only the files that were used last are. Choose the file again.");
    }
    return upload;
  }

  // A file that is still being read may not go at once. It is tried again on closing.
  private synchronized void remove(Path file) {
    if (file.toFile().delete()) {
      files.remove(file);
    }
  }

  @Override
  public synchronized void close() {
    List.copyOf(files).forEach(this::remove);
    held.clear();
  }
}
