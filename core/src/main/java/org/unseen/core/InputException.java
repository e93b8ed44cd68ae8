package org.unseen.core;

/**
 * Bad data or a bad option. The message gives the place, the value found and the way to mend it.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the error from a message for the user, with one fault on each line. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the error from a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
