package org.unseen.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Survey;

/** The rates and shares that a survey's density is divided by, from columns and from the flag. */
final class Divisors {

  private static final Pattern GIVEN = Pattern.compile("([^=]+)=([^:]+)(?::([^:]+))?(?::([^:]+))?");

  private Divisors() {}

  /** Gives their roles to the columns that scale density, and asks about those that may. */
  static void find(Reading reading) {
    for (Column column :
        reading.open(
            each ->
                each.numeric()
                    && !each.name.holds("se")
                    && !each.name.holds("df")
                    && each.name.suggests(Meaning.DIVISOR, Meaning.MULTIPLIER))) {
      if (column.max() == 0 || (!column.varies() && column.max() == 1)) {
        Stream.concat(Stream.of(column), parts(reading, column).stream())
            .forEach(each -> reading.give(each, ColumnRole.IGNORE, "it scales nothing"));
      } else if (certain(column) && !reading.clues.options.has(ReadOptions.DIVIDE_BY)) {
        reading.give(column, ColumnRole.DIVISOR, Reading.BY_ITS_NAME);
      } else if (certain(column)
          || column.name.is(Meaning.DIVISOR, Meaning.MULTIPLIER)
          || reading.clues.table.determine(SurveyColumns.place(reading), column)) {
        reading.ask(
            "The column "
                + column
                + " may scale the density. If the density is divided by it, give "
                + column.flag(ColumnRole.DIVISOR)
                + ". Otherwise give "
                + column.flag(ColumnRole.IGNORE)
                + "; to multiply by it, add --divide-by NAME=VALUE with its reciprocal.");
      }
    }
    for (Column divisor : reading.all(ColumnRole.DIVISOR)) {
      parts(reading, divisor).stream()
          .filter(column -> !reading.stated(column))
          .forEach(
              column ->
                  reading.give(column, ColumnRole.DIVISOR, "it gives the precision of " + divisor));
    }
  }

  // The names of the Distance software. A decay rate below 1 is a share for each day, not days.
  private static boolean certain(Column column) {
    return switch (column.name.key) {
      case "cuerate", "defecationrate" -> true;
      case "samplefraction" -> column.max() <= 1;
      case "decayrate" -> column.min() > 1;
      default -> false;
    };
  }

  private static List<Column> parts(Reading reading, Column divisor) {
    return Stream.of("se", "df")
        .flatMap(suffix -> part(reading, divisor, suffix).stream())
        .toList();
  }

  private static Optional<Column> part(Reading reading, Column divisor, String suffix) {
    return reading.clues.columns().stream()
        .filter(
            column ->
                column.name.key.equals(divisor.name.key + suffix)
                    || column.name.key.equals(suffix + divisor.name.key))
        .findFirst();
  }

  private static List<Column> values(Reading reading) {
    List<Column> all = reading.all(ColumnRole.DIVISOR);
    return all.stream()
        .filter(column -> all.stream().noneMatch(other -> parts(reading, other).contains(column)))
        .toList();
  }

  /** Returns the divisors that differ between transects, and so scale each one's effort. */
  static List<Column> ofEffort(Reading reading, Table table) {
    return values(reading).stream()
        .filter(column -> table.columns().get(column.index).varies())
        .toList();
  }

  /** Returns the divisors that hold for all of some rows. */
  static List<Survey.Divisor> of(Reading reading, Table table, Notes notes) {
    List<Survey.Divisor> divisors = new ArrayList<>();
    for (Column column : values(reading)) {
      double se = precision(reading, table, column, "se");
      double df = precision(reading, table, column, "df");
      Column own = table.columns().get(column.index);
      if (!own.varies()) {
        divisors.add(
            new Survey.Divisor(
                column.header, own.min(), se, df > 0 ? df : Double.POSITIVE_INFINITY));
      } else if (se > 0) {
        throw table.refusal(
            "The divisor "
                + column
                + " has several values and a standard error. Give --by with the column that it follows, such as the stratum.");
      } else {
        notes.add("Each transect's effort was multiplied by its value of " + column + ".");
      }
    }
    reading.clues.options.get(ReadOptions.DIVIDE_BY).forEach(text -> divisors.add(parse(text)));
    divisors.forEach(
        divisor ->
            notes.add(
                "The density is divided by '"
                    + divisor.name()
                    + "', which is "
                    + divisor.value()
                    + (divisor.se() > 0
                        ? " with a standard error of " + divisor.se() + "."
                        : " and taken as exact.")));
    return divisors;
  }

  private static double precision(Reading reading, Table table, Column divisor, String suffix) {
    Column column =
        part(reading, divisor, suffix)
            .filter(each -> reading.role(each) == ColumnRole.DIVISOR)
            .map(each -> table.columns().get(each.index))
            .orElse(null);
    if (column != null && (column.varies() || (column.filled > 0 && !column.numeric()))) {
      throw table.refusal(
          "The column "
              + column
              + " must hold one number. If it differs between strata, give --by with their column.");
    }
    return column == null || column.filled == 0 ? 0 : column.min();
  }

  private static Survey.Divisor parse(String text) {
    Matcher found = GIVEN.matcher(text);
    String remedy =
        "--divide-by is '" + text + "'. Give NAME=VALUE[:SE[:DF]], such as decay=163:13.";
    if (!found.matches()) {
      throw new InputException(remedy);
    }
    try {
      return new Survey.Divisor(
          found.group(1).strip(),
          Double.parseDouble(found.group(2)),
          found.group(3) == null ? 0 : Double.parseDouble(found.group(3)),
          found.group(4) == null ? Double.POSITIVE_INFINITY : Double.parseDouble(found.group(4)));
    } catch (NumberFormatException e) {
      throw new InputException(remedy, e);
    }
  }
}
