package org.unseen.io.read.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.numeric.Interrupts;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.Content;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Line;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.ColumnName;
import org.unseen.io.read.words.Meaning;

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
  // Whether a row that equals the header is a copy of it, and not data.
  private boolean repeats;
  private int[] kept = {};
  private int rowNumbers = -1;
  private int aside;
  private int needed;
  private long beside;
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
    boolean given = options.has(ReadFlags.HEADER);
    List<Line> sample = given ? List.copyOf(waiting) : Header.joined(List.copyOf(waiting), notes);
    waiting.clear();
    waiting.addAll(sample);
    Header found = new Header(sample, secr || given);
    for (int i = 0; i < found.titles; i++) {
      notes.add("Line " + waiting.remove().line() + " was read as a title.");
    }
    List<String> names = new ArrayList<>(found.names(options, secr));
    // Names that were given are in the file only if it opens with them, and they read as a header.
    repeats =
        !given || (waiting.getFirst().cells().equals(names) && !new Header(sample, false).absent);
    int written = found.absent ? 0 : waiting.remove().cells().size();
    if (found.absent && !secr) {
      notes.add("The file has no header, so its first row is data. --header names its columns.");
    } else if (waiting.size() > 1
        && CellUnits.row(waiting.getFirst(), List.copyOf(waiting).get(1))) {
      Line units = waiting.remove();
      IntStream.range(0, names.size())
          .forEach(c -> names.set(c, CellUnits.headed(names.get(c), units.cell(c))));
      notes.add("Line " + units.line() + " was read as the units of the columns.");
    }
    if (!found.absent && annotates()) {
      notes.add(
          "Line " + waiting.remove().line() + " holds words above numbers, and was left out.");
    }
    // R's write.table gives its column of row names no header.
    if (!found.absent
        && separator != WORKBOOK
        && waiting.size() > 1
        && waiting.stream().allMatch(row -> row.cells().size() == written + 1)
        && waiting.stream().anyMatch(row -> row.reach() > names.size())
        && waiting.stream().map(row -> row.cell(0)).distinct().count() == waiting.size()
        && (waiting.size() > 2 || !Cells.figure(waiting.getFirst().cell(0)))) {
      names.add(0, "");
    }
    // Notes may stand beside the table: after a gap or, where no cell can have slipped, in a few
    // rows.
    aside =
        (separator == WORKBOOK || written > names.size())
                && 2 * waiting.stream().filter(row -> !row.cell(names.size()).isEmpty()).count()
                    <= waiting.size()
            ? names.size()
            : names.size() + 1;
    // A row may end before the columns that are mostly empty.
    needed = names.size();
    while (needed > 2
        && 2 * waiting.stream().filter(row -> !row.cell(needed - 1).isEmpty()).count()
            <= waiting.size()) {
      needed--;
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

  // A row with no label may give each species' origin or the like.
  private boolean annotates() {
    Line row = waiting.peek();
    return row != null
        && waiting.size() > 3
        && row.cell(0).isEmpty()
        && row.filled() > 2
        && IntStream.range(0, row.reach())
            .allMatch(
                c ->
                    row.cell(c).isEmpty()
                        || (!Cells.figure(row.cell(c))
                            && waiting.stream()
                                .skip(1)
                                .allMatch(
                                    later ->
                                        Cells.missing(later.cell(c))
                                            || Cells.figure(later.cell(c)))));
  }

  // Under a name such as R's X, only numbers that start at 0 or 1 and keep rising are row numbers.
  private boolean holdsRowNumbers(int column, String key) {
    if (!numbered(column)) {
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
  private boolean numbered(int column) {
    List<Line> rows = waiting.stream().filter(row -> !total(row)).toList();
    return rows.size() > 2
        && rows.stream().allMatch(row -> row.cell(column).matches("\\d{1,9}"))
        && rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size();
  }

  private void accept(Line whole) {
    Line row =
        whole.reach() > aside && (aside == header.size() || whole.cell(header.size()).isEmpty())
            ? new Line(whole.line(), whole.cells().subList(0, header.size()))
            : whole;
    beside += row.filled() < whole.filled() ? 1 : 0;
    Interrupts.check();
    if (++count > Content.MOST_ROWS) {
      throw Content.tooLong(source);
    }

    List<String> values = new ArrayList<>(kept.length);
    int filled = rowNumbers >= 0 && !row.cell(rowNumbers).isEmpty() ? 1 : 0;
    for (int column : kept) {
      values.add(row.cell(column));
      filled += row.cell(column).isEmpty() ? 0 : 1;
    }
    if (row.filled() == 0) {
      return;
    }
    if (repeats && header.size() > 1 && row.cells().equals(header)) {
      notes.add("Rows that repeat the header were left out.");
    } else if (filled == row.filled()
        && values.size() > 1
        && values.contains("-")
        && values.stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))) {
      notes.add("Rows that hold only dashes were left out.");
    } else if (total(row)) {
      faults.add(
          source + ", line " + row.line() + ": Found a row of totals among the data. Remove it.");
    } else if (filled < row.filled() || (row.cells().size() < needed && separator != WORKBOOK)) {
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
    notes.count("Rows with notes beside the table, which were left out", beside);
    ReadFlags.Decimal decimal =
        separator == WORKBOOK && !options.has(ReadFlags.DECIMAL)
            ? ReadFlags.Decimal.POINT
            : options.get(ReadFlags.DECIMAL);
    return Subtotals.without(
        Totals.without(
            CellUnits.stripped(new Table(source, names, store, separator, decimal), notes), notes),
        notes);
  }
}
