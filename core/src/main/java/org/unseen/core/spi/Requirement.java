package org.unseen.core.spi;

/**
 * A condition that a model must meet at some θ, beyond those that hold for every likelihood.
 *
 * @param check its name in a verification
 * @param claim what must hold, as words to follow "It must hold that"
 * @param error how far it is from holding, on a scale of about 1
 * @since 0.2
 */
public record Requirement(String check, String claim, double error) {
  /** Tells whether it holds within 10⁻⁶. */
  public boolean holds() {
    return error <= 1e-6;
  }
}
