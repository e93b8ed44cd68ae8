package org.unseen.io.read.schema;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.io.read.source.Dictionary;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Dates;
import org.unseen.io.read.table.Labels;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/**
 * One condition of {@code --where}. Labels match in any case and punctuation.
 *
 * @param text the condition as given
 * @param column the index of its column
 * @param test whether a row passes
 */
public record Filter(String text, int column, Predicate<Row> test) {
  private static final Pattern OPERATOR = Pattern.compile("!=|>=|<=|=|>|<");

  static Filter of(String text, Table table, Options options, Notes notes) {
    // A name may hold such a sign too, so the first that follows a column counts.
    List<MatchResult> signs = OPERATOR.matcher(text).results().toList();
    MatchResult sign =
        signs.stream()
            .filter(found -> table.find(text.substring(0, found.start()).strip()) >= 0)
            .findFirst()
            .or(() -> signs.stream().findFirst())
            .orElseThrow(
                () ->
                    table.refusal(
                        "--where is '"
                            + text
                            + "'. Give a column and a condition, as in a=x, a!=x or a>=100."));
    int column = table.require(text.substring(0, sign.start()).strip(), "--where");
    String value = text.substring(sign.end()).strip();
    if (!sign.group().matches("!?=")) {
      return new Filter(
          text, column, threshold(table, column, sign.group(), value, options, notes));
    }
    BitSet matches = matches(table.texts(column), value);
    for (String each : matches.isEmpty() ? value.split("\\|", -1) : new String[0]) {
      BitSet own = matches(table.texts(column), each.strip());
      matches.or(own);
      if (own.isEmpty()) {
        notes.warn(
            "No row has the value '" + each.strip() + "' that --where names in " + text + ".");
      }
    }
    boolean wanted = sign.group().equals("=");
    return new Filter(text, column, row -> matches.get(row.code(column)) == wanted);
  }

  private static BitSet matches(Dictionary texts, String value) {
    String look = Labels.look(value);
    BitSet matches = new BitSet();
    IntStream.range(0, texts.size())
        .filter(
            code ->
                Cells.missing(value)
                    ? Cells.missing(texts.text(code))
                    : Labels.look(texts.text(code)).equals(look))
        .forEach(matches::set);
    return matches;
  }

  private static Predicate<Row> threshold(
      Table table, int column, String sign, String value, Options options, Notes notes) {
    Table filled = table.where(row -> !Cells.missing(row.cell(column)));
    ToDoubleFunction<Row> measure;
    double limit;
    if (value.matches("-?\\d*\\.?\\d+")) {
      limit = Double.parseDouble(value);
      measure = row -> table.number(row, column);
      Faults.check(
          filled.rows(),
          row -> {
            if (Double.isNaN(table.number(row, column))) {
              throw table.fault(
                  row,
                  column,
                  "--where compares this column with a number. Give a number, or leave the cell empty.");
            }
          });
    } else {
      limit =
          (double)
              Dates.iso(value)
                  .orElseThrow(
                      () ->
                          table.refusal(
                              "--where compares with '"
                                  + value
                                  + "'. Give a number, or a date such as 2024-05-01."))
                  .toEpochDay();
      ToLongFunction<Row> days = Dates.of(filled, column, options.get(ReadFlags.DATES));
      measure = row -> (double) days.applyAsLong(row);
    }
    notes.count(
        "Rows with no value to compare in the column '"
            + Cells.excerpt(table.header().get(column))
            + "' do not pass",
        table.lines() - filled.lines());
    return row -> {
      double own = Cells.missing(row.cell(column)) ? Double.NaN : measure.applyAsDouble(row);
      return own == limit ? sign.endsWith("=") : sign.startsWith(">") ? own > limit : own < limit;
    };
  }
}
