package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;

/** Histories, as a column of strings such as 01101 or as a column for each occasion or list. */
final class HistoryTable implements Layout {

  private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+?\\d+");

  private final int strings;
  private final int id;
  private final int lost;
  private final boolean fates;
  private final List<Column> counts;
  private final List<Integer> columns;
  private final Set<Integer> filled;
  private final boolean blankIsZero;
  private final boolean guessedTime;

  private final Histories.Design design;
  private final CovariateColumns covariates;

  HistoryTable(Reading reading, Notes notes) {
    Table table = reading.clues.table;
    Options options = reading.clues.options;
    strings = reading.index(ColumnRole.HISTORY);
    id = Ids.column(reading).map(column -> column.index).orElse(-1);
    lost = reading.index(ColumnRole.LOST);
    fates =
        reading
            .first(ColumnRole.LOST)
            .filter(column -> column.any(RecordOutcomes::dead))
            .isPresent();
    counts = reading.all(ColumnRole.FREQUENCY);
    covariates = new CovariateColumns(reading, column -> true, notes);
    List<Column> occasions = reading.all(strings >= 0 ? ColumnRole.HISTORY : ColumnRole.SEEN);
    columns = occasions.stream().map(column -> column.index).toList();
    if (!options.has(ReadOptions.COLUMNS)
        && NumberedColumns.runs(occasions).size() == 1
        && NumberedColumns.gapped(occasions)) {
      notes.add(
          "The numbers of the columns have gaps or repeats. Only these "
              + columns.size()
              + " columns are occasions.");
    }
    filled =
        occasions.stream()
            .filter(column -> strings < 0 && FilledLists.is(column, table))
            .map(column -> column.index)
            .collect(Collectors.toSet());
    blankIsZero = occasions.stream().noneMatch(Column::writesZero);
    if (blankIsZero
        && strings < 0
        && occasions.stream()
            .anyMatch(column -> column.any("1"::equals) && column.filled < table.lines())) {
      notes.add("The table holds no zeros, so its empty cells were read as zeros.");
    }

    List<String> names =
        strings >= 0
            ? Histories.Design.occasions(length(table, options, notes)).names()
            : columns.stream().map(table.header()::get).toList();
    requireOccasions(table, names.size());
    if (options.has(ReadOptions.OCCASIONS)
        && !options.get(ReadOptions.OCCASIONS).equals(Occasions.of(names.size()))) {
      throw table.refusal(
          "--occasions is "
              + options.get(ReadOptions.OCCASIONS)
              + ", but the file has "
              + names.size()
              + ". Leave it out, or name the columns with --columns.");
    }
    boolean timed =
        strings >= 0
            || occasions.stream().allMatch(NumberedColumns::timed)
            || (counts.isEmpty()
                && occasions.stream()
                    .allMatch(
                        column ->
                            NumberedColumns.numbered(column)
                                && !column.name.key.matches("l\\d+")
                                && !column.name.suggests(
                                    Meaning.SOURCE, Meaning.SITE, Meaning.OBSERVER)));
    timed =
        reading.clues.design(Designs.TRAPPING, Designs.REMOVAL)
            || (timed && !reading.clues.design(Designs.LISTS));
    ReadOptions.Order order = options.get(ReadOptions.ORDER);
    guessedTime =
        strings < 0
            && order == ReadOptions.Order.DETECT
            && !options.has(Options.DESIGN)
            && !TableReader.namesSpecies(reading)
            && occasions.stream().noneMatch(NumberedColumns::timed);
    design =
        new Histories.Design(
            names, order == ReadOptions.Order.DETECT ? timed : order == ReadOptions.Order.TIME);
  }

  private static void requireOccasions(Table table, int count) {
    if (count > Occasions.LIMIT) {
      throw table.refusal("There are " + count + " occasions, and the limit is 10,000. Pool them.");
    }
  }

  // A spreadsheet or R may have quoted the string, or written it as a decimal.
  private String digits(Row row) {
    String cell = row.cell(strings);
    return Cells.binary(cell) ? cell : cell.replaceFirst("^'", "").replaceFirst("[.,]0$", "");
  }

