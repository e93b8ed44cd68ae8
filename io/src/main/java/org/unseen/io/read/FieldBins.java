package org.unseen.io.read;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;

/** Distances that were recorded in bins: as the two ends of each, or as a column for each band. */
final class FieldBins {
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern BAND =
      Pattern.compile(
          "(?i)\\D{0,12}?"
              + NUMBER
              + " ?m? ?(?:-|–|_|to| ) ?"
              + NUMBER
              + "[ (\\[]*(\\p{L}{0,3})[)\\]]?");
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
  private final List<Column> bands;
  private final SortedSet<Bin> bins =
      new TreeSet<>(Comparator.comparingDouble(Bin::from).thenComparingDouble(Bin::to));

  /** Gathers the bins of all rows, so that every group of them has the same cut points. */
  FieldBins(Reading reading) {
    table = reading.clues.whole;
    from = reading.index(ColumnRole.FROM);
    to = reading.index(ColumnRole.TO);
    bands = bands(reading);
    bands.forEach(column -> bins.add(bin(column)));
    if (from >= 0) {
      Faults.check(
          table.rows(),
          row -> {
            if (!Cells.missing(row.cell(from)) && Double.isFinite(bin(row).to)) {
              bins.add(bin(row));
            }
          });
    }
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

  /** Gives their roles to any columns of bins, and tells whether there are some. */
  static boolean find(Reading reading) {
    boolean declared = SurveyColumns.declared(reading.clues);
    Predicate<Column> end =
        column ->
            column.numeric()
                && (declared
                    || column.name.suggests(Meaning.DISTANCE)
                    || column.name.key.startsWith("dist"));
    Optional<Column> from =
        reading.first(ColumnRole.FROM).or(() -> named(reading, Meaning.FROM, end));
    Optional<Column> to = reading.first(ColumnRole.TO).or(() -> named(reading, Meaning.TO, end));
    Optional<Column> exact =
        reading
            .first(ColumnRole.DISTANCE)
            .or(
                () ->
                    reading.open(column -> column.name.is(Meaning.DISTANCE)).stream().findFirst());
    boolean stated = reading.has(ColumnRole.FROM) || reading.has(ColumnRole.TO);
    // A distance that only repeats its bin is not exact.
    if (from.isPresent()
        && to.isPresent()
        && (stated
            || exact
                .filter(
                    column ->
                        reading.stated(column)
                            || !reading.clues.table.determine(List.of(from.get()), column))
                .isEmpty())) {
      if (!reading.stated(from.get())) {
        reading.give(from.get(), ColumnRole.FROM, Reading.BY_ITS_NAME);
      }
      if (!reading.stated(to.get())) {
        reading.give(to.get(), ColumnRole.TO, Reading.BY_ITS_NAME);
      }
      exact.ifPresent(
          column -> reading.give(column, ColumnRole.IGNORE, "the bins give the distances"));
      return true;
    }
    if (stated
        || (exact.isEmpty()
            && from.isPresent() != to.isPresent()
            && from.or(() -> to).filter(column -> column.name.key.contains("dist")).isPresent())) {
      Column one = from.or(() -> to).orElseThrow();
      reading.ask(
          "The column "
              + one
              + " seems to be one end of a distance bin. Give the other end the role from or to, or give "
              + one.flag(ColumnRole.DISTANCE)
              + ".");
      return true;
    }
    List<Column> bands =
        reading.open(
            column ->
                (column.counts() || column.filled == 0) && BAND.matcher(column.header).matches());
    if (exact.isEmpty() && bands.size() > 1 && (declared || bands.get(0).header.endsWith("m"))) {
      bands.forEach(
          column ->
              reading.give(column, ColumnRole.FREQUENCY, "it is named for a band of distances"));
      reading
          .open(column -> OPEN.matcher(column.header).matches())
          .forEach(
              column -> reading.give(column, ColumnRole.IGNORE, "its band has no outer limit"));
    }
    return !bands(reading).isEmpty();
  }

  private static Optional<Column> named(Reading reading, Meaning meaning, Predicate<Column> fits) {
    return reading.open(column -> column.name.suggests(meaning) && fits.test(column)).stream()
        .min(Comparator.comparingInt(column -> column.name.rank(meaning)));
  }

  /** Returns the columns that each count the detections in a band. */
  static List<Column> bands(Reading reading) {
    return reading.has(ColumnRole.DISTANCE) || reading.has(ColumnRole.FROM)
        ? List.of()
        : reading.all(ColumnRole.FREQUENCY).stream()
            .filter(column -> BAND.matcher(column.header).matches())
            .toList();
  }

  /** Returns the unit at the end of a band's name, or empty text. */
  static String unit(Column band) {
    return parts(band).group(3).toLowerCase(Locale.ROOT);
  }

  private static MatchResult parts(Column band) {
    Matcher found = BAND.matcher(band.header);
    if (!found.matches()) {
      throw new IllegalArgumentException(band + " is no band.");
    }
    return found;
  }

  private static Bin bin(Column band) {
    MatchResult found = parts(band);
    return new Bin(
        Double.parseDouble(found.group(1).replace(',', '.')),
        Double.parseDouble(found.group(2).replace(',', '.')));
  }

  private Bin bin(Row row) {
    boolean open = Cells.missing(row.cell(to)) || OPEN.matcher(row.cell(to)).matches();
    return new Bin(
        table.amount(row, from), open ? Double.POSITIVE_INFINITY : table.amount(row, to));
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
      throw table.fault(row, to, "Give the far end of this bin.");
    }
    return 2 * bin.from;
  }

  static double distance(Column band) {
    return bin(band).middle();
  }

  /** Returns the cut points: those given, which must not split a bin, or else those recorded. */
  List<Double> cuts(Options options, Notes notes) {
    List<Double> given = options.get(ReadOptions.BINS);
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
    if (bins.first().from > 0 && !options.has(ReadOptions.LEFT_TRUNCATE)) {
      notes.warn(
          "The nearest bin begins at "
              + bins.first().from
              + ", so nothing nearer was taken to be searched. --left-truncate confirms that; if a nearer bin was empty, give --bins with all the cut points.");
    }
    return bins.stream().flatMap(bin -> Stream.of(bin.from, bin.to)).distinct().toList();
  }
}
