package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unseen.core.InputException;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/**
 * Each design's data, simulated and written under headers that no vocabulary holds, beside extra
 * columns. The reader must give the right data, refuse, or warn of a column by its name.
 */
class UnseenHeadersTest {
  private static final int RUNS = 150;

  private static final class Sheet {
    final RandomGenerator random;
    final List<List<String>> rows = new ArrayList<>();
    String flags = "";
    Predicate<Input> right = input -> false;

    Sheet(RandomGenerator random) {
      this.random = random;
    }

    void row(Object... cells) {
      rows.add(
          Stream.of(cells)
              .flatMap(
                  cell -> cell instanceof int[] many ? IntStream.of(many).boxed() : Stream.of(cell))
              .map(String::valueOf)
              .collect(Collectors.toCollection(ArrayList::new)));
    }

    String word() {
      return IntStream.range(0, 3)
          .mapToObj(i -> "" + "zvxqk".charAt(random.nextInt(5)) + "uoy".charAt(random.nextInt(3)))
          .collect(Collectors.joining());
    }

    /** Returns the histories of those seen among some individuals. */
    List<int[]> histories(int occasions) {
      return Stream.generate(
              () ->
                  IntStream.range(0, occasions)
                      .map(j -> random.nextDouble() < 0.35 ? 1 : 0)
                      .toArray())
          .limit(40 + random.nextInt(80))
          .filter(history -> IntStream.of(history).sum() > 0)
          .toList();
    }

    void expect(Occasions occasions, IntStream times) {
      long[] all = times.asLongStream().filter(count -> count > 0).toArray();
      Frequencies truth =
          Frequencies.tally(occasions, all, LongStream.of(all).map(count -> 1).toArray());
      right =
          input ->
              input
                  .groups()
                  .get(input.groups().size() - 1)
                  .data()
                  .as(Frequencies.class)
                  .equals(Optional.of(truth));
    }

    List<int[]> expectHistories() {
      int t = 3 + random.nextInt(3);
      List<int[]> histories = histories(t);
      expect(Occasions.of(t), histories.stream().mapToInt(history -> IntStream.of(history).sum()));
      return histories;
    }
  }

  private enum Kind {
    WIDE,
    TALLY,
    STRINGS,
    LOG,
    GRID,
    SOURCES,
    COUNTS,
    FREQUENCIES,
    COMMUNITY,
    PRESENCES,
    SPECIES_RECORDS,
    PASSES,
    PASSES_BY_SITE,
    TWO_SAMPLES,
    SURVEY
  }

  private static void fill(Kind kind, Sheet sheet) {
    RandomGenerator random = sheet.random;
    switch (kind) {
      case WIDE ->
          sheet.expectHistories().forEach(history -> sheet.row("a" + sheet.rows.size(), history));
      case TALLY, STRINGS ->
          sheet.expectHistories().stream()
              .collect(
                  Collectors.groupingBy(
                      history -> Arrays.toString(history).replaceAll("\\D", ""),
                      TreeMap::new,
                      Collectors.counting()))
              .forEach(
                  (digits, count) ->
                      sheet.row(
                          kind == Kind.TALLY
                              ? digits.chars().map(digit -> digit - '0').toArray()
                              : digits,
                          count));
      case LOG, GRID, SOURCES -> {
        List<int[]> histories = sheet.expectHistories();
        boolean dated = random.nextBoolean();
        for (int j = 0; j < histories.get(0).length; j++) {
          String when =
              kind == Kind.SOURCES
                  ? sheet.word() + "l".repeat(j)
                  : dated ? "2024-05-1" + j : Integer.toString(j + 1);
          for (int i = 0; i < histories.size(); i++) {
            if (kind == Kind.GRID) {
              sheet.row("a" + i, when, histories.get(i)[j]);
            } else if (histories.get(i)[j] == 1) {
              sheet.row("a" + i, when);
            }
          }
        }
      }
      case COUNTS, FREQUENCIES -> {
        int[] times =
            sheet.histories(6).stream().mapToInt(history -> IntStream.of(history).sum()).toArray();
        sheet.flags = "occasions=6";
        sheet.expect(Occasions.of(6), IntStream.of(times));
        if (kind == Kind.COUNTS) {
          IntStream.of(times).forEach(count -> sheet.row(sheet.rows.size() + 1, count));
        } else {
          IntStream.of(times)
              .distinct()
              .sorted()
              .forEach(j -> sheet.row(j, IntStream.of(times).filter(count -> count == j).count()));
        }
      }
      case COMMUNITY, PRESENCES, SPECIES_RECORDS -> community(kind, sheet);
      case PASSES -> {
        long[] catches = {60 + random.nextInt(40), 25 + random.nextInt(20), 5 + random.nextInt(15)};
        IntStream.range(0, 3).forEach(pass -> sheet.row(pass + 1, catches[pass]));
        sheet.right = input -> input.data().equals(Histories.removals(catches));
      }
      case PASSES_BY_SITE ->
          IntStream.range(0, 6)
              .forEach(
                  site ->
                      sheet.row(
                          "s" + site,
                          60 + random.nextInt(40),
                          25 + random.nextInt(20),
                          random.nextInt(20)));
      case TWO_SAMPLES ->
          IntStream.range(0, 1 + random.nextInt(4))
              .forEach(
                  site ->
                      sheet.row(
                          "s" + site,
                          60 + random.nextInt(90),
                          60 + random.nextInt(90),
                          2 + random.nextInt(20)));
      case SURVEY -> {
        sheet.flags = "transect=line";
        IntStream.range(0, 60)
            .forEach(
                i ->
                    sheet.row(
                        "t" + i / 10,
                        2 + i / 10,
                        Math.round(300 * random.nextDouble()) / 10.0,
                        1 + random.nextInt(4)));
      }
    }
  }

