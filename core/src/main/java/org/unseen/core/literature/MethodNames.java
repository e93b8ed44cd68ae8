package org.unseen.core.literature;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.unseen.core.spi.Descriptor;

/** The names of methods, as they stand in a paper. */
public final class MethodNames {
  private record Name(String inSentence, String label) {
    static Name of(String line) {
      int bar = line.indexOf(" | ");
      if (bar >= 0) {
        return new Name(line.substring(0, bar), line.substring(bar + 3));
      }
      String bare =
          line.startsWith("the ") || line.startsWith("a ")
              ? line.substring(line.indexOf(' ') + 1)
              : line;
      return new Name(line, Character.toUpperCase(bare.charAt(0)) + bare.substring(1));
    }
  }

  private static final Map<String, Name> NAMES = load();

  private MethodNames() {}

  /** Returns a method's name within a sentence. */
  public static String of(Descriptor<?> method) {
    Name name = NAMES.get(method.id());
    return name == null ? "the method “" + method.description() + "”" : name.inSentence;
  }

  /** Returns a name short enough for a legend or a row. A plug-in has only its id. */
  public static String label(String id) {
    Name name = NAMES.get(id);
    return name == null ? id : name.label;
  }

  private static Map<String, Name> load() {
    try (InputStream in =
        Objects.requireNonNull(MethodNames.class.getResourceAsStream("method-names.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", 2))
          .collect(Collectors.toMap(pair -> pair[0], pair -> Name.of(pair[1])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
