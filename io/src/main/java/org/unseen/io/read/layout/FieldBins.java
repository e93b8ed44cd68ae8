package org.unseen.io.read.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * Distances that were recorded in bins: as the two ends of each, as text such as 10-25 m, or as a
 * column for each band.
 */
public final class FieldBins {
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern BAND =
      Pattern.compile(
          "(?i)(?:\\D{0,12}?"
              + NUMBER
              + " ?m? ?(?:-|–|_|to| )|<=?|≤) ?"
              + NUMBER
              + "[ (\\[]*(\\p{L}{0,6})[)\\]]?");
  private static final Pattern OPEN =
      Pattern.compile(
          "(?i)(?:>=?|≥|over|beyond|gt)[ _]?\\d.*|\\D{0,12}\\d+ ?m? ?(?:\\+|plus).*|inf.*");

  private record Bin(double from, double to) {
    double middle() {
      return (from + to) / 2;
    }
  }

  private final Table table;
  private final int from;
  private final int to;
  private final SortedSet<Bin> bins =
      new TreeSet<>(Comparator.comparingDouble(Bin::from).thenComparingDouble(Bin::to));

  /** Gathers the bins of all rows, so that every group of them has the same cut points. */
  FieldBins(Selection rows, Schema schema, List<Column> bands) {
    table = rows.whole.table;
    from =
        schema
            .first(ColumnRole.FROM)
            .or(() -> schema.first(ColumnRole.DISTANCE).filter(FieldBins::textual))
            .map(column -> column.index)
            .orElse(-1);
    to = schema.index(ColumnRole.TO);
    for (Column band : bands) {
      bins.add(
          bin(band.header)
              .orElseThrow(
                  () ->
                      table.refusal(
                          "The column "
                              + band
                              + " names no band of distances. Head it as 0-25m is.")));
    }
    Faults.check(
        from < 0 ? List.of() : table.rows(),
        row -> {
          boolean kept =
              rows.filters.stream()
                  .allMatch(filter -> filter.column() != from || filter.test().test(row));
          if (kept && !Cells.missing(row.cell(from)) && Double.isFinite(bin(row).to)) {
            bins.add(bin(row));
          }
        });
    Bin last = null;
    for (Bin bin : bins) {
      if (bin.to <= bin.from || (last != null && bin.from < last.to)) {
        throw table.refusal(
            "The bin from "
                + bin.from
                + " to "
                + bin.to
                + " is empty or overlaps another. Give every row the same cut points.");
      }
      last = bin;
    }
  }

  /** Tells whether a text names a band, such as 10-25 m. */
  public static boolean band(String text) {
    return BAND.matcher(text).matches();
  }

  /** Tells whether a text names a band with no outer limit. */
  public static boolean open(String text) {
    return OPEN.matcher(text).matches();
  }

  /** Tells whether a column gives each row's band as text. */
  public static boolean textual(Column column) {
    return !column.numeric()
        && column.any(FieldBins::band)
        && column.mostly(cell -> band(cell) || open(cell));
  }

  /** Returns the unit at the end of a band's name, or empty text. */
  static String unit(String band) {
    Matcher found = BAND.matcher(band);
    return found.matches() ? Cells.fold(found.group(3)) : "";
  }

  private static Optional<Bin> bin(String band) {
    Matcher found = BAND.matcher(band);
    return found.matches()
        ? Optional.of(
            new Bin(
                found.group(1) == null ? 0 : Double.parseDouble(found.group(1).replace(',', '.')),
                Double.parseDouble(found.group(2).replace(',', '.'))))
        : Optional.empty();
  }

  private Bin bin(Row row) {
    if (to < 0) {
      return open(row.cell(from))
          ? new Bin(Double.MAX_VALUE, Double.POSITIVE_INFINITY)
          : bin(row.cell(from))
              .orElseThrow(
                  () -> table.unreadable(row, from, "Give a band of distances, such as 10-25."));
    }
    return new Bin(
        table.amount(row, from),
        Cells.missing(row.cell(to)) || open(row.cell(to))
            ? Double.POSITIVE_INFINITY
            : table.amount(row, to));
  }

  /** Tells whether each row gives its own bin. */
  boolean inRows() {
    return from >= 0;
  }

  /**
   * Returns a distance within a row's bin. That of a bin with no outer limit lies beyond all
   * others.
   */
  double distance(Row row) {
    Bin bin = bin(row);
    if (Double.isFinite(bin.to)) {
      return bin.middle();
    }
    if (bins.isEmpty() || bin.from < bins.last().to) {
      throw table.fault(row, Math.max(from, to), "Give the far end of this bin.");
    }
    return 2 * bins.last().to;
  }

  static double distance(Column band) {
    return bin(band.header).orElseThrow().middle();
  }

  /** Returns the cut points: those given, which must not split a bin, or else those recorded. */
  List<Double> cuts(Options options, Notes notes) {
    List<Double> given = options.get(ReadFlags.BINS);
    for (double cut : given) {
      for (Bin bin : bins) {
        if (bin.from < cut && cut < bin.to) {
          throw table.refusal(
              "--bins cuts at "
                  + cut
                  + ", inside the recorded bin from "
                  + bin.from
                  + " to "
                  + bin.to
                  + ". Give only cut points that were recorded.");
        }
      }
    }
    if (!given.isEmpty() || bins.isEmpty()) {
      return given;
    }
    if (bins.first().from > 0 && !options.has(ReadFlags.LEFT_TRUNCATE)) {
      notes.warn(
          "The nearest bin begins at "
              + bins.first().from
              + ", so nothing nearer was taken to be searched. --left-truncate confirms that; if a nearer bin was empty, give --bins with all the cut points.");
    }
    return bins.stream().flatMap(bin -> Stream.of(bin.from, bin.to)).distinct().toList();
  }
}
