package org.unseen.io.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.result.Detail;
import org.unseen.core.result.EstimateTable;

/** A design's tables, for people. */
public final class EstimateTables {
  private EstimateTables() {}

  /** Writes the headline rows of each table, with intervals at a level. */
  public static void write(Document page, List<EstimateTable> tables, String level) {
    for (EstimateTable table : tables) {
      List<EstimateTable.Row> rows =
          table.rows().stream().filter(EstimateTable.Row::headline).toList();
      if (!rows.isEmpty()) {
        page.heading(table.title())
            .table(lines(table.headings(), rows))
            .paragraph(level + " intervals are in brackets. " + table.caption());
      }
    }
  }

  // The labels that tell the estimates of one line apart are said by the headings.
  private static List<List<String>> lines(List<String> headings, List<EstimateTable.Row> rows) {
    int across = headings.size();
    List<Detail> first = rows.get(0).labels();
    List<Integer> shown =
        IntStream.range(0, first.size())
            .filter(k -> first.get(k).equals(rows.get(across - 1).labels().get(k)))
            .boxed()
            .toList();
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        Stream.concat(
                shown.stream().map(k -> Document.words(first.get(k).name())), headings.stream())
            .toList());
    for (int from = 0; from < rows.size(); from += across) {
      List<EstimateTable.Row> line = rows.subList(from, from + across);
      lines.add(
          Stream.concat(
                  shown.stream().map(k -> Document.cell(line.get(0).labels().get(k))),
                  line.stream().map(EstimateTables::cell))
              .toList());
    }
    return lines;
  }

  private static String cell(EstimateTable.Row row) {
    String limits =
        row.upper() == Double.POSITIVE_INFINITY
            ? numeral(row.lower()) + " or more"
            : Double.isInfinite(row.lower())
                ? numeral(row.upper()) + " or less"
                : numeral(row.lower()) + (row.lower() < 0 ? " to " : "-") + numeral(row.upper());
    return numeral(row.estimate()) + (Double.isNaN(row.lower()) ? "" : " (" + limits + ")");
  }

  private static String numeral(double value) {
    double size = Math.abs(value);
    return size >= 100 && size < 1000
        ? Numerals.fixed(value, 0)
        : size < 1 ? Numerals.fixed(value, 3) : Numerals.of(value);
  }
}
