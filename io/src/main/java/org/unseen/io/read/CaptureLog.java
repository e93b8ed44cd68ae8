package org.unseen.io.read;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Occasions;

/** A row for each capture, with an id and an occasion number or an ISO date. */
record CaptureLog(int id, int when, boolean dated, Occasions declared) implements Layout {
  @Override
  public String description() {
    return "A log with a row for each capture; the occasions are its "
        + (dated ? "dates." : "occasion numbers.");
  }

  @Override
  public Data read(Table table, Collection<String> notes) {
    requireOne(table, "session");
    requireOne(table, "species");
    Map<String, Set<Long>> captures = new TreeMap<>();
    TreeSet<Long> days = new TreeSet<>();
    int repeats = 0;
    for (Row row : table.rows()) {
      if (Table.missing(row.cell(id))) {
        throw table.fault(row, id, "Give each capture the id of its individual.");
      }
      long day = day(table, row);
      days.add(day);
      repeats += captures.computeIfAbsent(row.cell(id), key -> new TreeSet<>()).add(day) ? 0 : 1;
    }
    List<Long> occasions =
        dated
            ? List.copyOf(days)
            : LongStream.rangeClosed(1, declared.unlimited() ? days.last() : declared.count())
                .boxed()
                .toList();
    if (dated && !declared.unlimited() && declared.count() != days.size()) {
      throw new InputException(
          table.source()
              + ": --occasions is "
              + declared
              + ", but the log has "
              + days.size()
              + " dates. To keep occasions with no capture, number them in an occasion column.");
    }
    if (repeats > 0) {
      notes.add("Repeat captures within an occasion count once: " + repeats + ".");
    }
    long idle = (dated ? days.last() - days.first() + 1 : occasions.size()) - days.size();
    if (idle > 0) {
      notes.add(
          dated
              ? "Days with no capture are not occasions: "
                  + idle
                  + ". To keep them, number the occasions in an occasion column."
              : "Occasions with no capture: " + idle + ".");
    }
    if (captures.keySet().stream()
            .map(name -> name.toLowerCase(Locale.ROOT).replace(" ", ""))
            .distinct()
            .count()
        < captures.size()) {
      notes.add("Some ids differ only by case or spaces. They were kept apart: check them.");
    }
    Histories.Design design =
        new Histories.Design(
            occasions.stream()
                .map(day -> dated ? LocalDate.ofEpochDay(day).toString() : day.toString())
                .toList(),
            true);
    return Histories.of(
        design,
        captures.values().stream()
            .map(
                own ->
                    History.of(
                        own.stream()
                            .mapToInt(day -> Collections.binarySearch(occasions, day))
                            .toArray()))
            .toList());
  }

  private long day(Table table, Row row) {
    if (dated) {
      try {
        return LocalDate.parse(row.cell(when)).toEpochDay();
      } catch (DateTimeParseException e) {
        throw table.fault(row, when, "Write dates as year-month-day, such as 2024-05-01.");
      }
    }
    long occasion = table.count(row, when);
    int most = declared.unlimited() ? Occasions.LIMIT : declared.count();
    if (occasion < 1 || occasion > most) {
      throw table.fault(row, when, "Number the occasions from 1 to at most " + most + ".");
    }
    return occasion;
  }

  private void requireOne(Table table, String name) {
    int column = table.column(name);
    for (Row row : table.rows()) {
      if (column >= 0
          && column != id
          && !row.cell(column).equals(table.rows().get(0).cell(column))) {
        throw table.fault(
            row,
            column,
            "The log holds more than one "
                + name
                + ". Give --by "
                + name
                + " or --where "
                + name
                + "=VALUE.");
      }
    }
  }
}
