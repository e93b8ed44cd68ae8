package org.unseen.io.read.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;

/**
 * The bytes of a source, which can be read more than once. One quick pass hashes them and enforces
 * the limits on size before anything is parsed. A long stream is kept in a temporary file.
 */
public final class Content implements AutoCloseable {
  public static final long MOST_ROWS = 50_000_000;
  static final int LONGEST_LINE = 1 << 20;
  static final long LARGEST_WORKBOOK = 1L << 30;
  // Room for titles, comments and a header above the rows.
  private static final long SPARE_LINES = 1000;
  private static final int HELD = 4 << 20;
  private static final int BLOCK = 1 << 16;

  public final String name;
  private final MessageDigest digest = sha256();
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private @Nullable Path file;
  private boolean temporary;
  private byte[] head = {};
  private long size;
  private long lines;
  private int length;
  private byte previous;

  /** Creates the content of a regular file or, with no file, of a stream. */
  public Content(String name, @Nullable Path file) {
    this.name = name;
    this.file = file;
  }

  /** Makes the one pass. */
  public void load(InputStream in) throws IOException {
    boolean spools = file == null;
    head = in.readNBytes(BLOCK);
    for (byte[] block = head; block.length > 0; block = in.readNBytes(BLOCK)) {
      digest.update(block);
      size += block.length;
      if (!zipped()) {
        countLines(block);
      } else if (size > LARGEST_WORKBOOK) {
        throw Workbook.tooLarge(name);
      }
      if (spools) {
        held.writeBytes(block);
        if (held.size() > HELD) {
          spill();
        }
      }
    }
    if (temporary) {
      spill();
    }
  }

  private void countLines(byte[] block) {
    for (byte next : block) {
      if (next == '\n' || next == '\r') {
        lines += next == '\n' && previous == '\r' ? 0 : 1;
        length = 0;
      } else if (++length > LONGEST_LINE) {
        throw new InputException(
            name
                + ", line "
                + (lines + 1)
                + ": This line is longer than the limit of 1 MiB. Check that the file is a table.");
      }
      previous = next == 0 ? previous : next;
    }
    if (lines > MOST_ROWS + SPARE_LINES) {
      throw tooLong(name);
    }
  }

  public static InputException tooLong(String name) {
    return new InputException(
        name
            + ": There are more than the limit of 50 million rows. Merge equal rows, and give their number in a freq column.");
  }

  private Path spill() throws IOException {
    if (file == null) {
      file = Files.createTempFile("unseen-", ".tmp");
      temporary = true;
    }
    if (held.size() > 0) {
      Files.write(file, held.toByteArray(), StandardOpenOption.APPEND);
      held.reset();
    }
    return file;
  }

  /** Returns the first bytes, up to 64 KiB. */
  public byte[] head() {
    return head;
  }

  public boolean zipped() {
    return begins('P', 'K', 3, 4);
  }

  boolean begins(int... bytes) {
    return head.length >= bytes.length
        && IntStream.range(0, bytes.length).allMatch(i -> head[i] == (byte) bytes[i]);
  }

  public InputStream open() throws IOException {
    return file == null ? new ByteArrayInputStream(held.toByteArray()) : Files.newInputStream(file);
  }

  Path asFile() throws IOException {
    return spill();
  }

  /** Returns the hash, once. */
  public String hash() {
    return HexFormat.of().formatHex(digest.digest());
  }

  public static String hash(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary && file != null) {
      Files.deleteIfExists(file);
    }
  }
}
