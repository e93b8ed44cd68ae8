package org.unseen.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.numeric.Interrupts;

/**
 * Makes a table of rows as they arrive, without its titles, blank parts, row numbers and totals.
 */
final class TableBuilder {
  /** The separator of a workbook, whose rows are never ragged and whose numbers have points. */
  static final char WORKBOOK = 0;

  private static final int SAMPLE = 200;
  private static final int SAMPLE_CELLS = 200_000;
  private static final int MOST_TOTALS = 3;

  private final String source;
  private final char separator;
  private final boolean secr;
  private final Options options;
  private final Notes notes;
  private CellStore store = new CellStore(0);
  private final Faults faults = new Faults();
  // The first rows until the header is known, and then the last few, which may be totals.
  private final Deque<Line> waiting = new ArrayDeque<>();
  private List<String> header = List.of();
  private int[] kept = {};
  private int rowNumbers = -1;
  private boolean words;
  // The label that blank cells of the first column repeat, where merged cells left them.
  private @Nullable String carried;
  private long count;
  private long cells;

  TableBuilder(String source, char separator, boolean secr, Options options, Notes notes) {
    this.source = source;
    this.separator = separator;
    this.secr = secr;
    this.options = options;
    this.notes = notes;
  }

  void add(Line row) {
    if (row.filled() == 0) {
      return;
    }
    waiting.add(row);
    if (header.isEmpty()) {
      cells += row.cells().size();
      if (waiting.size() == SAMPLE || (cells > SAMPLE_CELLS && waiting.size() > 5)) {
        begin();
      }
    }
    while (!header.isEmpty() && waiting.size() > MOST_TOTALS) {
      accept(waiting.remove());
    }
  }

  private void begin() {
    List<Line> sample = Header.joined(List.copyOf(waiting), notes);
    waiting.clear();
    waiting.addAll(sample);
    Header found = new Header(sample, secr || options.has(ReadOptions.HEADER));
    for (int i = 0; i < found.titles; i++) {
      notes.add("Line " + waiting.remove().line() + " was read as a title.");
    }
    List<String> names = new ArrayList<>(found.names(source, options, secr));
    if (!found.absent) {
      waiting.remove();
    } else if (!secr) {
      notes.add("The file has no header, so its first row is data.");
    }
    // R's write.table gives its column of row names no header.
    if (!found.absent
        && separator != WORKBOOK
        && waiting.stream().allMatch(row -> row.reach() <= names.size() + 1)
        && waiting.stream().anyMatch(row -> row.reach() > names.size())
        && numbered(0, names.size() + 1)) {
      names.add(0, "");
    }
    kept =
        IntStream.range(0, names.size())
            .filter(c -> !(names.get(c).isEmpty() && blank(c)))
            .toArray();
    if (kept.length > 1 && holdsRowNumbers(kept[0], Cells.key(names.get(kept[0])))) {
      rowNumbers = kept[0];
      kept = Arrays.copyOfRange(kept, 1, kept.length);
    }
    store = new CellStore(kept.length);
    header = names.isEmpty() ? List.of("") : names;
    words = names.stream().anyMatch(ColumnName::ofWords);
    if (kept.length > 1
        && new ColumnName(names.get(kept[0])).is(Meaning.SITE)
        && headsBlocks(kept[0])) {
      carried = "";
      notes.add(
          "Each blank in the column '"
              + Cells.excerpt(names.get(kept[0]))
              + "' was read as the label above it.");
    }
  }

  // Under a name such as R's X, only numbers that start at 0 or 1 and keep rising are row numbers.
  private boolean holdsRowNumbers(int column, String key) {
    if (!numbered(column, 0)) {
      return false;
    }
    List<Long> values =
        waiting.stream()
            .filter(row -> !total(row))
            .map(row -> Long.valueOf(row.cell(column)))
            .toList();
    return key.isEmpty()
        || (Set.of("x", "#", "unnamed:0", "row", "rowname", "rownames").contains(key)
            && values.get(0) <= 1
            && values.equals(values.stream().sorted().toList()));
  }

