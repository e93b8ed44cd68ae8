package org.unseen.io.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;

/** One register, with a row for each record of an individual. */
public final class RegisterLog implements RowReader {
  public static final Layout LAYOUT =
      Layout.of(
          "log",
          "A row for each record in one register",
          List.of(Designs.REGISTER),
          RegisterLog::new,
          Slot.several(ColumnRole.ID, 1, Values.LABELS),
          Slot.several(ColumnRole.DATE, 0, Values.ANY),
          Slot.several(ColumnRole.OCCASION, 0, Values.ANY),
          Slot.several(ColumnRole.CAPTURES, 0, Values.COUNTS),
          Slot.optional(ColumnRole.DETECTED, Values.ANY));

  private final Selection rows;
  private final Schema schema;
  private final LogRows log;
  private final List<Column> captures;
  private final List<Column> events;
  private final CovariateColumns covariates;

  private RegisterLog(Selection rows, Schema schema, Notes notes) {
    this.rows = rows;
    this.schema = schema;
    log = new LogRows(rows, schema, notes);
    captures = schema.all(ColumnRole.CAPTURES);
    events = schema.all(ColumnRole.OCCASION);
    covariates = log.covariates(List.of(), notes);
    if (!captures.isEmpty() && !events.isEmpty()) {
      throw rows.kept.table.refusal(
          "An individual's count is the sum of its captures or its number of occasions. Give only one of those roles.");
    }
    IndividualGroups.check(rows, schema, notes);
  }

  @Override
  public String description() {
    return "A row for each record; an individual's count is "
        + (!events.isEmpty()
            ? "its number of different values in " + Notes.some(events) + "."
            : captures.isEmpty()
                ? "its number of rows."
                : "the sum of " + Notes.some(captures) + " over its rows.");
  }

  @Override
  public Optional<Table> completed(Notes notes) {
    return IndividualGroups.filled(rows, schema, notes);
  }

  @Override
  public boolean empty(Row row) {
    return log.empty(row);
  }

  @Override
  public boolean dividesEffort(Column column) {
    return OF_EFFORT.contains(schema.role(column));
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    return Doubts.ofRecaptures(groups, ColumnRole.ID);
  }

  @Override
  public Data read(Part part, Notes notes) {
    Individuals all = new Individuals(log.marked(part.rows(), notes), log.ids, row -> 0, notes);
    int[] counted = Column.indices(captures);
    Counts counts =
        Counts.ofIndividuals(
            Occasions.UNLIMITED,
            IntStream.range(0, all.size())
                .mapToLong(
                    i ->
                        events.isEmpty()
                            ? all.rows(i)
                                .mapToLong(row -> part.rows().individuals(row, counted))
                                .sum()
                            : all.rows(i).map(row -> Ids.text(row, events)).distinct().count())
                .toArray(),
            covariates.of(all.size(), all::firstFilled));
    return counts.covariates().columns().isEmpty() ? counts.frequencies() : counts;
  }
}
