package org.unseen.io.read;

import java.util.EnumSet;
import java.util.Set;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.ReadOptions.Shape;

/** The ways in which a table can be laid out, with the roles that each can use. */
enum LayoutKind {
  HISTORIES(
      "capture histories or lists",
      Shape.HISTORIES,
      ColumnRole.ID,
      ColumnRole.SEEN,
      ColumnRole.HISTORY,
      ColumnRole.FREQUENCY,
      ColumnRole.LOST),
  LOG(
      "a log with a row for each capture",
      Shape.LOG,
      ColumnRole.ID,
      ColumnRole.OCCASION,
      ColumnRole.CAPTURES,
      ColumnRole.DETECTED,
      ColumnRole.LOST),
  SOURCES(
      "a row for each individual on each list",
      Shape.SOURCES,
      ColumnRole.ID,
      ColumnRole.SOURCE,
      ColumnRole.DETECTED),
  COUNTS(
      "each individual's or species' number of captures",
      Shape.COUNTS,
      ColumnRole.ID,
      ColumnRole.CAPTURES),
  FREQUENCIES(
      "how many were seen once, twice and so on",
      Shape.FREQUENCIES,
      ColumnRole.ID,
      ColumnRole.CAPTURES,
      ColumnRole.FREQUENCY),
  SITES_BY_SPECIES("a row for each site and a column for each species", Shape.SITES_BY_SPECIES),
  SPECIES_BY_SITES("a row for each species and a column for each site", Shape.SPECIES_BY_SITES),
  SPECIES_RECORDS(
      "a row for each record of a species",
      Shape.SPECIES_RECORDS,
      ColumnRole.FREQUENCY,
      ColumnRole.CAPTURES,
      ColumnRole.DETECTED),
  CATCHES(
      "the catch of each removal pass",
      Shape.CATCHES,
      ColumnRole.PASS,
      ColumnRole.CATCH,
      ColumnRole.EFFORT),
  SUMMARIES(
      "removal, with a column for each pass",
      Shape.CATCHES,
      ColumnRole.PASS,
      ColumnRole.CATCH,
      ColumnRole.EFFORT,
      ColumnRole.MARKED,
      ColumnRole.RECAPTURED,
      ColumnRole.RELEASED,
      ColumnRole.LOST,
      ColumnRole.OCCASION),
  DISTANCES(
      "distances",
      Shape.DISTANCES,
      ColumnRole.ID,
      ColumnRole.DISTANCE,
      ColumnRole.FROM,
      ColumnRole.TO,
      ColumnRole.SIZE,
      ColumnRole.FREQUENCY,
      ColumnRole.STRATUM,
      ColumnRole.AREA,
      ColumnRole.TRANSECT,
      ColumnRole.EFFORT,
      ColumnRole.DETECTED,
      ColumnRole.SEEN,
      ColumnRole.DIVISOR);

  // These describe a row, and so have a place in any layout.
  private static final Set<ColumnRole> DESCRIPTIVE =
      EnumSet.of(
          ColumnRole.SPECIES,
          ColumnRole.SITE,
          ColumnRole.SESSION,
          ColumnRole.VISIT,
          ColumnRole.DATE,
          ColumnRole.OBSERVER,
          ColumnRole.COVARIATE,
          ColumnRole.CATEGORY,
          ColumnRole.IGNORE);

  final String words;
  final Shape shape;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<ColumnRole> roles;

  LayoutKind(String words, Shape shape, ColumnRole... roles) {
    this.words = words;
    this.shape = shape;
    this.roles = Set.of(roles);
  }

  boolean uses(ColumnRole role) {
    return roles.contains(role) || DESCRIPTIVE.contains(role);
  }

  /** Tells whether it can hold a study of a design. Any layout may suit a plug-in's design. */
  boolean serves(String design) {
    return switch (design) {
      case Designs.DISTANCE -> this == DISTANCES;
      case Designs.REMOVAL -> Set.of(CATCHES, SUMMARIES, HISTORIES, LOG).contains(this);
      case Designs.LISTS -> Set.of(HISTORIES, SOURCES).contains(this);
      case Designs.TRAPPING ->
          Set.of(HISTORIES, LOG, COUNTS, FREQUENCIES, SUMMARIES).contains(this);
      case Designs.TWO_SAMPLES ->
          Set.of(HISTORIES, LOG, SOURCES, COUNTS, FREQUENCIES, SUMMARIES).contains(this);
      case Designs.REGISTER -> Set.of(COUNTS, FREQUENCIES, LOG).contains(this);
      case Designs.RICHNESS -> !Set.of(DISTANCES, CATCHES, SUMMARIES).contains(this);
      default -> true;
    };
  }

  /** Returns the layout that turns the rows of a reading into data. */
  Layout bind(Reading reading, Notes notes) {
    return switch (this) {
      case HISTORIES -> new HistoryTable(reading, notes);
      case LOG, SOURCES -> new CaptureLog(reading, notes);
      case COUNTS, FREQUENCIES -> new CountTable(reading, notes);
      case SITES_BY_SPECIES, SPECIES_BY_SITES -> new CommunityTable(reading);
      case SPECIES_RECORDS -> new SpeciesRecords(reading, notes);
      case CATCHES, SUMMARIES ->
          reading.has(ColumnRole.RECAPTURED)
              ? new MarkTable(reading, notes)
              : new PassTable(reading, notes);
      case DISTANCES -> new DistanceTable(reading, notes);
    };
  }
}
