package org.unseen.application;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;

/** A saved analysis as JSON. This is a stored format: every later release must read it. */
public final class SavedFormat {
  private static final int FORMAT = 1;
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private interface Part {
    void read(String key) throws IOException;
  }

  private final JsonParser in;
  private final String source;

  private SavedFormat(JsonParser in, String source) {
    this.in = in;
    this.source = source;
  }

  public static String write(SavedAnalysis saved) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      out.writeStartObject();
      out.writeNumberField("format", FORMAT);
      out.writeStringField("version", saved.version());
      out.writeArrayFieldStart("files");
      for (SavedAnalysis.File file : saved.files()) {
        out.writeStartObject();
        out.writeStringField("use", Option.text(file.use()));
        out.writeStringField("name", file.name());
        out.writeStringField("sha256", file.sha256());
        if (file.text().isPresent()) {
          out.writeStringField("text", file.text().get());
        }
        out.writeEndObject();
      }
      out.writeEndArray();
      out.writeObjectFieldStart("schema");
      out.writeStringField("design", saved.schema().design());
      out.writeStringField("layout", saved.schema().layout());
      out.writeObjectFieldStart("roles");
      for (Map.Entry<ColumnRole, List<String>> role : saved.schema().roles().entrySet()) {
        out.writeFieldName(Option.text(role.getKey()));
        out.writeArray(role.getValue().toArray(String[]::new), 0, role.getValue().size());
      }
      out.writeEndObject();
      out.writeEndObject();
      out.writeObjectFieldStart("options");
      for (Map.Entry<String, String> option : saved.options().entrySet()) {
        out.writeStringField(option.getKey(), option.getValue());
      }
      out.writeEndObject();
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /**
   * Reads a saved analysis.
   *
   * @param name what messages call the file
   * @throws InputException if it is not one, holds anything unknown, or is of a later format
   */
  public static SavedAnalysis read(Path file, String name) {
    try {
      // A later format may differ anywhere, so its number is looked for first.
      try (JsonParser in = JSON.createParser(Files.newInputStream(file))) {
        new SavedFormat(in, name).requireFormat();
      }
      try (JsonParser in = JSON.createParser(Files.newInputStream(file))) {
        return new SavedFormat(in, name).analysis();
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          place(name, e.getLocation())
              + ": This is not a saved analysis, or it is damaged. Save it again from the page.",
          e);
    } catch (IOException e) {
      throw new InputException(name + ": This file cannot be read. Check its name.", e);
    }
  }

  private void requireFormat() throws IOException {
    List<String> stated = new ArrayList<>();
    in.nextToken();
    object(
        key -> {
          if (key.equals("format")) {
            stated.add(in.getText());
          }
          in.skipChildren();
        });
    if (stated.isEmpty() || in.nextToken() != null) {
      throw fault("This is not a saved analysis");
    }
    if (!stated.get(0).equals(Integer.toString(FORMAT))) {
      throw new InputException(
          source
              + ": This analysis has the format "
              + stated.get(0)
              + ", and this version of Unseen reads the format "
              + FORMAT
              + ". Open it with the version that saved it, or a later one.");
    }
  }

  private SavedAnalysis analysis() throws IOException {
    Map<String, String> texts = new HashMap<>();
    List<SavedAnalysis.File> files = new ArrayList<>();
    List<SavedSchema> schema = new ArrayList<>();
    Map<String, String> options = new LinkedHashMap<>();
    in.nextToken();
    object(
        key -> {
          switch (key) {
            case "files" -> array(unused -> files.add(file(files)));
            case "schema" -> schema.add(schema());
            case "options" -> object(name -> options.put(option(name), text()));
            default -> texts.put(known(key, "format", "version"), text());
          }
        });
    if (schema.isEmpty() || files.stream().noneMatch(file -> file.use() == FileUse.DATA)) {
      throw fault("A saved analysis needs a schema and a file of data");
    }
    return new SavedAnalysis(required(texts, "version"), files, schema.get(0), options);
  }

  private String option(String name) {
    if (FileUse.named(name).isPresent()) {
      throw fault("The option '" + name + "' names a file, and belongs among the files");
    }
    return name;
  }

  private SavedAnalysis.File file(List<SavedAnalysis.File> earlier) throws IOException {
    Map<String, String> texts = new HashMap<>();
    object(key -> texts.put(known(key, "use", "name", "sha256", "text"), text()));
    String name = required(texts, "name");
    String word = required(texts, "use");
    FileUse use =
        FileUse.named(word).orElseThrow(() -> fault("A file cannot have the use '" + word + "'"));
    // A file that someone else saved must not reach into other folders.
    if (!name.matches("[^/\\\\:\\p{Cntrl}]+") || name.matches("\\.+")) {
      throw fault("The name '" + name + "' must be that of a file in the same folder");
    }
    if (earlier.stream()
        .anyMatch(file -> file.name().equals(name) || (use != FileUse.DATA && file.use() == use))) {
      throw fault("The file '" + name + "' repeats the name or the use of another");
    }
    return new SavedAnalysis.File(
        use, name, required(texts, "sha256"), Optional.ofNullable(texts.get("text")));
  }

  private SavedSchema schema() throws IOException {
    Map<String, String> texts = new HashMap<>();
    Map<ColumnRole, List<String>> roles = new LinkedHashMap<>();
    object(
        key -> {
          if (key.equals("roles")) {
            object(
                word -> {
                  List<String> names = new ArrayList<>();
                  roles.put(role(word), names);
                  array(unused -> names.add(text()));
                });
          } else {
            texts.put(known(key, "design", "layout"), text());
          }
        });
    return new SavedSchema(required(texts, "design"), required(texts, "layout"), roles);
  }

  private ColumnRole role(String word) {
    return Stream.of(ColumnRole.values())
        .filter(role -> Option.text(role).equals(word))
        .findFirst()
        .orElseThrow(() -> fault("There is no role '" + word + "'"));
  }

  private void object(Part each) throws IOException {
    if (!in.hasToken(JsonToken.START_OBJECT)) {
      throw fault("An object in braces is needed here");
    }
    for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
      in.nextToken();
      each.read(key);
    }
  }

  private void array(Part each) throws IOException {
    if (!in.hasToken(JsonToken.START_ARRAY)) {
      throw fault("A list in brackets is needed here");
    }
    while (in.nextToken() != JsonToken.END_ARRAY) {
      each.read("");
    }
  }

  private String text() throws IOException {
    if (!in.currentToken().isScalarValue() || in.hasToken(JsonToken.VALUE_NULL)) {
      throw fault("Text in quotes is needed here");
    }
    return in.getText();
  }

  private String known(String key, String... keys) {
    if (!List.of(keys).contains(key)) {
      throw fault("The key '" + key + "' is not known");
    }
    return key;
  }

  private String required(Map<String, String> texts, String key) {
    return Optional.ofNullable(texts.get(key))
        .orElseThrow(() -> fault("The key '" + key + "' is missing"));
  }

  private InputException fault(String what) {
    return new InputException(
        place(source, in.currentTokenLocation())
            + ": "
            + what
            + ". Mend the file, or save it again from the page.");
  }

  private static String place(String name, @Nullable JsonLocation at) {
    return at == null || at.getLineNr() < 1 ? name : name + ", line " + at.getLineNr();
  }
}
