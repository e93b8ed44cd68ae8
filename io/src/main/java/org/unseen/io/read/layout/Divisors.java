package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Survey;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;

/** The rates and shares that a survey's density is divided by, from columns and from the flag. */
public final class Divisors {

  private static final Pattern GIVEN = Pattern.compile("([^=]+)=([^:]+)(?::([^:]+))?(?::([^:]+))?");

  private Divisors() {}

  /** Returns the column of a divisor's standard error ("se") or degrees of freedom ("df"). */
  public static Optional<Column> part(List<Column> columns, Column divisor, String suffix) {
    return columns.stream()
        .filter(
            column ->
                column.name.key.equals(divisor.name.key + suffix)
                    || column.name.key.equals(suffix + divisor.name.key))
        .findFirst();
  }

  private static List<Column> values(Schema schema) {
    List<Column> all = schema.all(ColumnRole.DIVISOR);
    return all.stream()
        .filter(
            column ->
                all.stream()
                    .noneMatch(
                        other ->
                            Stream.of("se", "df")
                                .anyMatch(
                                    suffix -> part(List.of(column), other, suffix).isPresent())))
        .toList();
  }

  /** Returns the divisors that differ between transects, and so scale each one's effort. */
  static List<Column> ofEffort(Schema schema, Profile rows) {
    return values(schema).stream()
        .filter(column -> rows.columns().get(column.index).varies())
        .toList();
  }

  /** Returns the divisors that hold for all of some rows. */
  public static List<Survey.Divisor> of(Schema schema, Profile rows, Notes notes) {
    List<Survey.Divisor> divisors = new ArrayList<>();
    for (Column column : values(schema)) {
      double se = precision(schema, rows, column, "se");
      double df = precision(schema, rows, column, "df");
      Column own = rows.columns().get(column.index);
      if (!own.varies()) {
        divisors.add(
            new Survey.Divisor(
                column.header, own.min(), se, df > 0 ? df : Double.POSITIVE_INFINITY));
      } else if (se > 0) {
        throw rows.table.refusal(
            "The divisor "
                + column
                + " has several values and a standard error. Give --by with the column that it follows, such as the stratum.");
      } else {
        notes.add("Each transect's effort was multiplied by its value of " + column + ".");
      }
    }
    schema.options().get(ReadFlags.DIVIDE_BY).forEach(text -> divisors.add(parse(text)));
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

  private static double precision(Schema schema, Profile rows, Column divisor, String suffix) {
    Column column =
        part(schema.all(ColumnRole.DIVISOR), divisor, suffix)
            .map(each -> rows.columns().get(each.index))
            .orElse(null);
    if (column != null && (column.varies() || (column.filled > 0 && !column.numeric()))) {
      throw rows.table.refusal(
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