  private boolean headsBlocks(int column) {
    List<String> labels =
        waiting.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    return !labels.isEmpty()
        && !waiting.getFirst().cell(column).isEmpty()
        && 2 * labels.size() <= waiting.size()
        && Set.copyOf(labels).size() == labels.size();
  }

  private boolean blank(int column) {
    return waiting.stream().allMatch(row -> row.cell(column).isEmpty());
  }

  // Line numbers are distinct whole numbers, and so no occasion, count or size.
  private boolean numbered(int column, int leastCells) {
    List<Line> rows = waiting.stream().filter(row -> !total(row)).toList();
    return rows.size() > 2
        && rows.stream()
            .allMatch(
                row -> row.cells().size() >= leastCells && row.cell(column).matches("\\d{1,9}"))
        && rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size();
  }

  private void accept(Line row) {
    Interrupts.check();
    if (++count > Content.MOST_ROWS) {
      throw Content.tooLong(source);
    }
    int named = kept.length == 0 ? 0 : kept[kept.length - 1] + 1;
    List<String> values = new ArrayList<>(kept.length);
    int filled = rowNumbers >= 0 && !row.cell(rowNumbers).isEmpty() ? 1 : 0;
    for (int column : kept) {
      values.add(row.cell(column));
      filled += row.cell(column).isEmpty() ? 0 : 1;
    }
    if (filled == row.filled()
        && values.size() > 1
        && values.contains("-")
        && values.stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))) {
      notes.add("Rows that hold only dashes were left out.");
    } else if (total(row)) {
      faults.add(
          source + ", line " + row.line() + ": Found a row of totals among the data. Remove it.");
    } else if (filled < row.filled() || (row.cells().size() < named && separator != WORKBOOK)) {
      boolean shorter = filled == row.filled();
      faults.add(
          source
              + ", line "
              + row.line()
              + ", column "
              + (shorter ? row.cells().size() + 1 : row.reach())
              + ": Found "
              + (shorter ? row.cells().size() : row.reach())
              + " cells under a header of "
              + header.size()
              + ". Give every row a cell for each column, and every column a name.");
    } else {
      if (carried != null) {
        carried = values.get(0).isEmpty() ? carried : values.get(0);
        values.set(0, carried);
      }
      store.add(row.line(), values);
    }
  }

  // The label of a row of totals is its first filled cell, and no other cell is a word.
  private boolean total(Line row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return !words
            && Cells.total(cell)
            && row.cells().stream()
                    .filter(other -> !Cells.missing(other) && !Cells.figure(other))
                    .count()
                == 1;
      }
    }
    return false;
  }

  Table build() {
    if (header.isEmpty() && waiting.isEmpty()) {
      throw new InputException(source + ": The file holds no data.");
    }
    if (header.isEmpty()) {
      begin();
    }
    while (!waiting.isEmpty() && total(waiting.getLast())) {
      notes.add("Line " + waiting.removeLast().line() + " holds totals, and was left out.");
    }
    waiting.forEach(this::accept);
    faults.report();
    List<String> names = Arrays.stream(kept).mapToObj(header::get).toList();
    if (store.size() == 0) {
      throw new InputException(source + ": The file has a header but no rows.");
    }
    Set<String> distinct = new HashSet<>();
    for (String name : names) {
      // M and m are the marks at large and the recaptures.
      if (!name.isEmpty() && !distinct.add(name.matches("M(_?[tij])?") ? name : Cells.fold(name))) {
        throw new InputException(
            source
                + ": Two columns are headed '"
                + Cells.excerpt(name)
                + "'. Give each its own name.");
      }
    }
    ReadOptions.Decimal decimal =
        separator == WORKBOOK && !options.has(ReadOptions.DECIMAL)
            ? ReadOptions.Decimal.POINT
            : options.get(ReadOptions.DECIMAL);
    return Subtotals.without(
        Totals.without(new Table(source, names, store, separator, decimal), notes), notes);
  }
}
