package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;

/** Histories, as a column of strings such as 01101 or as a column for each occasion or list. */
final class HistoryTable implements Layout {
  private static final Pattern TIME =
      Pattern.compile("(y|t|d|j|day|night|week|occ|occasion|visit|pass|session)?\\d.*");
  private static final Pattern LIST =
      Pattern.compile("(list|source|register|registry|site|plot|quadrat)\\d+");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+?\\d+");

  private final int strings;
  private final int id;
  private final int lost;
  private final int counts;
  private final List<Integer> columns;
  private final boolean blankIsZero;
  private final Histories.Design design;

  HistoryTable(Table table, Options options, Collection<String> notes) {
    List<Integer> named =
        options.get(ReadOptions.COLUMNS).stream()
            .map(name -> table.require(name, "--columns"))
            .toList();
    strings = named.isEmpty() ? table.column(Role.HISTORY) : named.size() == 1 ? named.get(0) : -1;
    id = Ids.column(table);
    lost = table.column(Role.LOST);
    int frequency = frequencyColumn(table, named);
    columns =
        strings >= 0
            ? List.of(strings)
            : !named.isEmpty()
                ? named
                : OccasionColumns.of(
                    table,
                    new HashSet<>(
                        List.of(frequency, lost, id, table.column(options.get(ReadOptions.BY)))),
                    notes);
    blankIsZero =
        table.rows().stream()
            .allMatch(
                row ->
                    columns.stream()
                        .map(row::cell)
                        .allMatch(
                            cell ->
                                cell.isEmpty() || cell.equalsIgnoreCase("x") || cell.equals("✓")));
    counts = frequency >= 0 && addsUpRows(table, frequency, notes) ? -1 : frequency;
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
    List<String> keys = names.stream().map(Cells::key).toList();
    boolean timed =
        keys.stream().allMatch(key -> TIME.matcher(key).matches())
            || (counts < 0
                && keys.stream()
                    .allMatch(key -> key.matches("(?s).*\\d.*") && !LIST.matcher(key).matches()));
    ReadOptions.Order order = options.get(ReadOptions.ORDER);
    design =
        new Histories.Design(
            names, order == ReadOptions.Order.DETECT ? timed : order == ReadOptions.Order.TIME);
  }

  // Among lists named a to f, the column f is a list.
  private static int frequencyColumn(Table table, List<Integer> named) {
    int column = table.column(Role.FREQUENCY);
    boolean letter = column >= 0 && table.header().get(column).length() == 1;
    return named.contains(column)
            || (letter
                && table.rows().stream()
                    .allMatch(row -> Cells.mark(row.cell(column)) != Cells.Mark.OTHER)
                && table.column("e") >= 0)
        ? -1
        : column;
  }

  private static void requireOccasions(Table table, int count) {
    if (count > Occasions.LIMIT) {
      throw table.refusal("There are " + count + " occasions, and the limit is 10,000. Pool them.");
    }
  }

  // A column n or count may be each individual's captures, and not a number of individuals.
  private boolean addsUpRows(Table table, int column, Collection<String> notes) {
    boolean totals =
        !Cells.key(table.header().get(column)).startsWith("freq")
            && table.varies(column)
            && table.rows().stream()
                .allMatch(
                    row ->
                        table.number(row, column)
                            == (strings >= 0
                                ? row.cell(strings).chars().filter(digit -> digit == '1').count()
                                : columns.stream()
                                    .filter(c -> Cells.mark(row.cell(c)) == Cells.Mark.SEEN)
                                    .count()));
    if (totals) {
      notes.add(
          "The column '"
              + table.header().get(column)
              + "' adds up each row's captures, so it is not a number of individuals. If it is one, head it freq.");
    }
    return totals;
  }

  // A spreadsheet or R may have quoted the string, or written it as a decimal.
  private String digits(Row row) {
    String cell = row.cell(strings);
    return Cells.binary(cell) ? cell : cell.replaceFirst("^'", "").replaceFirst("[.,]0$", "");
  }

  private int length(Table table, Options options, Collection<String> notes) {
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
        + (counts >= 0 ? ", with a count for each" : "")
        + (design.ordered()
            ? "."
            : ". They are taken as lists; give --order time if they are occasions.");
  }

  @Override
  public Data read(Table table, Collection<String> notes) {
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
            histories.add(
                lost >= 0 && !row.cell(lost).isEmpty() && mark(table, row, lost)
                    ? history.lostOnCapture()
                    : history);
            kept.add(row);
          }
        });
    Layout.noteEmptyRows(table, kept, notes);
    List<Integer> used = new ArrayList<>(columns);
    used.addAll(List.of(counts, lost, id));
    Histories data =
        Histories.of(
            design,
            histories,
            individuals.build().toArray(),
            CovariateColumns.of(table, kept, used));
    if (data.losses() > 0) {
      notes.add("Individuals not released before the last occasion: " + data.losses() + ".");
    }
    return data;
  }

  private History history(Table table, Row row) {
    if (strings >= 0) {
      String digits = digits(row);
      return History.parse("0".repeat(design.names().size() - digits.length()) + digits);
    }
    return History.of(
        IntStream.range(0, columns.size()).filter(j -> mark(table, row, columns.get(j))).toArray());
  }

  private boolean mark(Table table, Row row, int column) {
    String cell = row.cell(column);
    Cells.Mark mark = Cells.mark(cell);
    if (mark == Cells.Mark.OTHER && !(blankIsZero && cell.isEmpty())) {
      throw table.fault(row, column, "Give 1 for seen or 0 for not seen.");
    }
    return mark == Cells.Mark.SEEN;
  }
}
