package org.unseen.io.read.layout;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.data.Histories;
import org.unseen.io.read.source.CellStore;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Table;

/** The days of occasions that are named for their dates or their years. */
final class OccasionDays {
  private static final double YEAR = 365.25;
  private static final Pattern NAMED_YEAR = Pattern.compile("\\D*((?:19|20)\\d\\d)\\D*");

  private OccasionDays() {}

  /** Returns some occasions with their days, if every name gives one. */
  static Histories.Design dated(List<String> names, boolean ordered, ReadFlags.DateOrder order) {
    Histories.Design design = new Histories.Design(names, ordered);
    List<Matcher> years = names.stream().map(NAMED_YEAR::matcher).toList();
    if (years.stream().allMatch(Matcher::matches)) {
      return design.on(
          years.stream().map(year -> YEAR * (Integer.parseInt(year.group(1)) - 1970)).toList());
    }
    // R puts an X before a name that opens with a digit.
    List<String> dates =
        names.stream()
            .map(
                name ->
                    name.replace('_', '-')
                        .replaceFirst("^(X|\\D+-)(?=\\d{1,4}[-./]\\w+[-./]\\d)", ""))
            .toList();
    if (!ordered || !dates.stream().allMatch(name -> name.length() > 5 && Dates.spelled(name))) {
      return design;
    }
    CellStore cells = new CellStore(1);
    dates.forEach(date -> cells.add(1, List.of(date)));
    Table table = new Table("The header", List.of("date"), cells, ',', ReadFlags.Decimal.POINT);
    // Of the orders of day and month, that which makes the dates rise over the least time is meant.
    return Stream.of(ReadFlags.DateOrder.values())
        .filter(each -> order == ReadFlags.DateOrder.DETECT || each == order)
        .map(each -> design.on(days(table, each, names.size())).days())
        .filter(days -> !days.isEmpty())
        .min(Comparator.comparingDouble(days -> days.get(days.size() - 1) - days.get(0)))
        .map(design::on)
        .orElse(design);
  }

  private static List<Double> days(Table table, ReadFlags.DateOrder order, int size) {
    try {
      ToLongFunction<Row> day = Dates.of(table, 0, order);
      return table.rows().size() < size
          ? List.of()
          : table.rows().stream().map(row -> (double) day.applyAsLong(row)).toList();
    } catch (Unclear unreadable) {
      return List.of();
    }
  }
}
