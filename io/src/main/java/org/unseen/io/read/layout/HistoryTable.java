package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.NumberedColumns;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/** Histories, as a column of strings such as 01101 or as a column for each occasion or list. */
public final class HistoryTable implements RowReader {
  public static final Layout COLUMNS =
      layout(
          "A 0/1 column for each occasion or list", Slot.several(ColumnRole.SEEN, 2, Values.MARKS));
  public static final Layout STRINGS =
      layout("Capture histories such as 01101", Slot.one(ColumnRole.HISTORY, Values.ANY));

  private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+?\\d+");

  private static final Pattern NOT_APPLICABLE = Pattern.compile("(?i)n[/.]?a\\.?");
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,99}[.,]0");
  private static final Unclear.Answer CODES =
      Unclear.Answer.of(
          "Every other code or count means seen", ReadFlags.CELLS, ReadFlags.Measure.PRESENCES);
  private static final Predicate<Column> FILLED = HistoryTable::onlyFilled;
  private static final Predicate<Column> WRITES_ZERO = Column::writesZero;

  private final Options options;
  private final int strings;
  private final boolean decimals;
  private final boolean dots;
  private final List<Column> ids;
  private final int lost;
  private final boolean fates;
  private final int[] counts;
  private final List<Column> columns;
  private final boolean blankIsZero;
  private final boolean species;
  private final Histories.Design design;
  private final CovariateColumns covariates;

  private static Layout layout(String description, Slot histories) {
    return Layout.of(
        "histories",
        description,
        List.of(
            Designs.TWO_SAMPLES,
            Designs.TRAPPING,
            Designs.LISTS,
            Designs.RICHNESS,
            Designs.REMOVAL),
        HistoryTable::new,
        Slot.optional(ColumnRole.LOST, Values.ANY),
        histories,
        Slot.several(ColumnRole.ID, 0, Values.LABELS),
        Slot.several(ColumnRole.FREQUENCY, 0, Values.COUNTS));
  }

  private HistoryTable(Selection rows, Schema schema, Notes notes) {
    Table table = rows.kept.table;
    options = schema.options();
    strings = schema.index(ColumnRole.HISTORY);
    Optional<Column> written = schema.first(ColumnRole.HISTORY);
    decimals =
        written.filter(column -> column.values().allMatch(DECIMAL.asMatchPredicate())).isPresent();
    // Where no history has a zero, a dot may stand for one.
    dots =
        options.get(ReadFlags.ORDER) != ReadFlags.Order.NONE
            && Gaps.shownBy(".", options)
            && written
                .filter(
                    column ->
                        options.has(ReadFlags.MISSING) || column.any(cell -> cell.contains("0")))
                .isPresent();
    ids = Ids.of(rows, schema);
    species = !ids.isEmpty() && !schema.has(ColumnRole.ID);
    lost = schema.index(ColumnRole.LOST);
    fates = schema.first(ColumnRole.LOST).filter(column -> column.any(Terms::dead)).isPresent();
    counts = Column.indices(schema.all(ColumnRole.FREQUENCY));
    covariates = new CovariateColumns(rows, schema, column -> true, notes);
    columns = schema.all(ColumnRole.SEEN);
    if (!options.has(ReadFlags.COLUMNS)
        && NumberedColumns.runs(columns).size() == 1
        && NumberedColumns.gapped(columns)) {
      notes.add(
          "The numbers of the columns have gaps or repeats. Only these "
              + columns.size()
              + " columns are occasions.");
    }
    blankIsZero = columns.stream().noneMatch(Column::writesZero);
    if (blankIsZero
        && columns.stream().anyMatch(column -> column.any("1"::equals) && column.gaps)) {
      notes.add("The table holds no zeros, so its empty cells were read as zeros.");
    }
    List<String> names =
        strings >= 0
            ? Histories.Design.occasions(length(table, notes)).names()
            : columns.stream().map(column -> column.header).toList();
    Calendar.requireFew(table, names.size());
    NumberedColumns.requireDistinct(table, columns);
    if (options.has(ReadFlags.OCCASIONS)
        && !options.get(ReadFlags.OCCASIONS).equals(Occasions.of(names.size()))) {
      throw table.refusal(
          "--occasions is "
              + options.get(ReadFlags.OCCASIONS)
              + ", but the file has "
              + names.size()
              + ". Leave it out, or name the columns with --columns.");
    }
    design =
        OccasionDays.dated(
            names,
            options.get(ReadFlags.ORDER) != ReadFlags.Order.NONE,
            options.get(ReadFlags.DATES));
    Groups.notePooling(rows, schema, notes);
  }

  /**
   * Tells whether a column says who is on a list only by being filled, with a date or a record
   * number.
   */
  public static boolean filled(Column column) {
    return column.filled > 0
        && column.gaps
        && !column.marks()
        && (column.dates() || (column.labels() && !column.repeats()));
  }

  private static boolean onlyFilled(Column column) {
    return filled(column) && !column.writesZero();
  }

  // A spreadsheet or R may have quoted the string, or written it as a decimal.
  private String digits(Row row) {
    String cell = row.cell(strings);
    if (Cells.binary(cell)) {
      return cell;
    }
    String bare = decimals ? cell.substring(0, cell.length() - 2) : cell.replaceFirst("^'", "");
    bare = options.get(ReadFlags.MISSING) == ReadFlags.Missing.ZERO ? bare.replace('.', '0') : bare;
    return codes() ? bare.replaceAll("[\\p{L}2-9]", "1") : bare;
  }

  private boolean codes() {
    return options.get(ReadFlags.CELLS) == ReadFlags.Measure.PRESENCES;
  }

  private int length(Table all, Notes notes) {
    Table table = all.where(row -> !Table.unmatched(row));
    Occasions given = options.get(ReadFlags.OCCASIONS);
    Faults.check(
        table.rows(),
        row -> {
          if (!Cells.binary(dots ? digits(row).replace('.', '0') : digits(row))) {
            throw SCIENTIFIC.matcher(row.cell(strings)).matches()
                ? table.fault(
                    row,
                    strings,
                    "A spreadsheet turned this history into a number, and its digits are lost. Enter the column again as text.")
                : table.fault(
                    row,
                    strings,
                    "A history holds only 0 and 1.",
                    row.cell(strings).contains(".") && !dots ? Gaps.ZERO : CODES);
          }
        });
    int longest = table.rows().stream().mapToInt(row -> digits(row).length()).max().orElse(0);
    Calendar.requireFew(table, longest);
    int length = given.unlimited() ? longest : given.count();
    // Where one history kept a leading zero, no spreadsheet dropped any.
    boolean eaten =
        table.rows().stream()
            .map(this::digits)
            .noneMatch(cell -> (cell.length() > 1 && cell.startsWith("0")) || cell.contains("."));
    Faults.check(
        table.rows(),
        row -> {
          int own = digits(row).length();
          String fault = "The histories should have " + length + " digits. ";
          if (own < length && eaten && given.unlimited()) {
            throw table.fault(
                row,
                strings,
                fault + "If a spreadsheet dropped leading zeros, --occasions restores them.",
                Unclear.Answer.of("Leading zeros were dropped", ReadFlags.OCCASIONS, length));
          }
          if (own > length || (own < length && !eaten)) {
            throw table.fault(row, strings, fault + "Mend it, or check --occasions.");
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
        + (counts.length > 0 ? ", with a count for each" : "")
        + (!design.ordered()
            ? ". They are taken as lists; give --order time if they are occasions."
            : strings >= 0
                    || species
                    || options.has(Options.DESIGN)
                    || columns.stream().anyMatch(NumberedColumns::timed)
                ? "."
                : ". They are taken as occasions; give --order none if they are lists.");
  }

  @Override
  public Optional<String> design() {
    return species ? Optional.of(Designs.RICHNESS) : Optional.empty();
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> used =
        new ArrayList<>(
            List.of(ReadFlags.OCCASIONS, ReadFlags.ORDER, ReadFlags.MISSING, ReadFlags.CELLS));
    used.addAll(
        strings >= 0
            ? List.of(ReadFlags.ENCOUNTERS)
            : design.days().isEmpty() ? List.of() : List.of(ReadFlags.DATES));
    return used;
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    return design.ordered() || species
        ? List.of()
        : Doubts.ofLists(groups, ColumnRole.SEEN, options);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Table table = part.rows();
    Ids.requireDistinct(table, ids, notes);
    List<Row> kept = new ArrayList<>();
    List<History> histories = new ArrayList<>();
    LongStream.Builder individuals = LongStream.builder();
    Faults.check(
        table.rows(),
        row -> {
          History history = history(table, row, notes);
          // A table of all the patterns leaves the count of the unseen one open.
          if (history.times() > 0) {
            individuals.add(table.individuals(row, counts));
            histories.add(lost(table, row, notes) ? history.lostOnCapture() : history);
            kept.add(row);
          }
        });
    notes.count(
        "Rows with no capture were left out",
        table.lines() - kept.stream().mapToLong(Row::copies).sum());
    Histories data =
        Histories.of(design, histories, individuals.build().toArray(), covariates.of(kept));
    data =
        Gaps.checked(
            strings >= 0 ? LiveDead.read(data, table, options, notes) : data,
            table,
            options,
            notes);
    notes.count("Individuals not released before the last occasion", data.losses());
    return data;
  }

  private boolean lost(Table table, Row row, Notes notes) {
    return lost >= 0
        && (fates
            ? Terms.lost(row.cell(lost))
            : !row.cell(lost).isEmpty() && mark(table, row, lost, notes));
  }

  private History history(Table table, Row row, Notes notes) {
    if (strings >= 0) {
      String digits = digits(row);
      return History.parse("0".repeat(design.names().size() - digits.length()) + digits);
    }
    int[] seen = new int[columns.size()];
    int[] idle = new int[columns.size()];
    int times = 0;
    int gaps = 0;
    for (int j = 0; j < seen.length; j++) {
      Column column = columns.get(j);
      String cell = row.cell(column.index);
      if (column.has(FILLED)
          ? !Cells.missing(cell)
          : !gap(column, cell) && mark(table, row, column.index, notes)) {
        seen[times++] = j;
      } else if (!column.has(FILLED) && gap(column, cell)) {
        idle[gaps++] = j;
      }
    }
    return History.of(Arrays.copyOf(seen, times)).withoutEffortOn(Arrays.copyOf(idle, gaps));
  }

  // In a list's column that has no zero, N/A stands for one.
  private boolean gap(Column column, String cell) {
    return Cells.missing(cell)
        && !species
        && (!blankIsZero || options.has(ReadFlags.MISSING))
        && (design.ordered()
            || options.has(ReadFlags.MISSING)
            || (column.has(WRITES_ZERO) && NOT_APPLICABLE.matcher(cell).matches()))
        && Gaps.shownBy(cell, options);
  }

  private boolean mark(Table table, Row row, int column, Notes notes) {
    String cell = row.cell(column);
    Cells.Mark mark = Cells.mark(cell);
    if (mark != Cells.Mark.OTHER
        || (blankIsZero && Cells.blank(cell))
        || (Cells.missing(cell) && options.get(ReadFlags.MISSING) == ReadFlags.Missing.ZERO)) {
      return mark == Cells.Mark.SEEN;
    }
    if (!design.ordered() && NOT_APPLICABLE.matcher(cell).matches()) {
      notes.warn(
          "The list "
              + table.header().get(column)
              + " has no zeros, so its "
              + cell
              + " was taken to mean that a case is not on it.");
      return false;
    }
    if (codes() && !Cells.missing(cell)) {
      return true;
    }
    // A letter O or l is a slip for a digit.
    throw table.fault(
        row,
        column,
        "Give 1 for seen or 0 for not seen.",
        Cells.missing(cell) && !species
            ? new Unclear.Answer[] {Gaps.ZERO, Gaps.NO_EFFORT}
            : new Unclear.Answer[] {
              cell.matches("[OolI]") || Cells.missing(cell) ? Gaps.ZERO : CODES
            });
  }
}
