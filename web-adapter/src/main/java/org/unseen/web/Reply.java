package org.unseen.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * One response.
 *
 * @param status its HTTP status
 * @param kind what it holds
 * @param body its text
 * @param download the name to save it under, or empty text to show it
 */
record Reply(int status, Kind kind, String body, String download) {
  private static final String NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; ";

  /** A type of content, with all that a browser may do for it. */
  enum Kind {
    PAGE(
        "text/html",
        "script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; frame-src 'self'; frame-ancestors 'none'"),
    REPORT(
        "text/html",
        "style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'; sandbox allow-same-origin"),
    SCRIPT("text/javascript", "sandbox"),
    STYLE("text/css", "sandbox"),
    JSON("application/json", "sandbox"),
    CSV("text/csv", "sandbox"),
    SVG("image/svg+xml", "sandbox");

    private final String type;
    private final String policy;

    Kind(String type, String policy) {
      this.type = type;
      this.policy = policy;
    }
  }

  /** Writes the fields of one JSON object. */
  interface Content {
    void write(JsonGenerator out) throws IOException;
  }

  /** Writes the fields of the object for one thing. */
  interface Each<T> {
    void write(T thing) throws IOException;
  }

  static Reply of(Kind kind, String body) {
    return new Reply(200, kind, body, "");
  }

  static Reply json(Content fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.writeStartObject();
      fields.write(out);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(Kind.JSON, text.toString());
  }

  static Reply failure(int status, String reason) {
    return new Reply(
        status, Kind.JSON, json(out -> out.writeStringField("error", reason)).body, "");
  }

  static void texts(JsonGenerator out, String key, List<String> values) throws IOException {
    out.writeFieldName(key);
    out.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  static void numbers(JsonGenerator out, String key, List<? extends Number> values)
      throws IOException {
    out.writeFieldName(key);
    out.writeArray(values.stream().mapToDouble(Number::doubleValue).toArray(), 0, values.size());
  }

  /** Writes an array with an object for each of some things. */
  static <T> void objects(JsonGenerator out, String key, List<T> things, Each<T> fields)
      throws IOException {
    out.writeArrayFieldStart(key);
    for (T thing : things) {
      out.writeStartObject();
      fields.write(thing);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  /** Returns this reply as a file to save, under a name that needs no quoting. */
  Reply saved(String name) {
    return new Reply(status, kind, body, name);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", kind.type + "; charset=utf-8");
    headers.set("Content-Security-Policy", NOTHING + kind.policy);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (!download.isEmpty()) {
      headers.set("Content-Disposition", "attachment; filename=\"" + download + "\"");
    }
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    boolean bare = bytes.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bare ? -1 : bytes.length);
    if (!bare) {
      exchange.getResponseBody().write(bytes);
      exchange.getResponseBody().flush();
    }
  }
}
