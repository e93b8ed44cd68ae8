package org.unseen.io.read.layout;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.spi.TableLayout;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.words.Cells;

/** Gives a plug-in's layout its rows by their roles. */
public final class PluginLayout implements RowReader {
  private final TableLayout layout;
  private final Schema schema;

  private PluginLayout(TableLayout layout, Schema schema) {
    this.layout = layout;
    this.schema = schema;
  }

  public static Layout of(TableLayout layout) {
    return new Layout(
        layout.descriptor(),
        (rows, schema, notes) -> {
          Groups.notePooling(rows, schema, notes);
          return new PluginLayout(layout, schema);
        });
  }

  @Override
  public String description() {
    return layout.descriptor().description();
  }

  @Override
  public Optional<String> design() {
    return Optional.of(layout.descriptor().designs().get(0));
  }

  @Override
  public List<Option<?>> options() {
    return ReadFlags.OF_LAYOUTS;
  }

  @Override
  public Data read(Part part, Notes notes) {
    return layout.read(
        part.rows().rows().stream()
            .<TableLayout.Row>flatMap(
                row ->
                    Collections.nCopies((int) row.copies(), new Cursor(part.rows(), row, schema))
                        .stream())
            .toList(),
        schema.options());
  }

  @Override
  public List<Doubt> doubts(List<Input.Group> groups) {
    ColumnRole role =
        layout.descriptor().slots().stream()
            .filter(slot -> slot.least() > 0)
            .findFirst()
            .orElseThrow()
            .role();
    return groups.stream()
        .flatMap(group -> layout.doubts(group.data()).stream())
        .distinct()
        .map(text -> new Doubt(role, text))
        .toList();
  }

  private record Cursor(Table table, org.unseen.io.read.source.Row row, Schema schema)
      implements TableLayout.Row {
    @Override
    public List<String> texts(ColumnRole role) {
      return schema.all(role).stream()
          .map(column -> row.cell(column.index))
          .map(cell -> Cells.missing(cell) ? "" : cell)
          .toList();
    }

    @Override
    public double[] numbers(ColumnRole role) {
      return schema.all(role).stream()
          .mapToDouble(
              column -> {
                double number = table.number(row, column.index);
                if (Double.isNaN(number) && !Cells.missing(row.cell(column.index))) {
                  throw new InputException(table.fault(row, column.index, "Give a number.").text());
                }
                return number;
              })
          .toArray();
    }

    @Override
    public InputException fault(ColumnRole role, String remedy) {
      return new InputException(table.fault(row, Math.max(0, schema.index(role)), remedy).text());
    }
  }
}
