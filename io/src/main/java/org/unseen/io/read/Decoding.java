package org.unseen.io.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.unseen.core.InputException;
import org.unseen.core.Options;

/** Bytes to text, by the byte-order mark, else as UTF-8, else as Windows-1252. */
final class Decoding {
  private Decoding() {}

  static String text(byte[] bytes, String source, Options options, Set<String> notes) {
    int lead = bytes.length < 2 ? 0 : ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    Charset charset =
        (lead == 0xFFFE || lead == 0xFEFF)
            ? StandardCharsets.UTF_16
            : options.get(ReadOptions.ENCODING);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (options.has(ReadOptions.ENCODING)) {
        throw new InputException(
            source + ": This is not " + charset + " text. Give another --encoding.", e);
      }
      notes.add(
          "The file is not UTF-8, so it was read as Windows-1252. --encoding overrules this.");
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          source
              + ": This is not a text file. Save a workbook as CSV, or give --encoding UTF-16LE for such text with no byte-order mark.");
    }
    return text.replace("\uFEFF", "")
        .replace('\u00A0', ' ')
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
