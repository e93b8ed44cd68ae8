package org.unseen.core.data;

/**
 * What a column of a table is used for. Later releases may add roles.
 *
 * @since 0.2
 */
public enum ColumnRole {
  /** Names an individual, or an object of a survey. */
  ID,
  /** The number of an occasion. */
  OCCASION,
  /** A date, or its year, month or day. */
  DATE,
  /** The list that a record is on. */
  SOURCE,
  /** One occasion's or list's 0 or 1. */
  SEEN,
  /** A string of 0s and 1s. */
  HISTORY,
  /** Whether the row is a capture at all. */
  DETECTED,
  /** Whether the individual was not released. */
  LOST,
  /** How many the row stands for. */
  FREQUENCY,
  /** How often the individual or species was seen. */
  CAPTURES,
  /** A species' name, or its counts. */
  SPECIES,
  /** A site's name, or its counts. */
  SITE,
  /** A period, such as a year. */
  SESSION,
  /** A round of a survey, with effort of its own. */
  VISIT,
  /** The number caught. */
  CATCH,
  /** The number of a removal pass. */
  PASS,
  /** The length of a line, the visits to a point, or the effort of a pass. */
  EFFORT,
  /** The number marked. */
  MARKED,
  /** The number recaptured. */
  RECAPTURED,
  /** The number released. */
  RELEASED,
  /** The distance of a detection. */
  DISTANCE,
  /** The near end of a distance bin. */
  FROM,
  /** The far end of a distance bin. */
  TO,
  /** The individuals in a group. */
  SIZE,
  /** A region of a survey. */
  STRATUM,
  /** A stratum's area. */
  AREA,
  /** The label of a line or point. */
  TRANSECT,
  /** Who looked. */
  OBSERVER,
  /** A rate or share that density is divided by. */
  DIVISOR,
  /** A number or text to model. */
  COVARIATE,
  /** Codes that are labels. */
  CATEGORY,
  /** Left out. */
  IGNORE,
  /** A time of day, or the time until a detection (since 0.3). */
  TIME,
  /** The number in one of two samples alone, such as the unmarked in a catch (since 0.3). */
  UNMARKED,
  /** Names the trap or camera of a capture (since 0.3). */
  TRAP,
  /** The easting or the longitude of a capture (since 0.3). */
  X,
  /** The northing or the latitude of a capture (since 0.3). */
  Y,
  /** The rank of a name, such as species or genus (since 0.3). */
  RANK,
  /** Names an event, whose rows count once for each species (since 0.3). */
  EVENT
}
