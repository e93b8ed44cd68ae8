package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;

/** The flat file of the Distance software, a tally of distances, or a column of distances alone. */
final class DistanceTable implements Layout {
  private static final long MOST_DETECTIONS = 20_000_000;

  private final Reading reading;
  private final Options options;
  private final int distance;
  private final int size;
  private final int detected;
  private final List<Column> counts;
  private final Units units;
  private final CovariateColumns covariates;
  private final FieldBins bins;
  private final List<Column> bands;
  private final List<Double> cuts;
  private final Observers observers;
  private final Optional<Column> repeats;

  DistanceTable(Reading reading, Notes notes) {
    this.reading = reading;
    options = reading.clues.options;
    if (!options.has(ReadOptions.TRANSECT)) {
      throw reading.clues.table.refusal(
          "These are distances. Give --transect line or --transect point.");
    }
    distance = SurveyColumns.distance(reading).map(column -> column.index).orElse(-1);
    size = reading.index(ColumnRole.SIZE);
    detected = reading.index(ColumnRole.DETECTED);
    counts = reading.all(ColumnRole.FREQUENCY);
    units = SurveyUnits.of(reading, notes);
    bins = new FieldBins(reading);
    bands = FieldBins.bands(reading);
    cuts = bins.cuts(options, notes);
    observers = new Observers(reading, notes);
    repeats =
        reading.clues.strata.filter(
            column -> reading.has(ColumnRole.EFFORT) && dividesEffort(column, notes));
    covariates = new CovariateColumns(reading, column -> !observers.names(column), notes);
    if (!counts.isEmpty() && cuts.isEmpty()) {
      notes.warn(
          "The column "
              + counts.get(0)
              + " tallies the distances, and they were taken as exact. If each stands for a bin, give --bins with the cut points.");
    }
  }

  @Override
  public String description() {
    return "Distances from "
        + Option.text(options.get(ReadOptions.TRANSECT))
        + " transects"
        + (reading.has(ColumnRole.EFFORT)
            ? ", with their strata and effort."
            : ", with no effort and so no density.");
  }

  @Override
  public boolean empty(Row row) {
    return noDistance(row)
        || (detected >= 0 && Cells.mark(row.cell(detected)) == Cells.Mark.MISSED);
  }

