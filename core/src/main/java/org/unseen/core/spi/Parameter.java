package org.unseen.core.spi;

/**
 * One element of θ. The engine picks the link that makes it unconstrained.
 *
 * @param name its name
 * @param support the values it can take
 * @param reachesZero whether a positive one may also be 0 (since 0.3)
 */
public record Parameter(String name, Support support, boolean reachesZero) {
  /** Creates a parameter that never reaches an edge. */
  public Parameter(String name, Support support) {
    this(name, support, false);
  }

  /** The range of a parameter. The engine can come as close to an edge as the data ask. */
  public enum Support {
    /** From 0 to 1. */
    PROBABILITY,
    /** Above 0. */
    POSITIVE,
    /** Any number. Scale the model so that a change of 1 is neither tiny nor huge. */
    REAL
  }

  /** Returns a parameter from 0 to 1. */
  public static Parameter probability(String name) {
    return new Parameter(name, Support.PROBABILITY);
  }

  /** Returns a parameter above 0. */
  public static Parameter positive(String name) {
    return new Parameter(name, Support.POSITIVE);
  }

  /** Returns a parameter that can be any number. */
  public static Parameter real(String name) {
    return new Parameter(name, Support.REAL);
  }

  /**
   * Returns a parameter of a {@link GeneralLikelihood} whose maximum is often at 0. It is scaled
   * like a real one, and derivatives may be taken just below 0.
   *
   * @since 0.3
   */
  public static Parameter nonNegative(String name) {
    return new Parameter(name, Support.POSITIVE, true);
  }
}
