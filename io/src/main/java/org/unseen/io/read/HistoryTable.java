package org.unseen.io.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;

/** Histories, as a column of strings such as 01101 or as a column for each occasion or list. */
final class HistoryTable implements Layout {
  private static final Pattern SEEN =
      Pattern.compile("1([.,]0+)?|y|yes|t|true|x", Pattern.CASE_INSENSITIVE);
  private static final Pattern MISSED =
      Pattern.compile("0([.,]0+)?|n|no|f|false", Pattern.CASE_INSENSITIVE);
  private static final Pattern TIME =
      Pattern.compile("(y|t|d|j|day|night|week|occ|occasion|visit|pass|session)?\\d.*");
  private static final Pattern TRAIT =
      Pattern.compile("sex|gender|male|female|age|adult|group|site");

  private final int strings;
  private final int counts;
  private final int lost;
  private final List<Integer> columns;
  private final boolean blankIsZero;
  private final Histories.Design design;

  HistoryTable(Table table, Options options) {
    strings =
        options.has(ReadOptions.COLUMNS)
            ? -1
            : table.column("ch", "history", "capturehistory", "encounterhistory");
    counts = table.column("freq", "frequency", "count", "n");
    lost = table.column("lost");
    columns = strings >= 0 ? List.of(strings) : occasionColumns(table, options);
    blankIsZero =
        table.rows().stream()
            .allMatch(
                row ->
                    columns.stream()
                        .map(row::cell)
                        .allMatch(cell -> cell.isEmpty() || cell.equalsIgnoreCase("x")));
    List<String> names =
        strings >= 0
            ? Histories.Design.occasions(length(table, options)).names()
            : columns.stream().map(table.header()::get).toList();
    if (options.has(ReadOptions.OCCASIONS)
        && !options.get(ReadOptions.OCCASIONS).equals(Occasions.of(names.size()))) {
      throw new InputException(
          table.source()
              + ": --occasions is "
              + options.get(ReadOptions.OCCASIONS)
              + ", but the file has "
              + names.size()
              + ". Leave it out, or name the columns with --columns.");
    }
    boolean numbered = names.stream().allMatch(name -> name.matches(".*\\d.*"));
    boolean timed =
        names.stream().allMatch(name -> TIME.matcher(Table.key(name)).matches())
            || (numbered && counts < 0);
    ReadOptions.Order order = options.get(ReadOptions.ORDER);
    design =
        new Histories.Design(
            names, order == ReadOptions.Order.DETECT ? timed : order == ReadOptions.Order.TIME);
  }

  private int length(Table table, Options options) {
    Occasions given = options.get(ReadOptions.OCCASIONS);
    int length = given.unlimited() ? table.rows().get(0).cell(strings).length() : given.count();
    for (Row row : table.rows()) {
      String cell = row.cell(strings);
      if (!cell.matches("[01]+")) {
        throw table.fault(
            row,
            strings,
            "A history holds only 0 and 1. If a spreadsheet changed it, format the column as text.");
      }
      if (cell.length() > length
          || (cell.length() < length
              && (given.unlimited() || (cell.length() > 1 && cell.startsWith("0"))))) {
        throw table.fault(
            row,
            strings,
            "The histories should have "
                + length
                + " digits. If a spreadsheet dropped leading zeros, give --occasions to restore them.");
      }
    }
    return length;
  }

  private List<Integer> occasionColumns(Table table, Options options) {
    if (options.has(ReadOptions.COLUMNS)) {
      return options.get(ReadOptions.COLUMNS).stream()
          .map(name -> table.require(name, "--columns"))
          .toList();
    }
    List<Integer> free =
        IntStream.range(0, table.header().size())
            .filter(
                c ->
                    c != counts
                        && c != lost
                        && c != table.idColumn()
                        && !table.header().get(c).isEmpty()
                        && c != table.column(options.get(ReadOptions.BY)))
            .boxed()
            .toList();
    List<List<Integer>> runs =
        free.stream()
            .filter(c -> table.header().get(c).matches(".*\\d.*"))
            .collect(
                Collectors.groupingBy(
                    c -> Table.key(table.header().get(c)).replaceAll("\\d+", "#"),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .filter(run -> run.size() > 1)
            .toList();
    List<Integer> marks =
        free.stream()
            .filter(
                c ->
                    !TRAIT.matcher(Table.key(table.header().get(c))).matches()
                        && mostlyMarks(table, c))
            .toList();
    List<Integer> found = runs.size() == 1 ? runs.get(0) : marks;
    boolean doubtful =
        runs.size() > 1
            || (runs.size() == 1
                && marks.stream()
                    .anyMatch(c -> !found.contains(c) && table.header().get(c).matches(".*\\d.*")));
    if (doubtful || found.size() < 2) {
      throw new InputException(
          table.source()
              + ": It is not clear which of the columns "
              + String.join(", ", table.header())
              + " are occasions. Name them with --columns, or head a column ch, captures or distance.");
    }
    // Columns y3, y1, y2 are occasions 1 to 3. Dates hold several numbers, and keep their order.
    boolean counted =
        found.stream().allMatch(c -> table.header().get(c).matches("\\D*\\d{1,9}\\D*"));
    return (counted && runs.size() == 1)
        ? found.stream()
            .sorted(
                Comparator.comparingInt(
                    c -> Integer.parseInt(table.header().get(c).replaceAll("\\D", ""))))
            .toList()
        : found;
  }

  // A column with a few bad cells is still an occasion, so that they are reported.
  private static boolean mostlyMarks(Table table, int column) {
    List<String> cells =
        table.rows().stream()
            .map(row -> row.cell(column))
            .filter(cell -> !Table.missing(cell))
            .toList();
    return 3
            * cells.stream()
                .filter(cell -> SEEN.matcher(cell).matches() || MISSED.matcher(cell).matches())
                .count()
        > 2L * cells.size();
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
    table.requireDistinctIds();
    List<Row> kept = new ArrayList<>();
    List<History> histories = new ArrayList<>();
    int empty = 0;
    for (Row row : table.rows()) {
      History history = history(table, row);
      empty += history.times() == 0 ? 1 : 0;
      if (history.times() > 0) {
        kept.add(row);
        histories.add(lost >= 0 && mark(table, row, lost) ? history.lostOnCapture() : history);
      }
    }
    if (empty > 0) {
      notes.add("Rows with no capture were left out: " + empty + ".");
    }
    Set<Integer> used = new HashSet<>(columns);
    used.addAll(List.of(counts, lost, table.idColumn()));
    Histories data =
        Histories.of(
            design,
            histories,
            kept.stream().mapToLong(row -> counts < 0 ? 1 : table.count(row, counts)).toArray(),
            table.covariates(kept, used));
    if (data.losses() > 0) {
      notes.add("Individuals not released before the last occasion: " + data.losses() + ".");
    }
    return data;
  }

  private History history(Table table, Row row) {
    if (strings >= 0) {
      return History.parse(
          "0".repeat(design.names().size() - row.cell(strings).length()) + row.cell(strings));
    }
    return History.of(
        IntStream.range(0, columns.size()).filter(j -> mark(table, row, columns.get(j))).toArray());
  }

  private boolean mark(Table table, Row row, int column) {
    String cell = row.cell(column);
    boolean seen = SEEN.matcher(cell).matches();
    if (!seen && !MISSED.matcher(cell).matches() && !(blankIsZero && cell.isEmpty())) {
      throw table.fault(row, column, "Give 1 for seen or 0 for not seen.");
    }
    return seen;
  }
}
