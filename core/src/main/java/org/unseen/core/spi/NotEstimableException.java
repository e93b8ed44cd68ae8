package org.unseen.core.spi;

/** Thrown by a method that these data are too thin for. It fails that method's row and no other. */
public final class NotEstimableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the finding from its reason, a sentence for the user. */
  public NotEstimableException(String reason) {
    super(reason, null, false, false);
  }
}
