package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.application.Inspection;
import org.unseen.core.InputException;
import org.unseen.core.Question;
import org.unseen.io.read.Outline;

/** The reader's question or refusal, or else its warnings, each with the settings that mend it. */
final class QuestionReply {
  private record Remedy(String label, List<Wording.Mention> settings) {}

  private final Wording wording;
  private final Inspection found;
  private final List<String> messages;
  private final List<Question.Choice> choices;

  QuestionReply(Wording wording, Inspection found) {
    this.wording = wording;
    this.found = found;
    Optional<Question> asked = found.refusal().flatMap(InputException::question);
    choices = asked.map(Question::choices).orElse(List.of());
    messages =
        asked
            .map(Question::text)
            .or(() -> found.refusal().map(InputException::getMessage))
            .map(List::of)
            .orElseGet(() -> found.input().orElseThrow().warnings());
  }

  /** Returns the names of the options that the messages name. */
  List<String> options() {
    return messages.stream()
        .flatMap(message -> wording.remedies(message).stream())
        .flatMap(List::stream)
        .map(Wording.Mention::name)
        .distinct()
        .toList();
  }

  void write(JsonGenerator out) throws IOException {
    out.writeBooleanField("asking", !choices.isEmpty());
    Reply.texts(out, "mentioned", options());
    Reply.objects(
        out,
        "questions",
        messages,
        message -> {
          out.writeStringField("text", wording.of(message));
          Reply.texts(out, "columns", columns(message));
          Reply.objects(
              out,
              "remedies",
              remedies(message),
              remedy -> {
                out.writeStringField("label", remedy.label);
                Reply.objects(
                    out,
                    "settings",
                    remedy.settings,
                    setting -> {
                      out.writeStringField("name", setting.name());
                      out.writeStringField("value", setting.value());
                    });
              });
        });
  }

  private List<String> columns(String message) {
    return found.columns().stream()
        .map(Outline.Column::name)
        .filter(
            name ->
                Stream.of(
                        "column '" + name + "'",
                        "column " + name + ":",
                        "--role " + name + "=",
                        "," + name + "=")
                    .anyMatch(message::contains))
        .toList();
  }

  private List<Remedy> remedies(String message) {
    if (!choices.isEmpty()) {
      return choices.stream()
          .map(
              choice ->
                  new Remedy(
                      wording.of(choice.summary()),
                      IntStream.range(0, choice.args().size() / 2)
                          .mapToObj(
                              k ->
                                  new Wording.Mention(
                                      choice.args().get(2 * k).substring(2),
                                      choice.args().get(2 * k + 1)))
                          .toList()))
          .toList();
    }
    // A warning has no tried choices, and offers the settings that it names.
    return wording.remedies(message).stream()
        .distinct()
        .filter(
            named ->
                named.stream().allMatch(Wording.Mention::definite)
                    && !message.contains("such as --" + named.get(0).name()))
        .map(
            named ->
                new Remedy(
                    named.stream().map(wording::words).collect(Collectors.joining(", ")), named))
        .toList();
  }
}
