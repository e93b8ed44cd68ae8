package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Input;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.document.Numerals;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** The flat file of the Distance software, a tally of distances, or a column of distances alone. */
public final class DistanceTable implements RowReader {
  public static final Layout EXACT =
      layout(
          "A row for each detection, with its distance",
          Slot.one(ColumnRole.DISTANCE, Values.NUMBERS));
  public static final Layout BINS =
      layout(
          "A row for each detection, with the ends of its bin",
          Slot.one(ColumnRole.FROM, Values.NUMBERS),
          Slot.one(ColumnRole.TO, Values.ANY));
  public static final Layout BANDS =
      layout(
          "A column of counts for each band of distances",
          Slot.several(ColumnRole.FREQUENCY, 2, Values.COUNTS));

  /** An effort this many times the median is more likely in another unit, or mistyped. */
  static final int OUTLYING_EFFORT = 100;

  private static final long MOST_DETECTIONS = 20_000_000;

  private final Selection rows;
  private final Schema schema;
  private final Options options;
  private final int distance;
  private final int size;
  private final int detected;
  private final int[] counts;
  private final Units units;
  private final CovariateColumns covariates;
  private final FieldBins bins;
  private final List<Column> bands;
  private final List<Double> cuts;
  private final Observers observers;
  private final Optional<Column> repeats;

  // Groups such as species share one table of effort, which is worked through once.
  private final IdentityHashMap<Table, Walked> walked = new IdentityHashMap<>();

  private record Walked(SurveyEffort effort, Survey survey, boolean noBlanks, Notes notes) {}

  private static Layout layout(String description, Slot... distances) {
    List<Slot> slots = new ArrayList<>(List.of(distances));
    slots.addAll(
        List.of(
            Slot.optional(ColumnRole.AREA, Values.NUMBERS),
            Slot.optional(ColumnRole.STRATUM, Values.ANY),
            Slot.several(ColumnRole.TRANSECT, 0, Values.ANY),
            Slot.optional(ColumnRole.EFFORT, Values.NUMBERS),
            Slot.several(ColumnRole.VISIT, 0, Values.ANY),
            Slot.optional(ColumnRole.DETECTED, Values.MARKS),
            Slot.optional(ColumnRole.ID, Values.LABELS),
            Slot.several(ColumnRole.SEEN, 0, Values.MARKS)));
    if (distances[0].role() != ColumnRole.FREQUENCY) {
      slots.add(Slot.several(ColumnRole.FREQUENCY, 0, Values.COUNTS));
    }
    slots.addAll(
        List.of(
            Slot.optional(ColumnRole.SIZE, Values.NUMBERS),
            Slot.several(ColumnRole.DIVISOR, 0, Values.NUMBERS)));
    return Layout.of(
        "distances",
        description,
        List.of(Designs.DISTANCE),
        DistanceTable::new,
        slots.toArray(Slot[]::new));
  }

  private DistanceTable(Selection rows, Schema schema, Notes notes) {
    this.rows = rows;
    this.schema = schema;
    options = schema.options();
    Table table = rows.kept.table;
    if (!options.has(ReadFlags.TRANSECT)) {
      throw table.refusal(
          "These are distances, and --transect says from what. Were the transects lines or points?",
          Unclear.Answer.of("Lines", ReadFlags.TRANSECT, Distances.Transect.LINE),
          Unclear.Answer.of("Points", ReadFlags.TRANSECT, Distances.Transect.POINT));
    }
    if (schema.has(ColumnRole.EFFORT) && !schema.has(ColumnRole.TRANSECT)) {
      throw table.refusal(
          "The column "
              + schema.first(ColumnRole.EFFORT).orElseThrow()
              + " is effort, but no column names each row's transect, as Sample.Label does. Give --role COLUMN=transect.");
    }
    distance = Math.max(schema.index(ColumnRole.DISTANCE), schema.index(ColumnRole.FROM));
    size = schema.index(ColumnRole.SIZE);
    detected = schema.index(ColumnRole.DETECTED);
    counts = Column.indices(schema.all(ColumnRole.FREQUENCY));
    bands = distance < 0 ? schema.all(ColumnRole.FREQUENCY) : List.of();
    bins = new FieldBins(rows, schema, bands);
    units = SurveyUnits.of(table, schema, notes);
    cuts = bins.cuts(options, notes);
    observers =
        new Observers(
            rows, schema, rows.kept.where(row -> distance >= 0 && !noDistance(row)), notes);
    repeats = rows.strata.filter(column -> SurveyEffort.known(schema) && dividesEffort(column));
    covariates = new CovariateColumns(rows, schema, column -> !observers.names(column), notes);
    if (counts.length > 0 && cuts.isEmpty()) {
      notes.warn(
          "The column "
              + schema.first(ColumnRole.FREQUENCY).orElseThrow()
              + " tallies the distances, and they were taken as exact. If each stands for a bin, give --bins with the cut points.");
    }
    Groups.notePooling(rows, schema, notes);
  }

  @Override
  public String description() {
    return "Distances from "
        + Option.text(options.get(ReadFlags.TRANSECT))
        + " transects"
        + (SurveyEffort.known(schema)
            ? ", with their strata and effort."
            : ", with no effort and so no density.");
  }

