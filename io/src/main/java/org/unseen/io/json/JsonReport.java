package org.unseen.io.json;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Version;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Sites;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.EstimateTable;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Report;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.result.TestResult;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.document.DataSummary;
import org.unseen.io.document.MethodFields;

/** A report as JSON, schema 1. */
public final class JsonReport {
  // A plug-in's quantity must not take the place of one of these.
  private static final Set<String> RESULT_KEYS =
      Set.of(
          "method status estimate se intervals detectionProbability logLikelihood parameterCount aic aicc basis weight parameters details notes unsuitable"
              .split(" "));

  private final JsonWriter json;

  private JsonReport(JsonWriter json) {
    this.json = json;
  }

  public static String of(Report report) {
    return JsonWriter.document(
        json -> {
          JsonReport writer = new JsonReport(json);
          json.text("version", report.version())
              .object("input", report.input(), writer::input)
              .object("options", report.options(), writer::options)
              .objects("analyses", report.analyses(), writer::analysis);
          writer.tables(report.comparison().tables());
        });
  }

  public static String of(Input input, List<DesignDescriptor> designs) {
    return JsonWriter.document(
        json -> {
          JsonReport writer = new JsonReport(json);
          json.text("version", Version.current())
              .object("input", input, writer::input)
              .objects(
                  "groups",
                  IntStream.range(0, designs.size()).boxed().toList(),
                  i -> writer.group(input.groups().get(i), designs.get(i)));
        });
  }

  /** Returns what is installed. */
  public static String listing(
      List<Descriptor<?>> methods, List<Descriptor<?>> intervals, List<DesignDescriptor> designs) {
    return JsonWriter.document(
        json ->
            json.objects("methods", methods, method -> json.details(MethodFields.of(method)))
                .objects(
                    "intervals", intervals, interval -> json.details(MethodFields.of(interval)))
                .objects(
                    "designs",
                    designs,
                    design ->
                        json.text("id", design.id()).text("description", design.description())));
  }

  private void group(Input.Group group, DesignDescriptor design) throws IOException {
    json.text("group", group.name())
        .text("design", design.id())
        .object("data", group.data(), this::data)
        .details(List.of(DataSummary.summary(group.data())));
  }

  private void input(Input input) throws IOException {
    json.text("file", input.name())
        .text("sha256", input.sha256())
        .text("layout", input.layout())
        .texts("notes", input.notes())
        .texts("warnings", input.warnings())
        .objects(
            "columns",
            input.columns(),
            column ->
                json.text("name", column.name())
                    .text("role", Option.text(column.role()))
                    .text("why", column.why()));
  }

  private void options(Options options) throws IOException {
    json.count("seed", options.get(Options.SEED)).number("level", options.get(Options.LEVEL));
    for (Map.Entry<String, String> option : options.asText().entrySet()) {
      // Threads, curves and detail change no result, and so must not change the document.
      if (!Set.of("seed", "level", "threads", "curves", "detail").contains(option.getKey())) {
        json.text(option.getKey(), option.getValue());
      }
    }
  }

  private void analysis(Analysis analysis) throws IOException {
    json.text("group", analysis.group())
        .text("design", analysis.design().id())
        .object("data", analysis.data(), this::data)
        .objects("tests", analysis.tests(), this::test)
        .objects("results", analysis.results(), result -> result(result, analysis))
        .object("recommended", analysis.recommended(), this::recommendation)
        .texts("warnings", analysis.warnings());
    tables(analysis.tables());
  }

  private void tables(List<EstimateTable> tables) throws IOException {
    for (EstimateTable table : tables) {
      json.objects(
          table.key(),
          table.rows(),
          row -> {
            json.details(row.labels());
            json.number("estimate", row.estimate())
                .number("lower", row.lower())
                .number("upper", row.upper());
          });
    }
  }

