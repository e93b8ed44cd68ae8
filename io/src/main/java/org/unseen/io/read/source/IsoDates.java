package org.unseen.io.read.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A workbook in which cells of the type "d", ISO dates, are typed as text. The format allows them,
 * and fastexcel refuses them. One that has any is copied to a temporary file.
 */
final class IsoDates implements AutoCloseable {
  private static final String TYPE = " t=\"d\"";

  private final Path file;
  private final boolean temporary;

  IsoDates(Path original) throws IOException {
    try (ZipFile zip = new ZipFile(original.toFile())) {
      temporary = copy(zip, null);
      file = temporary ? Files.createTempFile("unseen-", ".xlsx") : original;
      if (temporary) {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
          copy(zip, out);
        } catch (IOException | RuntimeException e) {
          Files.delete(file);
          throw e;
        }
      }
    }
  }

  // Goes through the parts whose sizes were checked, tag by tag, and tells whether a cell has the
  // type.
  private static boolean copy(ZipFile zip, @Nullable ZipOutputStream out) throws IOException {
    boolean found = false;
    for (ZipEntry part : Collections.list(zip.entries())) {
      boolean wanted =
          out == null
              ? part.getName().matches(".*/worksheets/[^/]*\\.xml")
              : part.getName().matches(".*\\.(xml|rels)");
      if (!wanted) {
        continue;
      }
      if (out != null) {
        out.putNextEntry(new ZipEntry(part.getName()));
      }
      try (InputStream in = zip.getInputStream(part)) {
        String held = "";
        for (boolean more = true; more; ) {
          byte[] block = in.readNBytes(1 << 16);
          more = block.length > 0;
          String text = held + new String(block, StandardCharsets.ISO_8859_1);
          int end = more ? Math.max(0, text.lastIndexOf('<')) : text.length();
          held = text.substring(end);
          found |= text.contains(TYPE);
          if (out != null) {
            out.write(
                text.substring(0, end)
                    .replaceAll("(<(?:\\w+:)?c\\b[^<>]*)" + TYPE, "$1 t=\"str\"")
                    .getBytes(StandardCharsets.ISO_8859_1));
          }
        }
      }
    }
    return found;
  }

  Path file() {
    return file;
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(file);
    }
  }
}
