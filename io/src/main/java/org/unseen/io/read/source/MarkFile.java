package org.unseen.io.read.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.io.read.words.Cells;

/** A MARK input file as a table of ch, freq, lost, any group and label, and the covariates. */
public final class MarkFile {
  private static final Pattern RECORD =
      Pattern.compile("(/\\*.*\\*/)?\\s*[01.]{2,}[ \t]+-?\\d[-\\d. \t]*;\\s*(/\\*.*)?");
  private static final Pattern GROUPS = Pattern.compile("(?i)\\bgroups\\s*=\\s*([1-9]\\d{0,3})\\b");
  private static final Pattern LABEL =
      Pattern.compile("(?i)glabel\\s*\\(\\s*(\\d{1,4})\\s*\\)\\s*=(.*)");
  private static final Pattern WHOLE = Pattern.compile("-?\\d+(\\.0*)?");

  private final String source;
  // Each record as one cell, since they may differ in length.
  private final CellStore records = new CellStore(1);
  private final Faults faults = new Faults();
  private final Map<Integer, String> labels = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private int declaredGroups;
  private long recordLine;
  private long commentLine;

  private MarkFile(String source) {
    this.source = source;
  }

  public static boolean recognises(List<String> head, String source) {
    return Cells.fold(source).endsWith(".inp")
        || head.stream()
            .anyMatch(
                line ->
                    line.length() < 20_000
                        && (line.stripLeading().startsWith("/*")
                            || RECORD.matcher(line.strip()).matches()));
  }

  /** The records as a table, whose columns have these roles. */
  public record Records(List<String> header, CellStore cells, List<String> roles) {}

