package org.unseen.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.InputException;

/** A MARK input file as a table of ch, freq, lost and, where there are several, group. */
final class MarkFile {
  private static final Pattern RECORD =
      Pattern.compile("(?m)^ *[01]{2,}[ \t]+-?\\d[-\\d. \t]*; *$");

  private MarkFile() {}

  static boolean recognises(String text, String source) {
    return source.toLowerCase(Locale.ROOT).endsWith(".inp")
        || RECORD.matcher(text).find()
        || text.stripLeading().startsWith("/*");
  }

  static Table table(String text, String source, Set<String> notes) {
    List<Row> records = new ArrayList<>();
    long number = 0;
    for (String line : withoutComments(text, source).lines().toList()) {
      number++;
      if (!line.isBlank() && !line.stripTrailing().endsWith(";")) {
        throw new InputException(
            source + ", line " + number + ": The record does not end with a semicolon. Add one.");
      }
      for (String record : Stream.of(line.split(";")).filter(part -> !part.isBlank()).toList()) {
        records.add(new Row(number, List.of(record.strip().split("\\s+"))));
      }
    }
    if (records.isEmpty()) {
      throw new InputException(source + ": The file holds no data.");
    }
    int groups = records.get(0).cells().size() - 1;
    List<Row> rows = new ArrayList<>();
    for (Row record : records) {
      List<String> counts = record.cells().subList(1, record.cells().size());
      if (groups == 0
          || counts.size() != groups
          || !counts.stream().allMatch(count -> count.matches("-?\\d+"))) {
        throw new InputException(
            source
                + ", line "
                + record.line()
                + ": Found '"
                + String.join(" ", record.cells())
                + "'. Give a history and one whole count for each group. For covariates, use a CSV file with a ch column.");
      }
      for (int group = 0; group < groups; group++) {
        String count = counts.get(group);
        rows.add(
            new Row(
                record.line(),
                List.of(
                        record.cell(0),
                        count.replace("-", ""),
                        count.startsWith("-") ? "1" : "0",
                        Integer.toString(group + 1))
                    .subList(0, groups == 1 ? 3 : 4)));
      }
    }
    if (groups > 1) {
      requireGroups(records, groups, source);
      notes.add(
          "The "
              + groups
              + " numbers after each history were read as the counts of groups, in the column 'group'.");
    }
    return new Table(
        source,
        List.of("ch", "freq", "lost", "group").subList(0, groups == 1 ? 3 : 4),
        rows,
        false);
  }

  // One individual to a record, followed by other numbers, is how MARK writes covariates.
  private static void requireGroups(List<Row> records, int groups, String source) {
    for (int lead = 1; lead < groups; lead++) {
      int columns = lead;
      if (records.stream()
          .allMatch(
              record ->
                  record.cells().subList(1, 1 + columns).stream()
                      .map(count -> count.replace("-", ""))
                      .filter(count -> !count.equals("0"))
                      .toList()
                      .equals(List.of("1")))) {
        throw new InputException(
            source
                + ": The numbers after the first "
                + lead
                + " of each record could be covariates or groups. Use a CSV file with a ch column and named columns.");
      }
    }
  }

  private static String withoutComments(String text, String source) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int open = text.indexOf("/*"); open >= 0; open = text.indexOf("/*", from)) {
      int close = text.indexOf("*/", open + 2);
      if (close < 0) {
        throw new InputException(
            source
                + ", line "
                + text.substring(0, open + 1).lines().count()
                + ": This comment never ends. Close it with */.");
      }
      kept.append(text, from, open).append(text.substring(open, close).replaceAll("[^\n]", " "));
      from = close + 2;
    }
    return kept.append(text, from, text.length()).toString();
  }
}
