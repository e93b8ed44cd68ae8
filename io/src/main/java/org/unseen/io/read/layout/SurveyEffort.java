package org.unseen.io.read.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** The strata and transects of some rows of a survey. */
final class SurveyEffort {
  private record Region(String label, String group) implements Comparable<Region> {
    @Override
    public int compareTo(Region other) {
      return Comparator.comparing(Region::label).thenComparing(Region::group).compare(this, other);
    }
  }

  private record Place(Region stratum, String transect) {}

  private record Visit(Place place, List<String> when) {}

  private final Table whole;
  private final Table table;
  private final int region;
  private final int area;
  private final List<Column> transects;
  private final int effort;
  private final boolean loosely;
  private final List<Column> periods;
  private final Optional<Column> groups;
  private final List<Column> scales;
  private final SortedMap<Region, Row> strata = new TreeMap<>();
  private final SortedMap<Place, Double> efforts =
      new TreeMap<>(Comparator.comparing(Place::stratum).thenComparing(Place::transect));
  private final Map<Place, Integer> numbers = new HashMap<>();

  /**
   * Gathers the effort of a table.
   *
   * @param groups a column whose values each have strata and effort of their own
   */
  SurveyEffort(Selection rows, Schema schema, Table table, Optional<Column> groups, Notes notes) {
    this.groups = groups;
    this.table = table;
    whole = rows.whole.table;
    scales = Divisors.ofEffort(schema, new Profile(table));
    region = schema.index(ColumnRole.STRATUM);
    area = schema.index(ColumnRole.AREA);
    transects = known(schema) ? schema.all(ColumnRole.TRANSECT) : List.of();
    effort = schema.index(ColumnRole.EFFORT);
    periods =
        schema.all(ColumnRole.VISIT, ColumnRole.SESSION, ColumnRole.DATE).stream()
            .filter(column -> !groups.equals(Optional.of(column)))
            .toList();
    loosely = effort < 0 || sameEffort();
    if (transects.isEmpty()) {
      return;
    }
    if (effort < 0) {
      notes.add(
          "No column gives the effort, so each point was taken to have had one visit"
              + (periods.isEmpty()
                  ? "."
                  : " for each of its values of " + Notes.some(periods) + "."));
    }
    for (Column transect : transects) {
      whole
          .labels(transect.index)
          .remark(true)
          .ifPresent(
              remark ->
                  notes.warn(
                      loosely
                          ? remark
                          : "In the column "
                              + transect
                              + ", some labels differ only by case or punctuation. Their efforts differ too, so they were kept apart. Check them."));
    }
    Map<Visit, Row> visits = new LinkedHashMap<>();
    Faults.check(
        table.rows(),
        row -> {
          Place place = place(row);
          agree(strata.computeIfAbsent(place.stratum, key -> row), row, area, "stratum");
          Row first =
              visits.computeIfAbsent(
                  new Visit(place, periods.stream().map(column -> row.cell(column.index)).toList()),
                  key -> row);
          agree(first, row, effort, "transect");
          scales.forEach(column -> agree(first, row, column.index, "transect"));
          if (effort(row) == 0) {
            throw table.unreadable(
                row, effort < 0 ? scales.get(0).index : effort, "Effort must be above 0.");
          }
        });
    addUp(visits, notes);
    efforts.keySet().forEach(place -> numbers.put(place, numbers.size()));
    if (groups.isEmpty()) {
      noteEqualAreas(notes);
    }
  }

  /**
   * Tells whether the effort is known. That of a point is its visits, and a line needs its length.
   */
  static boolean known(Schema schema) {
    return schema.has(ColumnRole.EFFORT)
        || (schema.has(ColumnRole.TRANSECT)
            && schema.options().get(ReadFlags.TRANSECT) == Distances.Transect.POINT);
  }

  private double effort(Row row) {
    return scales.stream()
        .mapToDouble(column -> table.amount(row, column.index))
        .reduce(effort < 0 ? 1 : table.amount(row, effort), (a, b) -> a * b);
  }

