package org.unseen.io.json;

import java.io.IOException;
import org.unseen.core.Options;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Study;
import org.unseen.core.result.Validation;
import org.unseen.io.document.StudyFields;
import org.unseen.io.document.ValidationFields;

/** A study or a plan as JSON. */
public final class JsonStudy {
  private JsonStudy() {}

  public static String of(Study study) {
    return JsonWriter.document(json -> cells(json.text("version", study.version()), study));
  }

  public static String of(Plan plan) {
    return JsonWriter.document(
        json -> {
          json.text("version", plan.evidence().version()).details(StudyFields.answer(plan));
          cells(json, plan.evidence());
        });
  }

  public static String of(Validation validation) {
    return JsonWriter.document(
        json ->
            json.text("version", validation.version())
                .text("file", validation.source())
                .number("level", validation.level())
                .objects(
                    "scores",
                    validation.scores(),
                    score -> json.details(ValidationFields.of(score)))
                .objects(
                    "trials",
                    validation.trials(),
                    trial -> json.details(ValidationFields.of(trial)))
                .texts("notes", validation.notes()));
  }

  private static void cells(JsonWriter json, Study study) throws IOException {
    json.objects(
        "cells",
        study.cells(),
        cell -> {
          json.object("scenario", StudyFields.scenario(cell.scenario()), json::details)
              .count("seed", cell.scenario().options().get(Options.SEED))
              .details(StudyFields.totals(cell));
          json.objects(
              "answers",
              cell.answers(),
              answer -> json.text("method", answer.method()).count("runs", answer.runs()));
          json.objects(
              "results",
              cell.results(),
              result -> {
                json.details(StudyFields.estimates(result));
                json.objects(
                    "intervals",
                    result.intervals(),
                    type -> json.details(StudyFields.coverage(type)));
              });
        });
  }
}