  @Override
  public List<Option<?>> options() {
    return ReadFlags.OF_SURVEYS;
  }

  @Override
  public boolean empty(Row row) {
    return noDistance(row) || (detected >= 0 && Cells.missed(row.cell(detected)));
  }

  /** A covariate does if it describes the transects, as the rows with no detection show. */
  @Override
  public boolean dividesEffort(Column column) {
    if (!SurveyEffort.known(schema) || OF_EFFORT.contains(schema.role(column))) {
      return true;
    }
    List<Row> empty = rows.whole.table.where(row -> distance >= 0 && noDistance(row)).rows();
    return Set.of(ColumnRole.COVARIATE, ColumnRole.CATEGORY).contains(schema.role(column))
        && !empty.isEmpty()
        && empty.stream().noneMatch(row -> Cells.missing(row.cell(column.index)))
        && rows.whole.determine(schema.all(ColumnRole.STRATUM, ColumnRole.TRANSECT), column);
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    List<Survey.Sampler> samplers =
        groups.stream()
            .flatMap(group -> group.data().as(Distances.class).stream())
            .flatMap(data -> data.survey().samplers().stream())
            .sorted(Comparator.comparingDouble(Survey.Sampler::effort))
            .toList();
    if (samplers.isEmpty()) {
      return List.of();
    }
    Survey.Sampler most = samplers.get(samplers.size() - 1);
    double median = samplers.get((samplers.size() - 1) / 2).effort();
    return most.effort() > OUTLYING_EFFORT * median
        ? List.of(
            new Doubt(
                ColumnRole.EFFORT,
                "The transect '"
                    + most.label()
                    + "' has an effort of "
                    + Numerals.of(most.effort()).replace(",", "")
                    + ", and the median is "
                    + Numerals.of(median)
                    + ". Check its unit."))
        : List.of();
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
              && schema.has(ColumnRole.EFFORT)
              && size >= 0
              && table.number(row, size) > 0) {
            throw table.unreadable(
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
    Walked walk = walked.computeIfAbsent(part.effort(), this::walk);
    walk.notes.notes().forEach(notes::add);
    walk.notes.warnings().forEach(notes::warn);
    SurveyEffort effort = walk.effort;
    Table seen = table.where(row -> !empty(row));
    if (SurveyEffort.known(schema) && !schema.has(ColumnRole.EFFORT) && walk.noBlanks) {
      notes.warn(
          "Every point has a detection. If some had none, the density is too high: give each a row with no distance, or --join a table of the points.");
    }
    notes.count(
        SurveyEffort.known(schema)
            ? "Rows with no detection count only for their effort"
            : "Rows with no detection were left out",
        table.lines() - seen.lines());
    if (seen.rows().stream().mapToDouble(row -> (double) count(table, row)).sum()
        > MOST_DETECTIONS) {
      throw table.refusal(
          "There are more detections than the limit of 20 million. Check that the tallies are counts.");
    }
    List<Row> described = new ArrayList<>();
    List<Distances.Detection> detections = new ArrayList<>();
    for (Observers.Sighting sighting : observers.sightings(seen)) {
      List<Distances.Detection> own =
          detections(table, sighting.row(), effort.sampler(sighting.row()), sighting.seenBy());
      described.addAll(Collections.nCopies(own.size(), sighting.row()));
      detections.addAll(own);
    }
    Distances all =
        Distances.of(
            options.get(ReadFlags.TRANSECT), detections, covariates.of(described), walk.survey);
    Distances kept = Truncation.of(all, cuts, options);
    notes.count("Detections beyond the truncation were left out", all.observed() - kept.observed());
    if (!Designs.bySite(options)) {
      return kept;
    }
    if (!SurveyEffort.known(schema)) {
      throw table.refusal(
          "One fit of all the sites needs the site of each row, and the length of each line. Give --role COLUMN=transect, and for lines COLUMN=effort.");
    }
    Map<Integer, Table> places = part.effort().split(effort::sampler);
    return SurveySites.of(
        kept,
        List.copyOf(places.keySet()),
        new SiteCounts(rows, schema, notes)
            .ofSites(places.values().stream().map(Table::rows).toList()),
        notes);
  }

  private Walked walk(Table table) {
    Notes notes = new Notes();
    SurveyEffort effort = new SurveyEffort(rows, schema, table, repeats, notes);
    return new Walked(
        effort,
        effort.survey(units, Divisors.of(schema, new Profile(table), notes)),
        distance >= 0 && table.rows().stream().noneMatch(this::noDistance),
        notes);
  }

  private boolean noDistance(Row row) {
    return distance >= 0 ? Cells.missing(row.cell(distance)) : count(rows.whole.table, row) == 0;
  }

  private static long count(Table table, Row row, Column band) {
    return Cells.missing(row.cell(band.index)) ? 0 : table.individuals(row, band.index);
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
      throw table.unreadable(row, size, "A group that was detected has a size above 0.");
    }
    int total = (int) Math.min(count(table, row), MOST_DETECTIONS);
    if (bands.isEmpty()) {
      return Collections.nCopies(
          total,
          new Distances.Detection(
              bins.inRows() ? bins.distance(row) : table.amount(row, distance),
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
