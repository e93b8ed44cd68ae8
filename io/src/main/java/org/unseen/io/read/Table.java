package org.unseen.io.read;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Frequencies;

/**
 * Rows under a header, with the checks that turn a cell into a value or an error with its place.
 *
 * @param source the file's name
 * @param header the columns' names
 * @param rows rows as wide as the header
 * @param decimalComma whether a comma in a number is its decimal mark
 */
record Table(String source, List<String> header, List<Row> rows, boolean decimalComma) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern MISSING =
      Pattern.compile("|\\.|na|n/a|#n/a|nan|null", Pattern.CASE_INSENSITIVE);
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]000");

  /** Returns the first column whose name is one of these, ignoring case and punctuation, or −1. */
  int column(String... names) {
    for (String name : names) {
      for (int column = 0; column < header.size(); column++) {
        if (key(header.get(column)).equals(key(name))) {
          return column;
        }
      }
    }
    return -1;
  }

  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[ ._-]", "");
  }

  int require(String name, String flag) {
    int column = header.contains(name) ? header.indexOf(name) : column(name);
    if (column < 0) {
      throw new InputException(
          source
              + ": There is no column '"
              + name
              + "'. Give "
              + flag
              + " one of "
              + String.join(", ", header)
              + ".");
    }
    return column;
  }

  Table with(List<Row> others) {
    return new Table(source, header, others, decimalComma);
  }

  static boolean missing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  static boolean numeral(String cell) {
    return cell.length() < 100 && NUMBER.matcher(cell).matches();
  }

  private String withPoint(String cell) {
    return decimalComma ? cell.replace(',', '.') : cell;
  }

  InputException fault(Row row, int column, String remedy) {
    String cell = row.cell(column);
    return new InputException(
        place(row, column)
            + ": Found '"
            + (cell.length() > 60 ? cell.substring(0, 60) + "..." : cell)
            + "'. "
            + remedy);
  }

  private String place(Row row, int column) {
    return source + ", line " + row.line() + ", column " + header.get(column);
  }

  /** Returns a finite number that is not negative. */
  double amount(Row row, int column) {
    String cell = withPoint(row.cell(column));
    double value = numeral(cell) ? Double.parseDouble(cell) : Double.NaN;
    if (!(value >= 0 && Double.isFinite(value))) {
      throw fault(row, column, "Give a number that is not negative.");
    }
    return value;
  }

  long count(Row row, int column) {
    String cell = withPoint(row.cell(column));
    if (!numeral(cell)
        || THOUSANDS.matcher(cell).matches()
        || new BigDecimal(cell).stripTrailingZeros().scale() > 0
        || !(amount(row, column) <= Frequencies.COUNT_LIMIT)) {
      throw fault(row, column, "Give a whole number from 0 to 10^12, with no thousands separator.");
    }
    return new BigDecimal(cell).longValueExact();
  }

  /** Returns the columns that are not used otherwise, as covariates of the given rows. */
  Covariates covariates(List<Row> kept, Set<Integer> used) {
    return new Covariates(
        IntStream.range(0, header.size())
            .filter(column -> !used.contains(column) && !header.get(column).isEmpty())
            .mapToObj(column -> covariate(kept, column))
            .toList());
  }

  private Covariate covariate(List<Row> kept, int column) {
    List<String> cells =
        kept.stream().map(row -> missing(row.cell(column)) ? "" : row.cell(column)).toList();
    boolean numeric = cells.stream().allMatch(cell -> cell.isEmpty() || numeral(withPoint(cell)));
    Covariate covariate =
        numeric
            ? Covariate.numeric(
                header.get(column),
                cells.stream()
                    .mapToDouble(
                        cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(withPoint(cell)))
                    .toArray())
            : Covariate.categorical(header.get(column), cells);
    return cells.contains("")
        ? covariate.withGapAt(place(kept.get(cells.indexOf("")), column))
        : covariate;
  }

  /** Returns the column that names individuals, or −1. */
  int idColumn() {
    return column(
        "id", "tag", "animal", "individual", "animalid", "tagid", "ring", "band", "species");
  }

  void requireDistinctIds() {
    int id = idColumn();
    Map<String, Long> lines = new HashMap<>();
    for (Row row : rows) {
      Long earlier =
          (id < 0 || row.cell(id).isEmpty()) ? null : lines.putIfAbsent(row.cell(id), row.line());
      if (earlier != null) {
        throw fault(
            row,
            id,
            "It is on line "
                + earlier
                + " too. Give each individual one row, or split the file with --by.");
      }
      if (id >= 0 && row.cell(id).matches("(?i)totals?|sum")) {
        throw fault(row, id, "Remove the row of totals.");
      }
    }
  }
}
