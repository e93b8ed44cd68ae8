package org.unseen.io.read;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;

/** The flat file of the Distance software, or a column of distances alone. */
final class DistanceTable implements Layout {
  private record Place(String stratum, String sampler) {}

  private final Options options;
  private final int distance;
  private final int region;
  private final int area;
  private final int sample;
  private final int effort;
  private final int size;
  private final Function<Row, String> stratum;

  DistanceTable(Table table, Options options) {
    if (!options.has(ReadOptions.TRANSECT)) {
      throw new InputException(
          table.source() + ": These are distances. Give --transect line or --transect point.");
    }
    this.options = options;
    distance = table.require(Role.DISTANCE);
    region = table.column(Role.REGION);
    area = table.column(Role.AREA);
    sample = table.column(Role.SAMPLE);
    effort = table.column(Role.EFFORT);
    size = table.column(Role.SIZE);
    stratum = region < 0 ? row -> "Survey" : table.spelling(region);
    if (effort >= 0 && sample < 0) {
      throw new InputException(
          table.source()
              + ": There is an Effort column but no Sample.Label. Add one that names each row's transect.");
    }
  }

  @Override
  public String description() {
    return "Distances from "
        + Option.text(options.get(ReadOptions.TRANSECT))
        + " transects"
        + (effort < 0 ? ", with no effort and so no density." : ", with their strata and effort.");
  }

  @Override
  public Data read(Table table, Collection<String> notes) {
    SortedMap<String, Row> strata = new TreeMap<>();
    SortedMap<Place, Row> samplers =
        new TreeMap<>(Comparator.comparing(Place::stratum).thenComparing(Place::sampler));
    Faults.check(
        table.rows(),
        row -> {
          if (!Cells.missing(row.cell(distance))) {
            table.amount(row, distance);
            groupSize(table, row);
          } else if (effort >= 0 && size >= 0 && table.number(row, size) > 0) {
            throw table.fault(
                row, distance, "This row has a size, so it is a detection. Give its distance.");
          }
          if (effort < 0) {
            return;
          }
          Place place = place(table, row);
          agree(table, strata.computeIfAbsent(place.stratum, key -> row), row, area, "stratum");
          agree(table, samplers.computeIfAbsent(place, key -> row), row, effort, "transect");
          if (table.amount(row, effort) == 0) {
            throw table.fault(row, effort, "Effort must be above 0.");
          }
        });
    Map<Double, String> byArea = new HashMap<>();
    strata.forEach(
        (label, row) -> {
          String twin =
              area < 0 || table.amount(row, area) == 0
                  ? null
                  : byArea.putIfAbsent(table.amount(row, area), label);
          if (twin != null) {
            notes.add(
                "The strata '"
                    + twin
                    + "' and '"
                    + label
                    + "' have the same area. If they are one, spell them alike.");
          }
        });
    List<String> labels = List.copyOf(strata.keySet());
    List<Place> places = List.copyOf(samplers.keySet());
    Survey survey =
        new Survey(
            strata.entrySet().stream()
                .map(
                    entry ->
                        new Survey.Stratum(
                            entry.getKey(), area < 0 ? 0 : table.amount(entry.getValue(), area)))
                .toList(),
            samplers.entrySet().stream()
                .map(
                    entry ->
                        new Survey.Sampler(
                            entry.getKey().sampler,
                            labels.indexOf(entry.getKey().stratum),
                            table.amount(entry.getValue(), effort)))
                .toList(),
            new Units(
                options.get(ReadOptions.DISTANCE_UNIT),
                options.get(ReadOptions.EFFORT_UNIT),
                options.get(ReadOptions.AREA_UNIT)));
    List<Row> seen =
        table.rows().stream()
            .filter(row -> !Cells.missing(row.cell(distance)))
            .flatMap(row -> Stream.generate(() -> row).limit(row.copies()))
            .toList();
    long blank = Row.copies(table.rows()) - seen.size();
    if (blank > 0) {
      notes.add(
          (effort < 0
                  ? "Rows with no distance were left out: "
                  : "Rows with no distance count only for their effort: ")
              + blank
              + ".");
    }
    List<Distances.Detection> detections =
        seen.stream()
            .map(
                row ->
                    new Distances.Detection(
                        table.amount(row, distance),
                        groupSize(table, row),
                        effort < 0
                            ? 0
                            : Collections.binarySearch(
                                places, place(table, row), samplers.comparator())))
            .toList();
    Distances all =
        Distances.of(
            options.get(ReadOptions.TRANSECT),
            detections,
            CovariateColumns.of(table, seen, List.of(distance, area, sample, effort)),
            survey);
    Distances kept = truncated(all);
    if (kept.observed() < all.observed()) {
      notes.add(
          "Detections beyond the truncation were left out: "
              + (all.observed() - kept.observed())
              + ".");
    }
    return kept;
  }

  private Place place(Table table, Row row) {
    if (row.cell(sample).isEmpty() || (region >= 0 && row.cell(region).isEmpty())) {
      throw table.fault(
          row, row.cell(sample).isEmpty() ? sample : region, "Give the label in every row.");
    }
    return new Place(stratum.apply(row), row.cell(sample));
  }

  private double groupSize(Table table, Row row) {
    if (size >= 0 && table.amount(row, size) == 0) {
      throw table.fault(row, size, "A group that was detected has a size above 0.");
    }
    return size < 0 ? 1 : table.amount(row, size);
  }

  private static void agree(Table table, Row first, Row row, int column, String what) {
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

  private Distances truncated(Distances all) {
    double left = options.get(ReadOptions.LEFT_TRUNCATE);
    Distances exact =
        all.truncated(left, options.has(ReadOptions.TRUNCATE) ? width(all) : all.width());
    if (!options.has(ReadOptions.BINS)) {
      return exact;
    }
    Distances binned = all.binned(options.get(ReadOptions.BINS));
    if ((options.has(ReadOptions.TRUNCATE) && exact.width() != binned.width())
        || (left > 0 && left != binned.left())) {
      throw new InputException(
          "The bins run from "
              + binned.left()
              + " to "
              + binned.width()
              + ", which is not the truncation. Give --bins alone, or make them agree.");
    }
    return binned;
  }

  private double width(Distances all) {
    String text = options.get(ReadOptions.TRUNCATE);
    boolean share = text.endsWith("%");
    String figure = share ? text.substring(0, text.length() - 1) : text;
    double value =
        figure.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(figure) : Double.NaN;
    if (!(value >= 0 && (!share || value < 100))) {
      throw new InputException(
          "--truncate is '" + text + "'. Give a distance such as 2.4, or a share such as 5%.");
    }
    if (!share || all.detections().isEmpty()) {
      return share ? all.width() : value;
    }
    // The quantile that interpolates between order statistics, as in R.
    double rank = (all.observed() - 1) * (1 - value / 100);
    double below = all.detections().get((int) rank).distance();
    return below
        + (rank - Math.floor(rank))
            * (all.detections().get((int) Math.ceil(rank)).distance() - below);
  }
}
