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
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unseen.application.Estimating;
import org.unseen.application.Inspection;
import org.unseen.application.Outcome;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Version;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.write.Chart;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/**
 * What each address does. No step of a path and no name from a request ever reaches the file
 * system.
 */
final class Routes {
  private static final Map<String, Reply.Kind> ASSETS =
      Map.of(
          "style.css",
          Reply.Kind.STYLE,
          "main.js",
          Reply.Kind.SCRIPT,
          "server.js",
          Reply.Kind.SCRIPT,
          "dom.js",
          Reply.Kind.SCRIPT,
          "table.js",
          Reply.Kind.SCRIPT,
          "fields.js",
          Reply.Kind.SCRIPT,
          "histogram.js",
          Reply.Kind.SCRIPT,
          "answer.js",
          Reply.Kind.SCRIPT);
  private static final int LONGEST_FORM = 1 << 20;
  private static final int LONGEST_NAME = 200;
  private static final int PATIENCE_SECONDS = 30;

  private final Estimating estimating;
  private final OptionFields fields;
  private final Wording wording;
  private final Uploads uploads;
  private final Jobs jobs;
  private final Semaphore readers = new Semaphore(2);

  Routes(Catalogue catalogue, Uploads uploads, Jobs jobs) {
    this.uploads = uploads;
    this.jobs = jobs;
    estimating = new Estimating(catalogue);
    fields = new OptionFields(catalogue);
    wording = new Wording(fields);
  }

  Reply answer(HttpExchange exchange, List<String> steps) throws IOException {
    String first = steps.get(0);
    String second = steps.size() > 1 ? steps.get(1) : "";
    try {
      return switch (exchange.getRequestMethod() + " " + first) {
        case "GET " -> Reply.of(Reply.Kind.PAGE, resource("index.html"));
        case "GET setup" -> setup();
        case "GET example" ->
            Reply.of(
                Reply.Kind.CSV,
                resource(
                    Stream.of(Example.values())
                        .flatMap(example -> Stream.of(example.file, example.traps))
                        .filter(file -> !file.isEmpty() && file.equals(second))
                        .findFirst()
                        .orElseThrow(Refusal::unknown)));
        case "POST data" -> upload(exchange);
        case "POST inspect" -> inspect(Request.of(uploads, second, form(exchange)));
        case "POST estimate" -> estimate(Request.of(uploads, second, form(exchange)));
        case "POST cancel" -> cancel(jobs.get(second));
        case "GET job" ->
            steps.size() > 2 ? result(jobs.get(second), steps.get(2)) : standing(jobs.get(second));
        default -> asset(exchange.getRequestMethod(), first);
      };
    } catch (InputException e) {
      throw new Refusal(400, wording.of(String.valueOf(e.getMessage())));
    }
  }

  private static Reply asset(String method, String name) throws IOException {
    Reply.Kind kind = ASSETS.get(name);
    if (kind == null || !method.equals("GET")) {
      throw Refusal.unknown();
    }
    return Reply.of(kind, resource(name));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Reply setup() {
    return Reply.json(
        out -> {
          out.writeStringField("version", Version.current());
          out.writeNumberField("largest", Uploads.LARGEST);
          Reply.texts(out, "roles", Stream.of(ColumnRole.values()).map(Option::text).toList());
          fields.write(out);
          out.writeArrayFieldStart("examples");
          for (Example example : Example.values()) {
            out.writeStartObject();
            out.writeStringField("file", example.file);
            out.writeStringField("traps", example.traps);
            out.writeStringField("title", example.title);
            out.writeStringField("summary", example.summary);
            out.writeEndObject();
          }
          out.writeEndArray();
        });
  }

  private Reply upload(HttpExchange exchange) throws IOException {
    String length = exchange.getRequestHeaders().getFirst("Content-Length");
    if (length != null && Long.parseLong(length) > Uploads.LARGEST) {
      throw Uploads.tooLarge();
    }
    String name =
        Writers.printable(
                pairs(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""))
                    .getOrDefault("name", "data"))
            .replace('\n', ' ');
    String id =
        uploads.add(
            name.substring(Math.max(0, name.length() - LONGEST_NAME)), exchange.getRequestBody());
    return Reply.json(out -> out.writeStringField("id", id));
  }

  private Reply inspect(Request request) {
    try {
      if (!readers.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new Refusal(429, "Other files are still being read. Try again in a moment.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, "Unseen is stopping.");
    }
    try {
      Options options = fields.parse(request.form());
      Inspection found =
          estimating.inspect(request.data().file(), request.data().name(), request::file, options);
      return new InspectionReply(wording)
          .of(found, estimating.histogram(request.source(), found, options));
    } finally {
      readers.release();
    }
  }

  private Reply estimate(Request request) {
    Options options = fields.parse(request.form()).with(Options.CURVES, true);
    String id =
        jobs.start(
            fields.command(request.data().name(), request.form()),
            progress -> estimating.estimate(request.source(), options.withProgress(progress)));
    return Reply.json(out -> out.writeStringField("id", id));
  }

  private Reply cancel(Jobs.Job job) {
    job.cancel();
    return standing(job);
  }

  private Reply standing(Jobs.Job job) {
    Jobs.Standing now = job.standing();
    return Reply.json(
        out -> {
          out.writeStringField("state", Option.text(now.state()));
          out.writeStringField("words", wording.of(now.words()));
          out.writeNumberField("share", Double.isNaN(now.share()) ? -1 : now.share());
          out.writeStringField("command", job.command);
          out.writeArrayFieldStart("figures");
          for (Chart chart :
              now.outcome().map(outcome -> outcome.charts().get()).orElse(List.of())) {
            out.writeArray(new String[] {chart.name(), chart.title()}, 0, 2);
          }
          out.writeEndArray();
        });
  }

  private Reply result(Jobs.Job job, String name) {
    Outcome outcome = job.standing().outcome().orElseThrow(Refusal::unknown);
    return switch (name) {
      case "view" -> Reply.of(Reply.Kind.REPORT, outcome.page().write("", wording::of));
      case "report.html" ->
          Reply.of(Reply.Kind.REPORT, outcome.page().write(job.command, UnaryOperator.identity()))
              .saved("report.html");
      case "results.csv" ->
          Reply.of(Reply.Kind.CSV, outcome.text().apply(Format.CSV)).saved("results.csv");
      case "results.json" ->
          Reply.of(Reply.Kind.JSON, outcome.text().apply(Format.JSON)).saved("results.json");
      default ->
          outcome.charts().get().stream()
              .filter(chart -> name.equals(chart.name() + ".svg"))
              .findFirst()
              .map(chart -> Reply.of(Reply.Kind.SVG, chart.svg()).saved(chart.name() + ".svg"))
              .orElseThrow(Refusal::unknown);
    };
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
