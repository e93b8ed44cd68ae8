package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.unseen.core.data.Data;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;

/** Simulated data are written in a random dialect, and must read back as what was written. */
class DialectTest {
  private static <T> T pick(RandomGenerator random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> histories(RandomGenerator random, int t) {
    List<String> all = new ArrayList<>(List.of("1".repeat(t), "0".repeat(t - 1) + "1"));
    for (int i = 3 + random.nextInt(random.nextBoolean() ? 10 : 300); i > 0; i--) {
      all.add(Integer.toBinaryString((1 << t) + 1 + random.nextInt((1 << t) - 1)).substring(1));
    }
    return all;
  }

  private static List<String> expected(List<String> histories) {
    return Made.rows(Histories.parse(histories.toArray(String[]::new)));
  }

  /**
   * Writes rows with a random separator, title, padding, line end and encoding, or as a workbook.
   */
  private static byte[] file(RandomGenerator random, List<List<String>> table, boolean plainWords) {
    List<List<String>> rows = new ArrayList<>(table);
    String separator =
        pick(
            random,
            plainWords ? List.of(",", ";", "\t", " ", "xlsx") : List.of(",", ";", "\t", "xlsx"));
    boolean spaced = separator.equals(" ");
    if (!spaced && random.nextInt(3) == 0) {
      rows.add(0, List.of("Piégeage en forêt"));
      rows.add(1, List.of(""));
    }
    if (random.nextInt(3) == 0) {
      rows.add(rows.size() - 2, List.of(""));
    }
    if (!spaced && random.nextInt(4) == 0) {
      rows.replaceAll(
          row -> Stream.of(List.of(""), row, List.of("")).flatMap(List::stream).toList());
    }
    if (separator.equals("xlsx")) {
      return Made.workbook(List.of(rows));
    }
    String quote = pick(random, List.of("", "", "\""));
    String pad = quote.isEmpty() ? pick(random, List.of("", "", " ")) : "";
    String end = pick(random, List.of("\n", "\r\n", "\r"));
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                cell.contains(separator)
                                    ? '"' + cell + '"'
                                    : quote + cell + quote + pad)
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining(end, "", pick(random, List.of("", end))));
    String encoding = pick(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
    return ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
        .getBytes(Charset.forName(encoding));
  }

  @Property(tries = 600, seed = "1")
  void tablesOfMarks(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int t = 2 + random.nextInt(7);
    List<String> histories = histories(random, t);
    List<String> marks =
        pick(
            random,
            List.of(
                List.of("0", "1"),
                List.of("0.0", "1.0"),
                List.of("n", "Y"),
                List.of("FALSE", "true"),
                List.of("", "x")));
    String stem = pick(random, List.of("y", "Y", "Occ_", "night.", "V"));
    String label = pick(random, List.of("none", "ID", "Tag", ""));
    boolean headed = label.isEmpty() || marks.get(0).isEmpty() || random.nextInt(4) > 0;
    List<List<String>> rows = new ArrayList<>();
    if (headed) {
      rows.add(
          Stream.concat(Stream.of(label), IntStream.rangeClosed(1, t).mapToObj(j -> stem + j))
              .toList());
    }
    for (int i = 0; i < histories.size(); i++) {
      rows.add(
          Stream.concat(
                  Stream.of((label.isEmpty() ? "" : "a") + (i + 1)),
                  histories.get(i).chars().mapToObj(digit -> marks.get(digit - '0')))
              .toList());
    }
    boolean totals = headed && !label.equals("none") && random.nextInt(3) == 0;
    if (totals) {
      rows.add(
          Stream.concat(
                  Stream.of("Total"),
                  IntStream.range(0, t)
                      .mapToObj(
                          j ->
                              Long.toString(
                                  histories.stream().filter(ch -> ch.charAt(j) == '1').count())))
              .toList());
    }
    if (label.equals("none")) {
      rows.replaceAll(row -> row.subList(1, row.size()));
    }
    byte[] bytes = file(random, rows, !marks.get(0).isEmpty() && !label.isEmpty());
    assertThat(Made.rows(Made.read(bytes, "").data())).isEqualTo(expected(histories));
  }

  @Property(tries = 400, seed = "2")
  void logsOfDates(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int t = 3 + random.nextInt(6);
    List<String> histories = histories(random, t);
    // The days cross a new year, so that text order is not date order.
    LocalDate first = LocalDate.of(2023, 12, 30);
    String pattern =
        pick(
            random,
            List.of(
                "uuuu-MM-dd",
                "d/M/uuuu",
                "MM/dd/uuuu",
                "dd.MM.uuuu",
                "d-MMM-uu",
                "MMMM d, uuuu",
                "EEE d MMM uuuu",
                "uuuuMMdd",
                "uuuu-MM-dd'T'07:30",
                "serial"));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < histories.size(); i++) {
      for (int j = 0; j < t; j++) {
        if (histories.get(i).charAt(j) == '1') {
          // 30 December 2023 is a spreadsheet's day 45,290.
          rows.add(
              random.nextInt(rows.size() + 1),
              List.of(
                  "m" + i,
                  pattern.equals("serial")
                      ? Integer.toString(45_290 + j)
                      : first
                          .plusDays(j)
                          .format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))));
        }
      }
    }
    rows.add(
        0,
        List.of(
            pick(random, List.of("id", "Animal_ID", "RING")),
            pick(random, List.of("date", "Date"))));
    assertThat(Made.rows(Made.read(file(random, rows, !pattern.contains(" ")), "").data()))
        .isEqualTo(expected(histories));
  }

  @Property(tries = 400, seed = "3")
  void numbersInAnyConvention(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Locale locale = pick(random, List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("sv")));
    String grouping = pick(random, List.of("", ","));
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Captures", "Frequency", "mass")));
    long[] f = random.longs(5, 1, (long) Math.pow(10, 2 + random.nextInt(6))).toArray();
    for (int j = 1; j <= f.length; j++) {
      rows.add(
          List.of(
              Integer.toString(j),
              String.format(locale, "%" + grouping + "d", f[j - 1]),
              String.format(locale, "%" + grouping + ".2f", 500.25 * j)));
    }
    byte[] bytes = file(random, rows, false);
    // A workbook stores 1.234 as a number, which this made one cannot tell from German text.
    if (bytes[0] != 'P' || bytes[1] != 'K' || locale.equals(Locale.US)) {
      Data data = Made.read(bytes, "occasions=5").data();
      assertThat(data.as(Frequencies.class)).contains(Frequencies.of(5, f));
      assertThat(data.covariates().require("mass").value(2)).isEqualTo(1500.75);
    }
  }
}