  public static Records read(Text text, Options options, Notes notes) throws IOException {
    MarkFile file = new MarkFile(text.name());
    try (BufferedReader in = text.open()) {
      long number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        file.line(line, ++number);
      }
    }
    return file.table(options, notes);
  }

  private void line(String line, long number) {
    if (recordLine == 0 && declaredGroups == 0) {
      Matcher declared = GROUPS.matcher(line);
      declaredGroups = declared.find() ? Integer.parseInt(declared.group(1)) : 0;
    }
    String[] parts = Cells.trim(withoutComments(line, number)).split(";", -1);
    for (int i = 0; i < parts.length; i++) {
      List<String> next = parts[i].isBlank() ? List.of() : List.of(parts[i].strip().split("\\s+"));
      // A record may run over several lines, but a line that opens with a history starts another.
      if (!words.isEmpty()
          && !next.isEmpty()
          && (words.size() > Content.LONGEST_LINE
              || (next.get(0).length() == words.get(0).length() && Cells.binary(next.get(0))))) {
        unended();
      }
      recordLine = words.isEmpty() && !next.isEmpty() ? number : recordLine;
      words.addAll(next);
      if (i < parts.length - 1 && !words.isEmpty()) {
        statement();
      }
    }
  }

  private String withoutComments(String line, long number) {
    StringBuilder kept = new StringBuilder();
    for (int from = 0; ; ) {
      int found = line.indexOf(commentLine > 0 ? "*/" : "/*", from);
      if (commentLine == 0) {
        kept.append(line, from, found < 0 ? line.length() : found).append(' ');
      }
      if (found < 0) {
        return kept.toString();
      }
      commentLine = commentLine > 0 ? 0 : number;
      from = found + 2;
    }
  }

  private void unended() {
    faults.add(
        source
            + ", line "
            + recordLine
            + ": The record '"
            + Cells.excerpt(String.join(" ", words))
            + "' does not end with a semicolon. Add one.");
    words.clear();
  }

  // Files made for RELEASE also hold PROC statements and labels of groups.
  private void statement() {
    String first = Cells.fold(words.get(0));
    if (first.equals("proc") || first.startsWith("glabel")) {
      String statement = String.join(" ", words);
      Matcher found = LABEL.matcher(statement);
      if (found.matches()) {
        labels.put(Integer.valueOf(found.group(1)), found.group(2).strip());
      } else if (found.usePattern(GROUPS).find(0)) {
        declaredGroups = Integer.parseInt(found.group(1));
      }
    } else {
      records.add(recordLine, List.of(String.join(" ", words)));
    }
    words.clear();
  }

  private Records table(Options options, Notes notes) {
    if (commentLine > 0) {
      faults.add(source + ", line " + commentLine + ": This comment never ends. Close it with */.");
    } else if (!words.isEmpty()) {
      notes.add("The last record has no semicolon, and was read as it stands.");
      statement();
    }
    faults.report();
    List<Line> rows =
        IntStream.range(0, records.size())
            .mapToObj(
                row -> new Line(records.line(row), List.of(records.texts(0).text(row).split(" "))))
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(source + ": The file holds no data.");
    }
    int numbers = rows.get(0).cells().size() - 1;
    for (Line row : rows) {
      if (numbers == 0 || row.cells().size() != numbers + 1) {
        faults.add(
            fault(
                row,
                "Give every record a history, then "
                    + Math.max(1, numbers)
                    + (numbers > 1 ? " numbers" : " count")
                    + ", then a semicolon."));
      }
    }
    faults.report();
    int groups = groups(rows, numbers, options);
    List<String> header = new ArrayList<>(List.of("ch", "freq", "lost"));
    if (groups > 1) {
      header.addAll(labels.isEmpty() ? List.of("group") : List.of("group", "label"));
      notes.add(
          "The "
              + groups
              + " numbers after each history were read as the counts of groups, in the column 'group'.");
    }
    List<String> covariates =
        options.has(ReadFlags.HEADER)
            ? options.get(ReadFlags.HEADER)
            : IntStream.rangeClosed(1, numbers - groups).mapToObj(k -> "cov" + k).toList();
    if (groups + covariates.size() != numbers) {
      throw new InputException(
          fault(
              rows.get(0),
              "That is "
                  + numbers
                  + " numbers, not "
                  + groups
                  + " counts and "
                  + covariates.size()
                  + " covariates. Check --groups and --header."));
    }
    if (!covariates.isEmpty()) {
      header.addAll(covariates);
      notes.add(
          "The last numbers of each record were read as the covariates "
              + String.join(", ", covariates)
              + ".");
    }
    CellStore split = new CellStore(header.size());
    for (int row = 0; row < rows.size(); row++) {
      for (int group = 1; group <= groups; group++) {
        split.add(rows.get(row).line(), cells(rows.get(row), group, groups), records.copies(row));
      }
    }
    faults.report();
    List<String> roles = List.of("ch=history", "freq=frequency", "group=category");
    return new Records(header, split, roles.subList(0, groups > 1 ? 3 : 2));
  }

  private List<String> cells(Line record, int group, int groups) {
    String count = record.cell(group);
    if (!WHOLE.matcher(count).matches()) {
      faults.add(
          fault(
              record,
              "Give a whole count for each group, in place of '" + Cells.excerpt(count) + "'."));
    }
    List<String> cells =
        new ArrayList<>(
            List.of(record.cell(0), count.replace("-", ""), count.startsWith("-") ? "1" : "0"));
    if (groups > 1) {
      cells.add(Integer.toString(group));
      if (!labels.isEmpty()) {
        cells.add(labels.getOrDefault(group, Integer.toString(group)));
      }
    }
    cells.addAll(record.cells().subList(groups + 1, record.cells().size()));
    return cells;
  }

  // The file does not say where the counts end and the covariates begin.
  private int groups(List<Line> rows, int numbers, Options options) {
    if (options.has(ReadFlags.GROUPS) || options.has(ReadFlags.HEADER)) {
      return options.has(ReadFlags.GROUPS)
          ? options.get(ReadFlags.GROUPS)
          : Math.max(1, numbers - options.get(ReadFlags.HEADER).size());
    }
    if (declaredGroups > 0 && declaredGroups <= numbers) {
      return declaredGroups;
    }
    // Where the first count is written 1.0, so are the others.
    Pattern count = rows.get(0).cell(1).contains(".") ? WHOLE : Pattern.compile("-?\\d+");
    int whole = 1;
    while (whole < numbers && column(rows, whole + 1).allMatch(count.asMatchPredicate())) {
      whole++;
    }
    // Counts of 1 in just one of the first columns are individuals, whom covariates may follow.
    int most = whole;
    boolean individuals =
        IntStream.range(1, most)
            .anyMatch(lead -> rows.stream().allMatch(row -> oneIndividual(row, lead)));
    boolean dummy =
        most > 1
            && column(rows, 1).noneMatch("0"::equals)
            && column(rows, most).allMatch(Cells::binary);
    // Groups have zeros, or at least counts of a like size for histories that each come once.
    boolean measured =
        most > 1
            && column(rows, 1).noneMatch(cell -> magnitude(cell) == 0)
            && column(rows, most).noneMatch(cell -> magnitude(cell) == 0)
            && (column(rows, 0).distinct().count() < rows.size()
                || column(rows, most).mapToDouble(MarkFile::magnitude).min().orElse(0)
                    > column(rows, 1).mapToDouble(MarkFile::magnitude).max().orElse(0));
    if (individuals
        || measured
        || dummy
        || (most > 1
            && most < numbers
            && !rows.stream().allMatch(row -> oneIndividual(row, most)))) {
      throw new Unclear(
          source
              + ": The "
              + numbers
              + " numbers after each history could be the counts of groups or covariates. How many are counts (--groups)?",
          IntStream.rangeClosed(1, most)
              .mapToObj(
                  k ->
                      Unclear.Answer.of(
                          k
                              + (k == 1 ? " count" : " counts")
                              + ", and "
                              + (numbers - k)
                              + " more as covariates",
                          ReadFlags.GROUPS,
                          k))
              .toList());
    }
    return most;
  }

  private static Stream<String> column(List<Line> rows, int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  private static boolean oneIndividual(Line row, int lead) {
    return row.cells().subList(1, 1 + lead).stream()
        .map(MarkFile::magnitude)
        .filter(count -> count != 0)
        .toList()
        .equals(List.of(1.0));
  }

  private static double magnitude(String count) {
    return WHOLE.matcher(count).matches() ? Math.abs(Double.parseDouble(count)) : Double.NaN;
  }

  private String fault(Line row, String remedy) {
    return source
        + ", line "
        + row.line()
        + ": Found '"
        + Cells.excerpt(String.join(" ", row.cells()))
        + "'. "
        + remedy;
  }
}
