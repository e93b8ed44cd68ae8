package org.unseen.web;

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

/** The data that the page sent, in temporary files that only this user can read. */
final class Uploads implements AutoCloseable {
  static final long LARGEST = 200_000_000;
  private static final int KEPT = 8;

  /**
   * One upload.
   *
   * @param name what the user calls it, which is never used as a path
   * @param file where it is kept
   */
  record Upload(String name, Path file) {}

  // In the order of their last use.
  private final Map<String, Upload> held = new LinkedHashMap<>(KEPT, 1, true);
  private final Set<Path> files = new HashSet<>();

  static Refusal tooLarge() {
    return new Refusal(
        413,
        "This file is larger than the limit of 200 MB. Merge equal rows, or use the command line.");
  }

  /** Keeps a stream's bytes and returns their id. The upload that was least lately used may go. */
  String add(String name, InputStream in) throws IOException {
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
    return keep(new Upload(name, file));
  }

  private synchronized Path create() throws IOException {
    Path file = Files.createTempFile("unseen-upload-", ".tmp");
    files.add(file);
    return file;
  }

  private synchronized String keep(Upload upload) {
    if (held.size() == KEPT) {
      remove(Objects.requireNonNull(held.remove(held.keySet().iterator().next())).file);
    }
    String id = UUID.randomUUID().toString();
    held.put(id, upload);
    return id;
  }

  synchronized Upload get(String id) {
    Upload upload = held.get(id);
    if (upload == null) {
      throw new Refusal(
          404,
          "These data are no longer held, as only the last "
              + KEPT
              + " files are. Choose the file again.");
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
