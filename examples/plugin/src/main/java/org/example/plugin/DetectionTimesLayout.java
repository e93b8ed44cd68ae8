package org.example.plugin;

import java.util.ArrayList;
import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.spi.LayoutDescriptor;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.core.spi.LayoutDescriptor.Values;
import org.unseen.core.spi.TableLayout;

/** A layout: a row for each bird, with the time until it was detected and the count's length. */
public final class DetectionTimesLayout implements TableLayout {
  @Override
  public LayoutDescriptor descriptor() {
    return new LayoutDescriptor(
        "detection-times",
        "A row for each bird, with the time of its first detection.",
        List.of("time-to-detection"),
        List.of(
            Slot.one(ColumnRole.EFFORT, Values.NUMBERS, "duration", "count length"),
            Slot.one(ColumnRole.TIME, Values.NUMBERS, "minutes", "first heard")));
  }

  @Override
  public Data read(List<Row> rows, Options options) {
    double duration = rows.get(0).numbers(ColumnRole.EFFORT)[0];
    List<Double> times = new ArrayList<>();
    for (Row row : rows) {
      double time = row.numbers(ColumnRole.TIME)[0];
      if (row.numbers(ColumnRole.EFFORT)[0] != duration) {
        throw row.fault(ColumnRole.EFFORT, "Give every count the same length.");
      }
      if (!(time > 0 && time <= duration)) {
        throw row.fault(ColumnRole.TIME, "Give a time above 0 and within the count.");
      }
      times.add(time);
    }
    return new DetectionTimes(times, duration);
  }

  @Override
  public List<String> doubts(Data data) {
    return ((DetectionTimes) data).times().stream().distinct().count() == 1
        ? List.of("Every bird was detected at the same time.")
        : List.of();
  }
}
