package org.unseen.io.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;

/** A study or a plan as JSON or CSV. */
final class StudyData {
  private StudyData() {}

  static String json(Study study) {
    return Json.document(json -> cells(json.text("version", study.version()), study));
  }

  static String json(Plan plan) {
    return Json.document(
        json -> {
          json.text("version", plan.evidence().version()).details(answer(plan));
          cells(json, plan.evidence());
        });
  }

  private static List<Detail> answer(Plan plan) {
    return List.of(
        new Detail.Value("cv", plan.cv()),
        new Detail.Text("measure", Option.text(plan.measure())),
        new Detail.Value("needed", plan.needed() == null ? Double.NaN : plan.needed()),
        new Detail.Text("reason", plan.reason()));
  }

  private static void cells(Json json, Study study) throws IOException {
    json.objects(
        "cells",
        study.cells(),
        cell -> {
          json.object("scenario", scenario(cell.scenario()), json::details)
              .count("seed", cell.scenario().options().get(Options.SEED))
              .details(totals(cell));
          json.objects(
              "results",
              cell.results(),
              result -> {
                json.details(estimates(result));
                json.objects("intervals", result.intervals(), type -> json.details(coverage(type)));
              });
        });
  }

  private static List<Detail> scenario(Scenario scenario) {
    List<Detail> fields = new ArrayList<>(List.of(new Detail.Text("name", scenario.name())));
    Set<String> numeric =
        Set.of(ScenarioOptions.POPULATION.name(), ScenarioOptions.OCCASIONS.name());
    scenario
        .options()
        .asText()
        .forEach(
            (name, text) -> {
              if (numeric.contains(name) && text.matches("\\d+")) {
                fields.add(new Detail.Value(name, Double.parseDouble(text)));
              } else if (!Set.of("threads", "seed", "runs", "curves").contains(name)) {
                fields.add(new Detail.Text(name, text));
              }
            });
    return fields;
  }

  private static List<Detail> totals(Study.Cell cell) {
    return List.of(
        new Detail.Value("runs", (double) cell.runs()),
        new Detail.Value("discarded", (double) cell.discarded()),
        new Detail.Value("meanPopulation", cell.meanPopulation()),
        new Detail.Value("meanObserved", cell.meanObserved()));
  }

  private static List<Detail> estimates(Study.Performance result) {
    List<Detail> fields = new ArrayList<>();
    fields.add(new Detail.Text("method", result.method()));
    fields.add(new Detail.Value("mean", result.mean()));
    add(fields, "bias", result.bias());
    add(fields, "sd", result.sd());
    add(fields, "rmse", result.rmse());
    fields.add(new Detail.Value("meanSe", result.meanSe()));
    fields.add(new Detail.Value("failed", (double) result.failed()));
    return fields;
  }

  private static List<Detail> coverage(Study.Coverage type) {
    List<Detail> fields = new ArrayList<>();
    fields.add(new Detail.Text("type", type.type()));
    fields.add(new Detail.Value("level", type.level()));
    fields.add(new Detail.Value("given", (double) type.runs()));
    fields.add(new Detail.Value("unbounded", (double) type.unbounded()));
    add(fields, "coverage", type.coverage());
    add(fields, "lowerCoverage", type.lowerCoverage());
    add(fields, "upperCoverage", type.upperCoverage());
    fields.add(new Detail.Value("meanScore", type.meanScore()));
    add(fields, "boundedScore", type.boundedScore());
    return fields;
  }

  private static void add(List<Detail> fields, String name, Study.Figure figure) {
    fields.add(new Detail.Value(name, figure.value()));
    fields.add(new Detail.Value(name + "Error", figure.error()));
  }

  static String csv(Plan plan) {
    return Csv.of(List.of(answer(plan)));
  }

  /** Returns a row for each interval of each method in each cell. */
  static String csv(Study study) {
    Study.Figure none = new Study.Figure(Double.NaN, Double.NaN);
    List<Study.Coverage> blank =
        List.of(new Study.Coverage("", Double.NaN, 0, 0, none, none, none, none));
    List<String> keys =
        study.cells().stream()
            .flatMap(cell -> scenario(cell.scenario()).stream())
            .map(Detail::name)
            .filter(name -> !Set.of("method", "interval", "level").contains(name))
            .distinct()
            .toList();
    List<List<Detail>> rows = new ArrayList<>();
    for (Study.Cell cell : study.cells()) {
      List<Detail> own = scenario(cell.scenario());
      List<Detail> settings =
          keys.stream()
              .map(
                  key ->
                      own.stream()
                          .filter(field -> field.name().equals(key))
                          .findFirst()
                          .orElse(new Detail.Text(key, "")))
              .toList();
      for (Study.Performance result : cell.results()) {
        for (Study.Coverage type : result.intervals().isEmpty() ? blank : result.intervals()) {
          rows.add(
              Stream.of(settings, totals(cell), estimates(result), coverage(type))
                  .flatMap(List::stream)
                  .toList());
        }
      }
    }
    return Csv.of(rows);
  }
}
