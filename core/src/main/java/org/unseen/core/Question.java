package org.unseen.core;

import java.io.Serializable;
import java.util.List;

/**
 * What the reader must know before it can read a table. Each choice has been tried, and gives data
 * or the next question.
 *
 * @param text the question, after any reason for asking
 * @param choices at most eight, the likeliest first
 * @since 0.3
 */
public record Question(String text, List<Choice> choices) implements Serializable {
  /** Copies the list. */
  public Question {
    choices = List.copyOf(choices);
  }

  /**
   * One answer.
   *
   * @param args the flags to add to a command, each followed by its value
   * @param summary what is then read, in a line
   */
  public record Choice(List<String> args, String summary) implements Serializable {
    /** Copies the list. */
    public Choice {
      args = List.copyOf(args);
    }

    /** Returns some options with this answer added. Roles and filters join those already there. */
    public Options addTo(Options options) {
      Options all = options;
      for (int i = 0; i < args.size(); i += 2) {
        String name = args.get(i).substring(2);
        String earlier = List.of("role", "where").contains(name) ? all.asText().get(name) : null;
        all = all.withText(name, (earlier == null ? "" : earlier + ",") + args.get(i + 1));
      }
      return all;
    }
  }
}
