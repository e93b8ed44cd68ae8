package org.unseen.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.unseen.core.Option;

/**
 * One option as the page offers it.
 *
 * @param name the option's name
 * @param help a line on what it does
 * @param group where it stands
 * @param kind how its value is given
 * @param choices the values to pick from or, for text, to suggest
 * @param unset what holds while it is not set, or empty text if that is not known
 */
record Field(String name, String help, Group group, Kind kind, List<Choice> choices, String unset) {
  Field(String name, String help, Group group, Kind kind, List<Choice> choices) {
    this(name, help, group, kind, choices, "");
  }

  /** Returns a copy that says what holds while it is not set. */
  Field unset(String value) {
    return new Field(name, help, group, kind, choices, value);
  }

  /** A place on the page. */
  enum Group {
    STUDY,
    ROWS,
    READING,
    TRUNCATION,
    MODEL,
    INTERVAL,
    METHODS,
    TUNING,
    REPORT
  }

  /** A type of control. */
  enum Kind {
    TEXT,
    PERCENT,
    TICK,
    ONE,
    MANY
  }

  /**
   * One value.
   *
   * @param value the value, as the option takes it
   * @param label what the page shows
   * @param heading the heading of its group of values, or empty text
   */
  record Choice(String value, String label, String heading) {
    static Choice of(String value) {
      return new Choice(value, value, "");
    }
  }

  void write(JsonGenerator out, Wording wording) throws IOException {
    out.writeStringField("name", name);
    out.writeStringField("label", Labels.of(name));
    out.writeStringField("help", wording.of(help));
    out.writeStringField("unset", unset);
    out.writeStringField("group", Option.text(group));
    out.writeStringField("kind", Option.text(kind));
    Reply.objects(
        out,
        "choices",
        choices,
        choice -> {
          out.writeStringField("value", choice.value);
          out.writeStringField("label", choice.label);
          out.writeStringField("heading", choice.heading);
        });
  }
}