  private int length(Table table, Options options, Notes notes) {
    Occasions given = options.get(ReadOptions.OCCASIONS);
    Faults.check(
        table.rows(),
        row -> {
          if (!Cells.binary(digits(row))) {
            throw table.fault(
                row,
                strings,
                SCIENTIFIC.matcher(row.cell(strings)).matches()
                    ? "A spreadsheet turned this history into a number, and its digits are lost. Enter the column again as text."
                    : "A history holds only 0 and 1.");
          }
        });
    int longest = table.rows().stream().mapToInt(row -> digits(row).length()).max().orElse(0);
    requireOccasions(table, longest);
    int length = given.unlimited() ? longest : given.count();
    // Where one history kept a leading zero, no spreadsheet dropped any.
    boolean eaten =
        table.rows().stream()
            .map(this::digits)
            .noneMatch(cell -> cell.length() > 1 && cell.startsWith("0"));
    Faults.check(
        table.rows(),
        row -> {
          int own = digits(row).length();
          if (own > length || (own < length && (given.unlimited() || !eaten))) {
            throw table.fault(
                row,
                strings,
                "The histories should have "
                    + length
                    + " digits. "
                    + (own < length && eaten
                        ? "If a spreadsheet dropped leading zeros, give --occasions to restore them."
                        : "Mend it, or check --occasions."));
          }
        });
    if (table.rows().stream().anyMatch(row -> digits(row).length() < length)) {
      notes.add("Leading zeros were restored, to give histories of " + length + " digits.");
    }
    return length;
  }

  @Override
  public String description() {
    List<String> names = design.names();
    String span =
        names.size() > 6
            ? names.get(0) + " to " + names.get(names.size() - 1)
            : String.join(", ", names);
    return "Capture histories"
        + (strings >= 0 ? ", as strings of " + names.size() + " digits" : " in the columns " + span)
        + (!counts.isEmpty() ? ", with a count for each" : "")
        + (design.ordered()
            ? (guessedTime
                ? ". They are taken as occasions; give --order none if they are lists."
                : ".")
            : ". They are taken as lists; give --order time if they are occasions.");
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Ids.requireDistinct(table, id, notes);
    List<Row> kept = new ArrayList<>();
    List<History> histories = new ArrayList<>();
    LongStream.Builder individuals = LongStream.builder();
    Faults.check(
        table.rows(),
        row -> {
          History history = history(table, row);
          // A table of all the patterns leaves the count of the unseen one open.
          if (history.times() > 0) {
            individuals.add(table.individuals(row, counts));
            histories.add(lost >= 0 && lost(table, row) ? history.lostOnCapture() : history);
            kept.add(row);
          }
        });
    notes.count(
        "Rows with no capture were left out",
        table.lines() - kept.stream().mapToLong(Row::copies).sum());
    Histories data =
        Histories.of(design, histories, individuals.build().toArray(), covariates.of(kept));
    notes.count("Individuals not released before the last occasion", data.losses());
    return data;
  }

  /** Tells whether a cell says that an individual was not released. */
  static boolean lost(String cell) {
    return Cells.mark(cell) == Cells.Mark.SEEN || RecordOutcomes.dead(cell);
  }

  private boolean lost(Table table, Row row) {
    return fates ? lost(row.cell(lost)) : !row.cell(lost).isEmpty() && mark(table, row, lost);
  }

  private History history(Table table, Row row) {
    if (strings >= 0) {
      String digits = digits(row);
      return History.parse("0".repeat(design.names().size() - digits.length()) + digits);
    }
    int[] seen = new int[columns.size()];
    int times = 0;
    for (int j = 0; j < seen.length; j++) {
      seen[times] = j;
      times += mark(table, row, columns.get(j)) ? 1 : 0;
    }
    return History.of(Arrays.copyOf(seen, times));
  }

  private boolean mark(Table table, Row row, int column) {
    String cell = row.cell(column);
    Cells.Mark mark = Cells.mark(cell);
    if (mark == Cells.Mark.OTHER && filled.contains(column)) {
      return !Cells.missing(cell);
    }
    if (mark == Cells.Mark.OTHER && !(blankIsZero && Cells.blank(cell))) {
      throw table.fault(row, column, "Give 1 for seen or 0 for not seen.");
    }
    return mark == Cells.Mark.SEEN;
  }
}