  private static void community(Kind kind, Sheet sheet) {
    int sites = 4 + sheet.random.nextInt(8);
    int[][] counts = new int[sites][5 + sheet.random.nextInt(10)];
    for (int s = 0; s < sites; s++) {
      Arrays.setAll(
          counts[s],
          k ->
              sheet.random.nextBoolean()
                  ? 0
                  : kind == Kind.PRESENCES ? 1 : 1 + sheet.random.nextInt(9));
      for (int k = 0; kind == Kind.SPECIES_RECORDS && k < counts[s].length; k++) {
        if (counts[s][k] > 0) {
          sheet.row("q" + s, "z" + k, counts[s][k]);
        }
      }
      if (kind != Kind.SPECIES_RECORDS) {
        sheet.row("q" + s, counts[s]);
      }
    }
    sheet.expect(
        kind == Kind.PRESENCES ? Occasions.of(sites) : Occasions.UNLIMITED,
        IntStream.range(0, counts[0].length)
            .map(k -> Stream.of(counts).mapToInt(site -> site[k]).sum()));
  }

  // A measurement, a category or a remark.
  private static void addExtras(Sheet sheet) {
    for (int extras = sheet.random.nextInt(3); extras > 0; extras--) {
      int kind = sheet.random.nextInt(3);
      int at = sheet.random.nextBoolean() ? 0 : sheet.rows.get(0).size();
      List<String> levels = List.of(sheet.word(), sheet.word() + "m");
      for (List<String> row : sheet.rows) {
        row.add(
            at,
            kind == 0
                ? (10 + sheet.random.nextInt(90)) + ".5"
                : kind == 1
                    ? levels.get(sheet.random.nextInt(2))
                    : sheet.random.nextInt(5) == 0 ? "ok " + sheet.word() : "");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theDataAreRightOrTheReaderSaysSo(Kind kind) {
    for (int seed = 0; seed < RUNS; seed++) {
      Sheet sheet = new Sheet(new SplittableRandom(1000L * kind.name().hashCode() + seed));
      fill(kind, sheet);
      addExtras(sheet);
      List<String> header =
          Stream.generate(sheet::word).distinct().limit(sheet.rows.get(0).size()).toList();
      String text =
          Stream.concat(Stream.of(header), sheet.rows.stream())
              .map(row -> String.join(",", row))
              .collect(Collectors.joining("\n"));
      Input input;
      try {
        input = Made.read(text, sheet.flags);
      } catch (InputException refusal) {
        assertThat(refusal).as(text).hasMessageContaining("--");
        continue;
      }
      assertThat(input.columns()).isNotEmpty().allMatch(column -> !column.why().isEmpty());
      boolean warned =
          input.warnings().stream()
              .anyMatch(warning -> header.stream().anyMatch(warning::contains));
      assertThat(warned || sheet.right.test(input)).as("%s%n%s", input.columns(), text).isTrue();
    }
  }
}
