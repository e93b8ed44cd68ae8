package org.unseen.core.spatial;

/** What a trap can record on one occasion (Efford, Borchers and Byrom 2009). */
public enum Detector {
  /** An animal is held at one trap, which can hold others too. */
  MULTI,
  /** An animal can visit many traps. */
  PROXIMITY,
  /** An animal is counted at each trap. */
  COUNT,
  /** A trap holds one animal. It is fitted as {@link #MULTI}. */
  SINGLE;

  /** Tells whether an animal is caught at most once on an occasion. */
  public boolean holds() {
    return this == MULTI || this == SINGLE;
  }
}
