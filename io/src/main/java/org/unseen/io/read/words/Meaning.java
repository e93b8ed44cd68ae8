package org.unseen.io.read.words;

/**
 * What a word suggests. {@code vocabulary.txt} holds the words. Where a name has several, the
 * earlier meaning here decides, so "capture date" is a date and "transect length" a length.
 */
public enum Meaning {
  NOTE,
  TRAIT,
  ANGLE,
  DISTANCE,
  DATE,
  DIVISOR,
  MULTIPLIER,
  EFFORT,
  LENGTH,
  AREA,
  SIZE,
  SETTING,
  HISTORY,
  RECAPTURED,
  MARKED,
  RELEASED,
  CAPTURES,
  CATCH,
  FREQUENCY,
  COUNT,
  FATE,
  LOST,
  DETECTED,
  AMOUNT,
  RANK,
  RECORD,
  OBJECT,
  SPECIES,
  GENUS,
  SOURCE,
  OBSERVER,
  TRANSECT,
  STRATUM,
  SITE,
  PASS,
  OCCASION,
  VISIT,
  SESSION,
  YEAR,
  MONTH,
  ID,
  DAY,
  TOTAL,
  FROM,
  TO,
  QUALIFIER,
  PERSON,
  NO_ID,
  DEAD,
  TRAP,
  ORDINAL;

  /** Tells whether it is a meaning of a column's name, and not of a value or a part of a name. */
  boolean ofColumns() {
    return compareTo(QUALIFIER) < 0;
  }
}
