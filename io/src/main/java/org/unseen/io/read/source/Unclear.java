package org.unseen.io.read.source;

import java.util.List;
import org.unseen.core.Option;

/**
 * Stops a reading, and proposes flags that may let it go on. They are tried before the user sees
 * them, and with none that works this is a plain refusal.
 */
public final class Unclear extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Flags to try.
   *
   * @param meaning what they say, in a few words, or empty text
   * @param args each flag, followed by its value
   */
  public record Answer(String meaning, List<String> args) {
    public static Answer of(String meaning, Option<?> option, Object value) {
      return new Answer(meaning, List.of("--" + option.name(), Option.text(value)));
    }
  }

  private final transient List<Answer> answers;

  public Unclear(String message, List<Answer> answers) {
    super(message);
    this.answers = List.copyOf(answers);
  }

  /** Returns a refusal in this form. */
  public static Unclear of(RuntimeException refusal) {
    return refusal instanceof Unclear unclear
        ? unclear
        : new Unclear(String.valueOf(refusal.getMessage()), List.of());
  }

  public String text() {
    return String.valueOf(getMessage());
  }

  public List<Answer> answers() {
    return answers;
  }
}
