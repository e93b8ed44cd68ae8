package org.unseen.io.read.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.InputException;
import org.unseen.core.Options;

/**
 * Content as text: by its byte-order mark or its pattern of zeros, else UTF-8, else Windows-1252.
 */
public final class Text {
  private static final int HEAD = 1 << 18;

  private final Content content;
  private final Charset charset;

  public Text(Content content, Options options, Notes notes) throws IOException {
    this.content = content;
    if (content.begins(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          content.name
              + ": This is an old or password-protected workbook. Save it as plain .xlsx or as CSV.");
    }
    Optional<Charset> known =
        marked()
            .or(
                () ->
                    options.has(ReadFlags.ENCODING)
                        ? Optional.of(options.get(ReadFlags.ENCODING))
                        : wide());
    Charset first = known.orElse(StandardCharsets.UTF_8);
    if (decodes(first)) {
      charset = first;
    } else if (known.isPresent()) {
      throw new InputException(
          content.name
              + ": This is not "
              + first
              + " text. Save it again as UTF-8, or give another --encoding.");
    } else {
      charset = Charset.forName("windows-1252");
      if (!decodes(charset)) {
        throw new InputException(
            content.name + ": This is neither UTF-8 nor Windows-1252 text. Give its --encoding.");
      }
      notes.add(
          "The file is not UTF-8, so it was read as Windows-1252. --encoding overrules this.");
    }
  }

  private Optional<Charset> marked() {
    if (content.begins(0xFF, 0xFE, 0, 0) || content.begins(0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (content.begins(0xFF, 0xFE) || content.begins(0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return content.begins(0xEF, 0xBB, 0xBF)
        ? Optional.of(StandardCharsets.UTF_8)
        : Optional.empty();
  }

  // In UTF-16, digits and separators leave a zero in every other byte.
  private Optional<Charset> wide() {
    byte[] head = content.head();
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    return 4 * Math.abs(zeros[0] - zeros[1]) > head.length
        ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  private boolean decodes(Charset candidate) throws IOException {
    try (Reader in = new InputStreamReader(content.open(), candidate.newDecoder())) {
      char[] block = new char[1 << 14];
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        for (int i = 0; i < read; i++) {
          if (block[i] == 0) {
            throw new InputException(
                content.name
                    + ": This is not a text file or an xlsx workbook. Save the table as CSV.");
          }
        }
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  public String name() {
    return content.name;
  }

  /** Opens the text past any byte-order mark. */
  public BufferedReader open() throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(content.open(), charset));
    do {
      in.mark(1);
    } while (in.read() == '\uFEFF');
    in.reset();
    return in;
  }

  /** Returns the first lines. */
  public List<String> head() throws IOException {
    List<String> lines = new ArrayList<>();
    try (BufferedReader in = open()) {
      int size = 0;
      for (String line = in.readLine();
          line != null && lines.size() < 500 && (size < HEAD || lines.size() < 5);
          line = in.readLine()) {
        lines.add(line);
        size += line.length();
      }
    }
    return lines;
  }
}