  private void data(Data data) throws IOException {
    json.text("kind", data.kind()).count("observed", data.observed());
    if (data instanceof Captures captures) {
      Frequencies f = captures.frequencies();
      json.number("occasions", f.occasions().unlimited() ? Double.NaN : f.occasions().count());
      long listed =
          captures.totalsOnly()
              ? 0
              : f.occasions().unlimited()
                  ? Math.min(f.mostTimes(), Occasions.LIMIT)
                  : f.occasions().count();
      json.counts("frequencies", LongStream.rangeClosed(1, listed).map(f::f).toArray());
      if (f.mostTimes() > listed && !captures.totalsOnly()) {
        json.objects(
            "largerCounts",
            IntStream.range(0, f.size()).filter(row -> f.times(row) > listed).boxed().toList(),
            row -> json.count("times", f.times(row)).count("frequency", f.count(row)));
      }
    } else if (data instanceof SpatialCaptures spatial) {
      TrapLayout layout = spatial.layout();
      json.count("occasions", layout.occasions())
          .count("traps", layout.traps().size())
          .count("sessions", layout.sessions().size())
          .count("captures", spatial.records())
          .count("movements", spatial.movements())
          .text("detector", Option.text(layout.detector()))
          .text("distanceUnit", layout.units().distance())
          .text("areaUnit", layout.units().area());
    } else if (data instanceof Sites sites) {
      json.count("sites", sites.sites().size()).count("visits", sites.visits());
    } else if (data instanceof Distances distances) {
      json.text("transect", Option.text(distances.transect()))
          .number("left", distances.left())
          .number("width", distances.width());
    }
  }

  private void test(TestResult test) throws IOException {
    json.text("test", test.test());
    if (test.method() != null) {
      json.text("method", test.method());
    }
    json.number("statistic", test.statistic())
        .number("df", test.df() == null ? Double.NaN : test.df())
        .number("p", test.p())
        .text("meaning", test.meaning())
        .object("details", test.details(), json::details);
  }

  private void result(MethodResult result, Analysis analysis) throws IOException {
    Estimate estimate = result.estimate();
    json.text("method", result.method())
        .text("status", Option.text(estimate.status()))
        .number("estimate", estimate.value().orElse(Double.NaN))
        .number("se", estimate.se().orElse(Double.NaN))
        .objects("intervals", result.intervals(), this::interval);
    if (analysis.unsuitable(result)) {
      json.text("unsuitable", "The population was not closed.");
    }
    ModelSummary model = result.model();
    if (model != null) {
      json.number("detectionProbability", model.detectionProbability())
          .number("logLikelihood", model.logLikelihood())
          .count("parameterCount", model.parameterCount())
          .number("aic", model.aic())
          .number("aicc", model.aicc())
          .text("basis", model.basis())
          .number("weight", model.weight())
          .objects(
              "parameters",
              model.parameters(),
              parameter ->
                  json.text("name", parameter.name())
                      .number("estimate", parameter.estimate())
                      .number("se", parameter.se()));
    }
    for (DerivedQuantity quantity : result.derived()) {
      String key = quantity.kind().key();
      strata(RESULT_KEYS.contains(key) ? key + "ByStratum" : key, quantity.rows());
    }
    json.object("details", estimate.details(), json::details).texts("notes", estimate.notes());
  }

  private void strata(String key, List<StratumEstimate> strata) throws IOException {
    json.objects(
        key,
        strata,
        row ->
            json.text("stratum", row.stratum())
                .number("estimate", row.estimate())
                .number("se", row.se())
                .text("type", row.interval().type())
                .number("lower", row.interval().lower())
                .number("upper", row.interval().upper()));
  }

  private void interval(Interval interval) throws IOException {
    json.text("type", interval.type())
        .number("level", interval.level())
        .number("lower", interval.lower())
        .number("upper", interval.upper());
  }

  private void recommendation(Recommendation answer) throws IOException {
    json.text("method", answer.method())
        .text("quantity", Option.text(answer.quantity()))
        .number("estimate", answer.estimate() == null ? Double.NaN : answer.estimate())
        .object("interval", answer.interval(), this::interval)
        .object("modelInterval", answer.modelInterval(), this::interval)
        .text("reason", answer.reason());
    for (DerivedQuantity quantity : answer.strata()) {
      strata(quantity.kind().key(), quantity.rows());
    }
  }
}
