package org.unseen.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.application.CommandLines;
import org.unseen.core.Question;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;
import picocli.CommandLine.ParseResult;

/** A question of the reader, with a command that can be pasted for each choice. */
final class QuestionText {
  private QuestionText() {}

  /** Returns the text, and prints the JSON too if the command asked for that format. */
  static String ask(Question question, ParseResult parsed) {
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (command.hasMatchedOption("--format")
        && command.matchedOptionValue("--format", Format.TEXT) == Format.JSON) {
      command.commandSpec().commandLine().getOut().append(Writers.question(question)).flush();
    }
    return question.text()
        + question.choices().stream()
            .map(
                choice ->
                    "\n\n  "
                        + choice.summary()
                        + "\n    "
                        + CommandLines.of(added(parsed.originalArgs(), choice.args())))
            .collect(Collectors.joining());
  }

  // After "--", every word is a file.
  private static List<String> added(List<String> given, List<String> more) {
    int end = given.contains("--") ? given.indexOf("--") : given.size();
    return Stream.of(given.subList(0, end), more, given.subList(end, given.size()))
        .flatMap(List::stream)
        .toList();
  }
}