  /** Rows with no detection show which it is: they hold a year or a habitat, and no species. */
  @Override
  public boolean dividesEffort(Column column, Notes notes) {
    ColumnRole role = reading.role(column);
    if (!reading.has(ColumnRole.EFFORT)
        || Set.of(
                ColumnRole.STRATUM,
                ColumnRole.TRANSECT,
                ColumnRole.AREA,
                ColumnRole.EFFORT,
                ColumnRole.VISIT,
                ColumnRole.SESSION,
                ColumnRole.DATE,
                ColumnRole.SITE)
            .contains(role)) {
      return true;
    }
    Table whole = reading.clues.whole;
    List<Row> empty = whole.where(row -> distance >= 0 && noDistance(row)).rows();
    if (Set.of(
                ColumnRole.SPECIES,
                ColumnRole.SIZE,
                ColumnRole.DISTANCE,
                ColumnRole.DETECTED,
                ColumnRole.ID)
            .contains(role)
        || column.species()
        || column.name.suggests(Meaning.TRAIT)
        || empty.stream().anyMatch(row -> Cells.missing(row.cell(column.index)))) {
      return false;
    }
    List<Column> place = SurveyColumns.place(reading);
    if (whole.determine(place, column)) {
      return !reading.stated(column) || !empty.isEmpty();
    }
    if (reading.stated(column)) {
      return false;
    }
    boolean everywhere =
        whole.combinations(Stream.concat(place.stream(), Stream.of(column)).toList())
            == (long) whole.combinations(place) * whole.combinations(List.of(column));
    if (!empty.isEmpty()
        || column.dates()
        || column.name.suggests(Meaning.MONTH)
        || (everywhere && role != ColumnRole.OBSERVER && !column.name.suggests(Meaning.SETTING))) {
      return true;
    }
    throw whole.refusal(
        "The column "
            + column
            + " could describe the detections, so that each of its values keeps every transect ("
            + column.flag(ColumnRole.COVARIATE)
            + "), or the visits, so that each keeps only its own ("
            + column.flag(ColumnRole.VISIT)
            + "). Give one of those flags.");
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Faults.check(
        table.rows(),
        row -> {
          if (!empty(row)) {
            detections(table, row, 0, Distances.SeenBy.ONLY_OBSERVER);
          } else if (distance >= 0
              && noDistance(row)
              && reading.has(ColumnRole.EFFORT)
              && size >= 0
              && table.number(row, size) > 0) {
            throw table.fault(
                row, distance, "This row has a size, so it is a detection. Give its distance.");
          }
        });
    if (table.rows().stream()
        .anyMatch(
            row ->
                bands.stream()
                    .anyMatch(
                        band ->
                            !row.cell(band.index).isEmpty()
                                && Cells.missing(row.cell(band.index))))) {
      notes.warn(
          "Some counts in the bands are missing, and were read as 0. Leave out any row that was not surveyed.");
    }
    SurveyEffort effort = new SurveyEffort(reading, part.effort(), repeats, notes);
    Table seen = table.where(row -> !empty(row));
    notes.count(
        reading.has(ColumnRole.EFFORT)
            ? "Rows with no detection count only for their effort"
            : "Rows with no detection were left out",
        table.lines() - seen.lines());
    if (seen.rows().stream().mapToDouble(row -> (double) count(table, row)).sum()
        > MOST_DETECTIONS) {
      throw table.refusal(
          "There are more detections than the limit of 20 million. Check that the tallies are counts.");
    }
    List<Row> rows = new ArrayList<>();
    List<Distances.Detection> detections = new ArrayList<>();
    for (Observers.Sighting sighting : observers.sightings(seen)) {
      List<Distances.Detection> own =
          detections(table, sighting.row(), effort.sampler(sighting.row()), sighting.seenBy());
      rows.addAll(Collections.nCopies(own.size(), sighting.row()));
      detections.addAll(own);
    }
    Distances all =
        Distances.of(
            options.get(ReadOptions.TRANSECT),
            detections,
            covariates.of(rows),
            effort.survey(units, Divisors.of(reading, part.effort(), notes)));
    Distances kept = Truncation.of(all, cuts, options);
    notes.count("Detections beyond the truncation were left out", all.observed() - kept.observed());
    return kept;
  }

  private boolean noDistance(Row row) {
    return distance >= 0
        ? Cells.missing(row.cell(distance))
        : bands.stream().allMatch(band -> count(reading.clues.whole, row, band) == 0);
  }

  private static long count(Table table, Row row, Column band) {
    return Cells.missing(row.cell(band.index)) ? 0 : table.individuals(row, List.of(band));
  }

  private long count(Table table, Row row) {
    return bands.isEmpty()
        ? table.individuals(row, counts)
        : bands.stream().mapToLong(band -> count(table, row, band)).sum();
  }

  private List<Distances.Detection> detections(
      Table table, Row row, int sampler, Distances.SeenBy seenBy) {
    double members = size < 0 ? 1 : table.amount(row, size);
    if (members == 0) {
      throw table.fault(row, size, "A group that was detected has a size above 0.");
    }
    int total = (int) Math.min(count(table, row), MOST_DETECTIONS);
    if (bands.isEmpty()) {
      return Collections.nCopies(
          total,
          new Distances.Detection(
              reading.has(ColumnRole.FROM) ? bins.distance(row) : table.amount(row, distance),
              members,
              sampler,
              seenBy));
    }
    return bands.stream()
        .flatMap(
            band ->
                Collections.nCopies(
                    (int) Math.min(count(table, row, band), total),
                    new Distances.Detection(FieldBins.distance(band), members, sampler, seenBy))
                    .stream())
        .toList();
  }
}
