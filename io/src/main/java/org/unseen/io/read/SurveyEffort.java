package org.unseen.io.read;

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
import java.util.stream.Stream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;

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

  private final Reading reading;
  private final Table table;
  private final int region;
  private final int area;
  private final int transect;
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
   * Gathers the effort of a table. Without a column of effort there are no transects.
   *
   * @param groups a column whose values each have strata and effort of their own
   */
  SurveyEffort(Reading reading, Table table, Optional<Column> groups, Notes notes) {
    this.groups = groups;
    scales = Divisors.ofEffort(reading, table);
    this.reading = reading;
    this.table = table;
    region = reading.index(ColumnRole.STRATUM);
    area = reading.index(ColumnRole.AREA);
    transect = reading.index(ColumnRole.TRANSECT);
    effort = reading.index(ColumnRole.EFFORT);
    periods =
        Stream.of(ColumnRole.VISIT, ColumnRole.SESSION, ColumnRole.DATE)
            .flatMap(role -> reading.all(role).stream())
            .filter(column -> !groups.equals(Optional.of(column)))
            .toList();
    loosely = effort >= 0 && sameEffort();
    if (effort < 0) {
      return;
    }
    reading
        .first(ColumnRole.TRANSECT)
        .flatMap(column -> reading.clues.whole.labels(transect).remark(column, true))
        .ifPresent(
            remark ->
                notes.warn(
                    loosely
                        ? remark
                        : "In the column '"
                            + table.header().get(transect)
                            + "', some labels differ only by case or punctuation. Their efforts differ too, so they were kept apart. Check them."));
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
            throw table.fault(row, effort, "Effort must be above 0.");
          }
        });
    addUp(visits, notes);
    efforts.keySet().forEach(place -> numbers.put(place, numbers.size()));
    if (groups.isEmpty()) {
      noteEqualAreas(notes);
    }
  }

  private double effort(Row row) {
    return scales.stream()
        .mapToDouble(column -> table.amount(row, column.index))
        .reduce(table.amount(row, effort), (a, b) -> a * b);
  }

  // Labels such as T1 and t1 are one transect unless that would give it two efforts.
  private boolean sameEffort() {
    Labels labels = reading.clues.whole.labels(transect);
    Map<List<String>, Row> first = new HashMap<>();
    return table.rows().stream()
        .allMatch(
            row -> {
              Row other =
                  first.computeIfAbsent(
                      List.of(region < 0 ? "" : row.cell(region), labels.of(row)), key -> row);
              return other.code(transect) == row.code(transect)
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
    List<Column> varying =
        periods.stream()
            .filter(column -> !table.determine(SurveyColumns.place(reading), column))
            .toList();
    Column period = varying.isEmpty() ? periods.get(0) : varying.get(0);
    boolean own = walks.values().stream().anyMatch(each -> each.getMin() < each.getMax());
    if (!own && !reading.stated(period)) {
      int rounds = table.combinations(varying);
      if (reading.clues.options.get(ReadOptions.TRANSECT) == Distances.Transect.POINT
          && walks.values().stream()
              .allMatch(each -> each.getMax() >= each.getCount() && each.getMax() <= rounds)) {
        notes.add(
            "The effort at each point was taken to count its visits in the column " + period + ".");
        return;
      }
      throw table.refusal(
          "Transects have several values of the column "
              + period
              + ". If the effort is that of one walk, give "
              + period.flag(reading.role(period))
              + ", which adds the walks up. If it is already their total, give "
              + period.flag(ColumnRole.COVARIATE)
              + ". For an estimate of each, give --by "
              + period.handle()
              + ", or --strata "
              + period.handle()
              + " --total mean to share one fit.");
    }
    walks.forEach((place, each) -> efforts.put(place, each.getSum()));
    notes.add(
        "Each transect's effort is the sum over its values of "
            + period
            + ", so the estimate is a mean over them. A walk with no detection counts only if it has a row.");
  }

  private Place place(Row row) {
    if (row.cell(transect).isEmpty() || (region >= 0 && row.cell(region).isEmpty())) {
      throw table.fault(
          row, row.cell(transect).isEmpty() ? transect : region, "Give the label in every row.");
    }
    Table whole = reading.clues.whole;
    Optional<Column> unlabelled = groups.filter(column -> Cells.missing(row.cell(column.index)));
    if (unlabelled.isPresent()) {
      throw table.fault(row, unlabelled.get().index, "Give the label in every row.");
    }
    return new Place(
        new Region(
            region < 0 ? "Survey" : whole.labels(region).of(row),
            groups.map(column -> whole.labels(column.index).of(row)).orElse("")),
        loosely ? whole.labels(transect).of(row) : row.cell(transect));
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
    return effort < 0 ? 0 : Objects.requireNonNull(numbers.get(place(row)));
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
