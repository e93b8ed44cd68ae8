package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.application.DistanceHistogram;
import org.unseen.application.Estimating;
import org.unseen.application.Inspection;
import org.unseen.application.OptionParser;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.io.document.DataSummary;
import org.unseen.io.read.Outline;

/** Tells the page how some data were read, or what must be settled first, and what suits them. */
final class InspectionReply {
  static final int MOST_COLUMNS = 300;

  private final Catalogue catalogue;
  private final Wording wording;

  InspectionReply(Catalogue catalogue, Wording wording) {
    this.catalogue = catalogue;
    this.wording = wording;
  }

  Reply of(Request request) {
    // A bad value is refused, and the rest still give the form in which to mend it.
    OptionParser parser = new OptionParser(catalogue);
    Map<String, String> good = new LinkedHashMap<>();
    Optional<InputException> bad = Optional.empty();
    for (Map.Entry<String, String> option : request.options().entrySet()) {
      try {
        parser.parse(Map.of(option.getKey(), option.getValue()), false);
        good.put(option.getKey(), option.getValue());
      } catch (InputException e) {
        bad = Optional.of(e);
      }
    }
    Options options = parser.parse(good, false);
    Inspection read = Inspection.of(catalogue, request.data(), options);
    Inspection found = bad.map(read::refused).orElse(read);
    QuestionReply questions = new QuestionReply(wording, found);
    Set<String> wanted = new HashSet<>(request.form().keySet());
    wanted.addAll(questions.options());
    ReadingFields reading = new ReadingFields(catalogue, read, options);
    List<Field> fields = new ArrayList<>(reading.fields(wanted));
    new AnalysisFields(catalogue, read, options)
        .fields(reading.manySites(), wanted).stream()
            .filter(field -> fields.stream().noneMatch(other -> other.name().equals(field.name())))
            .toList()
            .forEach(fields::add);
    Optional<DistanceHistogram> histogram =
        read.input()
            .flatMap(input -> new Estimating(catalogue).histogram(request.data(), input, options));
    return Reply.json(
        out -> {
          table(out, read);
          reading(out, found);
          Reply.texts(out, "roles", reading.roles().stream().map(Option::text).toList());
          Reply.texts(out, "changes", request.changes());
          questions.write(out);
          Reply.objects(out, "fields", fields, field -> field.write(out, wording));
          if (histogram.isPresent()) {
            out.writeObjectFieldStart("histogram");
            Reply.numbers(out, "edges", histogram.get().edges());
            Reply.numbers(out, "counts", histogram.get().counts());
            Reply.numbers(out, "kept", histogram.get().kept());
            Reply.numbers(out, "cuts", histogram.get().cuts());
            out.writeEndObject();
          }
        });
  }

  private void reading(JsonGenerator out, Inspection found) throws IOException {
    Optional<Input> input = found.input();
    out.writeBooleanField("refused", found.refusal().isPresent());
    out.writeStringField("design", found.design().map(DesignDescriptor::id).orElse(""));
    out.writeStringField("layout", input.map(read -> wording.of(read.layout())).orElse(""));
    out.writeStringField(
        "summary", input.map(read -> summary(read, found.design().orElseThrow())).orElse(""));
    Reply.texts(
        out,
        "notes",
        input.stream().flatMap(read -> read.notes().stream()).map(wording::of).toList());
    Reply.texts(
        out,
        "groups",
        input.stream()
            .flatMap(read -> read.groups().stream())
            .flatMap(group -> Stream.ofNullable(group.name()))
            .toList());
  }

  private static String summary(Input input, DesignDescriptor design) {
    Input.Group first = input.groups().get(0);
    long parts =
        input.groups().stream().filter(group -> !Input.Group.POOLED.equals(group.name())).count();
    return (parts > 1 ? parts + " groups. The first, “" + first.name() + "”: " : "")
        + DataSummary.sentence(first.data(), design);
  }

  private static void table(JsonGenerator out, Inspection found) throws IOException {
    out.writeNumberField("rowCount", found.outline().map(Outline::lines).orElse(0L));
    out.writeNumberField("columnCount", found.columns().size());
    Reply.objects(
        out,
        "columns",
        IntStream.range(0, Math.min(MOST_COLUMNS, found.columns().size())).boxed().toList(),
        index -> {
          Outline.Column column = found.columns().get(index);
          Optional<Input.Column> use = found.use(index);
          out.writeStringField("name", column.name());
          out.writeStringField("handle", column.handle());
          out.writeStringField("role", use.map(read -> Option.text(read.role())).orElse(""));
          out.writeStringField("why", use.map(Input.Column::why).orElse(""));
          out.writeStringField(
              "type", column.numeric() ? "number" : column.dated() ? "date" : "text");
          Reply.texts(out, "cells", column.cells());
          Reply.texts(out, "values", column.values());
        });
  }
}
