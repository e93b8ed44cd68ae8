package org.unseen.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.core.result.Detail;
import org.unseen.io.document.Numerals;

/** Writes one JSON document. A number that is not finite becomes null. */
final class JsonWriter {
  static final int SCHEMA = 1;

  interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator out;

  private JsonWriter(JsonGenerator out) {
    this.out = out;
  }

  static String document(Fields<JsonWriter> fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(text)
            .useDefaultPrettyPrinter()) {
      out.writeStartObject();
      out.writeNumberField("schema", SCHEMA);
      fields.write(new JsonWriter(out));
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  JsonWriter text(String key, @Nullable String value) throws IOException {
    out.writeStringField(key, value);
    return this;
  }

  JsonWriter count(String key, long value) throws IOException {
    out.writeNumberField(key, value);
    return this;
  }

  JsonWriter number(String key, double value) throws IOException {
    if (!Double.isFinite(value)) {
      out.writeNullField(key);
    } else if (Numerals.whole(value)) {
      count(key, (long) value);
    } else {
      out.writeNumberField(key, value);
    }
    return this;
  }

  JsonWriter counts(String key, long[] values) throws IOException {
    out.writeFieldName(key);
    out.writeArray(values, 0, values.length);
    return this;
  }

  JsonWriter texts(String key, List<String> values) throws IOException {
    out.writeFieldName(key);
    out.writeArray(values.toArray(String[]::new), 0, values.size());
    return this;
  }

  <T> JsonWriter object(String key, @Nullable T item, Fields<T> fields) throws IOException {
    if (item == null) {
      out.writeNullField(key);
    } else {
      out.writeObjectFieldStart(key);
      fields.write(item);
      out.writeEndObject();
    }
    return this;
  }

  <T> JsonWriter objects(String key, List<T> items, Fields<T> fields) throws IOException {
    out.writeArrayFieldStart(key);
    for (T item : items) {
      out.writeStartObject();
      fields.write(item);
      out.writeEndObject();
    }
    out.writeEndArray();
    return this;
  }

  void details(List<Detail> details) throws IOException {
    for (Detail detail : details) {
      if (detail instanceof Detail.Value figure) {
        number(figure.name(), figure.value());
      } else if (detail instanceof Detail.Text word) {
        text(word.name(), word.text());
      } else if (detail instanceof Detail.Table table) {
        objects(table.name(), table.rows(), this::details);
      }
    }
  }
}
