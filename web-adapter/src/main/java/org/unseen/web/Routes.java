package org.unseen.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.unseen.application.SavedAnalysis;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Version;
import org.unseen.core.data.ColumnRole;

/**
 * What each address does. No step of a path and no name from a request ever reaches the file
 * system.
 */
final class Routes {
  private static final int LONGEST_FORM = 1 << 20;

  private final Wording wording;
  private final Uploads uploads;
  private final Jobs jobs;
  private final InspectionReply inspections;
  private final Work work;
  private final Keeping keeping;
  private final Readings readings = new Readings();

  Routes(Catalogue catalogue, Uploads uploads, Jobs jobs) {
    this.uploads = uploads;
    this.jobs = jobs;
    wording = new Wording(catalogue);
    inspections = new InspectionReply(catalogue, wording);
    work = new Work(catalogue, wording, jobs);
    keeping = new Keeping(catalogue, uploads);
  }

  Reply answer(HttpExchange exchange, List<String> steps) throws IOException {
    String first = steps.get(0);
    String second = steps.size() > 1 ? steps.get(1) : "";
    try {
      return switch (exchange.getRequestMethod() + " " + first) {
        case "GET " -> Reply.of(Reply.Kind.PAGE, resource("index.html"));
        case "GET setup" -> setup();
        case "GET example" -> example(second);
        case "GET template" -> template(second);
        case "POST data" -> upload(exchange);
        case "POST inspect" -> {
          Request request = request(exchange);
          yield readings.inTurn(
              Readings.Turn.of(query(exchange).getOrDefault("turn", "")),
              () -> inspections.of(request));
        }
        case "POST save" -> {
          Request request = request(exchange);
          yield readings.inTurn(Readings.Turn.ALONE, () -> keeping.save(request));
        }
        case "POST open" -> {
          List<Uploads.Upload> held = uploads.all(form(exchange).getOrDefault("files", ""));
          yield readings.inTurn(Readings.Turn.ALONE, () -> keeping.open(uploads.get(second), held));
        }
        case "POST estimate" -> started(work.estimate(request(exchange)));
        case "POST plan" -> started(work.plan(request(exchange)));
        case "POST cancel" -> done(jobs.get(second)::cancel);
        case "POST leave" -> done(jobs.get(second)::leave);
        case "GET job" ->
            steps.size() > 2
                ? jobs.get(second)
                    .standing()
                    .result()
                    .orElseThrow(Refusal::unknown)
                    .file(steps.get(2))
                : standing(jobs.get(second));
        default -> asset(exchange.getRequestMethod(), first);
      };
    } catch (InputException e) {
      throw new Refusal(400, wording.of(String.valueOf(e.getMessage())));
    }
  }

  private static Reply asset(String method, String name) throws IOException {
    if (!method.equals("GET") || !name.matches("[a-z]+\\.(js|css)")) {
      throw Refusal.unknown();
    }
    return Reply.of(name.endsWith(".js") ? Reply.Kind.SCRIPT : Reply.Kind.STYLE, resource(name));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Routes.class.getResourceAsStream(name)) {
      if (in == null) {
        throw Refusal.unknown();
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Reply example(String name) throws IOException {
    if (!Example.has(name)) {
      throw Refusal.unknown();
    }
    return Reply.of(Reply.Kind.CSV, resource(name));
  }

  private static Reply template(String name) {
    return Stream.of(Example.values())
        .flatMap(example -> Stream.ofNullable(example.templates().get(name)))
        .findFirst()
        .map(text -> Reply.of(Reply.Kind.CSV, text).saved(name))
        .orElseThrow(Refusal::unknown);
  }

  private static Reply setup() {
    return Reply.json(
        out -> {
          out.writeStringField("version", Version.current());
          out.writeNumberField("largest", Uploads.LARGEST);
          out.writeStringField("extension", SavedAnalysis.EXTENSION);
          out.writeObjectFieldStart("roles");
          for (ColumnRole role : ColumnRole.values()) {
            out.writeStringField(Option.text(role), Labels.help(role));
          }
          out.writeEndObject();
          Reply.objects(out, "examples", List.of(Example.values()), example -> example.write(out));
        });
  }

  private Reply upload(HttpExchange exchange) throws IOException {
    String length = exchange.getRequestHeaders().getFirst("Content-Length");
    if (length != null && Long.parseLong(length) > Uploads.LARGEST) {
      throw Uploads.tooLarge();
    }
    Map<String, String> query = query(exchange);
    return Reply.json(
        uploads.add(
                query.getOrDefault("name", "data"),
                query.containsKey("typed"),
                exchange.getRequestBody())
            ::write);
  }

  private static Reply started(String job) {
    return Reply.json(out -> out.writeStringField("id", job));
  }

  private static Reply done(Runnable action) {
    action.run();
    return Reply.json(out -> {});
  }

  private Reply standing(Jobs.Job job) {
    Jobs.Standing now = job.standing();
    return Reply.json(
        out -> {
          out.writeStringField("state", Option.text(now.state()));
          out.writeStringField("words", wording.of(now.words()));
          out.writeNumberField("share", Double.isNaN(now.share()) ? -1 : now.share());
          out.writeStringField("command", job.command);
          Reply.objects(
              out,
              "figures",
              now.result().map(Result::charts).orElse(List.of()),
              chart -> {
                out.writeStringField("name", chart.name());
                out.writeStringField("title", chart.title());
                out.writeStringField("caption", chart.caption());
              });
          if (now.result().isPresent()) {
            now.result().get().summary().write(out);
          }
        });
  }

  private Request request(HttpExchange exchange) throws IOException {
    return Request.of(uploads, query(exchange), form(exchange));
  }

  private static Map<String, String> query(HttpExchange exchange) {
    return pairs(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
  }

  private static Map<String, String> form(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LONGEST_FORM + 1);
    if (body.length > LONGEST_FORM) {
      throw new Refusal(413, "The options are too long.");
    }
    return pairs(new String(body, StandardCharsets.UTF_8));
  }

  private static Map<String, String> pairs(String encoded) {
    Map<String, String> pairs = new LinkedHashMap<>();
    try {
      Stream.of(encoded.split("&", -1))
          .map(pair -> pair.split("=", 2))
          .filter(pair -> pair.length == 2 && !pair[1].isEmpty())
          .forEach(
              pair ->
                  pairs.put(
                      URLDecoder.decode(pair[0], StandardCharsets.UTF_8),
                      URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, "The request is not encoded as a form.");
    }
    return pairs;
  }
}
