package org.unseen.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bad data or a bad option. The message gives the place, the value found and the way to mend it.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Question question;

  /** Creates the error from a message for the user, with one fault on each line. */
  public InputException(String message) {
    super(message);
    question = null;
  }

  /** Creates the error from a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
    question = null;
  }

  /**
   * Creates the error for a source that cannot be read until a question is answered.
   *
   * @param message the place, the question and its choices
   * @since 0.3
   */
  public InputException(Question question, String message) {
    super(message);
    this.question = question;
  }

  /**
   * Returns the question whose answer would let the source be read, if there is one.
   *
   * @since 0.3
   */
  public Optional<Question> question() {
    return Optional.ofNullable(question);
  }
}