  // Labels such as T1 and t1 are one transect unless that would give it two efforts.
  private boolean sameEffort() {

    Map<List<String>, Row> first = new HashMap<>();
    return table.rows().stream()
        .allMatch(
            row -> {
              Row other =
                  first.computeIfAbsent(
                      List.of(
                          region < 0 ? "" : row.cell(region), Groups.name(whole, row, transects)),
                      key -> row);
              return Ids.text(other, transects).equals(Ids.text(row, transects))
                  || other.code(effort) == row.code(effort);
            });
  }

  private void addUp(Map<Visit, Row> visits, Notes notes) {
    Map<Place, DoubleSummaryStatistics> walks = new HashMap<>();
    visits.forEach(
        (visit, row) -> {
          // A row with no detection and no visit only says that the transect was there.
          if (visit.when.isEmpty() || !visit.when.stream().allMatch(Cells::missing)) {
            walks
                .computeIfAbsent(visit.place, key -> new DoubleSummaryStatistics())
                .accept(effort(row));
          }
          efforts.put(visit.place, effort(row));
        });
    if (walks.values().stream().allMatch(each -> each.getCount() == 1)) {
      return;
    }

    walks.forEach((place, each) -> efforts.put(place, each.getSum()));
    notes.add(
        "Each transect's effort is the sum over its values of "
            + Notes.some(periods)
            + ", so the estimate is a mean over them. A walk with no detection counts only if it has a row.");
  }

  private Place place(Row row) {
    for (int label :
        IntStream.concat(IntStream.of(Column.indices(transects)), IntStream.of(region)).toArray()) {
      if (label >= 0 && row.cell(label).isEmpty()) {
        throw table.unreadable(row, label, "Give the label in every row.");
      }
    }
    Optional<Column> unlabelled = groups.filter(column -> Cells.missing(row.cell(column.index)));
    if (unlabelled.isPresent()) {
      throw table.fault(row, unlabelled.get().index, "Give the label in every row.");
    }
    return new Place(
        new Region(
            region < 0 ? "Survey" : whole.labels(region).of(row),
            groups.map(column -> whole.labels(column.index).of(row)).orElse("")),
        loosely ? Groups.name(whole, row, transects) : Ids.text(row, transects));
  }

  private void agree(Row first, Row row, int column, String what) {
    if (column >= 0 && table.amount(first, column) != table.amount(row, column)) {
      throw table.fault(
          row,
          column,
          "Line "
              + first.line()
              + " gives this "
              + what
              + " "
              + first.cell(column)
              + ". Give it one value.");
    }
  }

  private void noteEqualAreas(Notes notes) {
    Map<Double, String> byArea = new HashMap<>();
    strata.forEach(
        (stratum, row) -> {
          String label = stratum.label;
          String twin = area(row) == 0 ? null : byArea.putIfAbsent(area(row), label);
          if (twin != null) {
            notes.add(
                "The strata '"
                    + twin
                    + "' and '"
                    + label
                    + "' have the same area. If they are one, spell them alike.");
          }
        });
  }

  private double area(Row row) {
    return area < 0 ? 0 : table.amount(row, area);
  }

  /** Returns the index of a row's transect, or 0 where there are none. */
  int sampler(Row row) {
    return transects.isEmpty() ? 0 : Objects.requireNonNull(numbers.get(place(row)));
  }

  Survey survey(Units units, List<Survey.Divisor> divisors) {
    List<Region> labels = List.copyOf(strata.keySet());
    return new Survey(
        strata.entrySet().stream()
            .map(
                entry ->
                    new Survey.Stratum(
                        entry.getKey().label, area(entry.getValue()), entry.getKey().group))
            .toList(),
        efforts.entrySet().stream()
            .map(
                entry ->
                    new Survey.Sampler(
                        entry.getKey().transect,
                        Collections.binarySearch(labels, entry.getKey().stratum),
                        entry.getValue()))
            .toList(),
        units,
        divisors);
  }
}
