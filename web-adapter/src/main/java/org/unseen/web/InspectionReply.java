package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.application.DistanceHistogram;
import org.unseen.application.Inspection;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Question;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.read.Preview;

/** Tells the page how some data were read, or what must be settled first. */
final class InspectionReply {
  private static final int MOST_COLUMNS = 60;

  private final Wording wording;

  InspectionReply(Wording wording) {
    this.wording = wording;
  }

  Reply of(Inspection found, Optional<DistanceHistogram> histogram) {
    return Reply.json(
        out -> {
          Preview preview = found.preview().orElse(new Preview(List.of(), List.of(), 0));
          columns(out, preview, found);
          out.writeNumberField("rowCount", preview.lines());
          out.writeNumberField("columnCount", preview.header().size());
          out.writeStringField("design", found.design().map(DesignDescriptor::id).orElse(""));
          out.writeStringField(
              "summary", found.input().map(input -> wording.of(input.layout())).orElse(""));
          Reply.texts(
              out,
              "notes",
              found.input().stream()
                  .flatMap(input -> input.notes().stream())
                  .map(wording::of)
                  .toList());
          out.writeBooleanField("refused", found.refusal().isPresent());
          out.writeArrayFieldStart("questions");
          Optional<Question> asked = found.refusal().flatMap(InputException::question);
          for (String message :
              asked
                  .map(Question::text)
                  .or(() -> found.refusal().map(InputException::getMessage))
                  .map(List::of)
                  .orElseGet(() -> found.input().orElseThrow().warnings())) {
            question(
                out, message, preview.header(), asked.map(Question::choices).orElse(List.of()));
          }
          out.writeEndArray();
          out.writeNumberField("binWidth", histogram.map(DistanceHistogram::width).orElse(0.0));
          long[] counts =
              histogram.stream()
                  .flatMap(bins -> bins.counts().stream())
                  .mapToLong(Long::longValue)
                  .toArray();
          out.writeFieldName("bins");
          out.writeArray(counts, 0, counts.length);
        });
  }

  private static void columns(JsonGenerator out, Preview preview, Inspection found)
      throws IOException {
    List<Input.Column> read =
        found
            .input()
            .map(Input::columns)
            .filter(columns -> columns.size() >= preview.header().size())
            .orElse(List.of());
    out.writeArrayFieldStart("columns");
    for (int c = 0; c < Math.min(MOST_COLUMNS, preview.header().size()); c++) {
      int column = c;
      out.writeStartObject();
      out.writeStringField("name", preview.header().get(c));
      out.writeStringField("role", read.isEmpty() ? "" : Option.text(read.get(c).role()));
      out.writeStringField("why", read.isEmpty() ? "" : read.get(c).why());
      Reply.texts(out, "cells", preview.rows().stream().map(row -> row.get(column)).toList());
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private void question(
      JsonGenerator out, String message, List<String> header, List<Question.Choice> choices)
      throws IOException {
    List<List<Wording.Mention>> remedies = wording.remedies(message);
    out.writeStartObject();
    out.writeStringField("text", wording.of(message));
    Reply.texts(
        out,
        "columns",
        header.stream()
            .limit(MOST_COLUMNS)
            .filter(
                name ->
                    Stream.of(
                            "column '" + name + "'",
                            "column " + name + ":",
                            "--role " + name + "=",
                            "," + name + "=")
                        .anyMatch(message::contains))
            .toList());
    Reply.texts(
        out,
        "fields",
        remedies.stream().flatMap(List::stream).map(Wording.Mention::name).distinct().toList());
    out.writeArrayFieldStart("remedies");
    for (Question.Choice choice : choices) {
      remedy(
          out,
          choice.summary(),
          IntStream.range(0, choice.args().size() / 2)
              .mapToObj(
                  k ->
                      new Wording.Mention(
                          choice.args().get(2 * k).substring(2), choice.args().get(2 * k + 1)))
              .toList());
    }
    // A warning has no tried choices, and offers the settings that it names.
    for (List<Wording.Mention> named :
        choices.isEmpty()
            ? remedies.stream().distinct().toList()
            : List.<List<Wording.Mention>>of()) {
      if (named.stream().allMatch(Wording.Mention::definite)
          && !message.contains("such as --" + named.get(0).name())) {
        remedy(out, named.stream().map(wording::words).collect(Collectors.joining(", ")), named);
      }
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  private static void remedy(JsonGenerator out, String label, List<Wording.Mention> settings)
      throws IOException {
    out.writeStartObject();
    out.writeStringField("label", label);
    out.writeArrayFieldStart("settings");
    for (Wording.Mention setting : settings) {
      out.writeArray(new String[] {setting.name(), setting.value()}, 0, 2);
    }
    out.writeEndArray();
    out.writeEndObject();
  }
}
