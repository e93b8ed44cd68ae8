package org.unseen.core.overlap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.spi.NotEstimableException;

/**
 * Those seen on some lists, in groups that share their covariates and the lists that could hold
 * them. A cell is a set of lists, held as bits.
 */
public final class ListGroups {
  /** Where a fit may be rough, numbers are rounded until there are at most this many cells. */
  public static final long QUICK_CELLS = 1 << 16;

  /** More cells than this, over all the groups, are refused. */
  static final long MOST_CELLS = 1 << 25;

  // In standard deviations. The last loses a fiftieth of a number's variance.
  private static final double[] STEPS = {0, 0.125, 0.25, 0.5};

  /** The columns of a regression. */
  public interface Columns {
    /** Returns their number. */
    int size();

    /** Adds a multiple of a row's values to some sums. */
    void add(int row, double multiple, double[] sums);
  }

  /** The members of one group. */
  static final class Group {
    final int[] rows;
    final int closed;
    final double seen;
    // The occupied cells, and the columns that are not 0.
    final int[] cells;
    final double[] counts;
    final int[] columns;
    final double[] values;

    private Group(Histories data, List<Integer> rows, int closed, Columns predictors) {
      this.rows = rows.stream().mapToInt(row -> row).toArray();
      this.closed = closed;
      seen = (double) rows.stream().mapToLong(data::count).sum();
      Map<Integer, Double> occupied = new TreeMap<>();
      double[] means = new double[predictors.size()];
      for (int member : rows) {
        occupied.merge(cell(data.history(member)), (double) data.count(member), Double::sum);
        predictors.add(member, data.count(member) / seen, means);
      }
      cells = occupied.keySet().stream().mapToInt(Integer::intValue).toArray();
      counts = occupied.values().stream().mapToDouble(Double::doubleValue).toArray();
      columns = IntStream.range(0, means.length).filter(k -> means[k] != 0).toArray();
      values = Arrays.stream(columns).mapToDouble(k -> means[k]).toArray();
    }
  }

  private record Key(int group, double value) {}

  final Group[] groups;
  private final Histories data;
  private final int[] groupOfRow;

  /**
   * Groups the rows by some covariates. Each group takes the mean of its rows' columns.
   *
   * @param rough whether numbers may be rounded, which makes fewer groups
   * @throws NotEstimableException if there are too many groups for so many lists
   */
  public ListGroups(
      Histories data, StructuralZeros zeros, List<Covariate> by, Columns columns, boolean rough) {
    this.data = data;
    groupOfRow = new int[data.size()];
    long size = 0;
    for (double step : STEPS) {
      Arrays.fill(groupOfRow, 0);
      size = refine(zeros::closed);
      for (Covariate column : by) {
        double width =
            step > 0 && column.levels().isEmpty() ? step * Spread.of(data, column).sd() : 0;
        size = refine(row -> width > 0 ? Math.floor(column.value(row) / width) : column.value(row));
      }
      if (!rough || size << lists() <= QUICK_CELLS) {
        break;
      }
    }
    if (size << lists() > MOST_CELLS) {
      throw new NotEstimableException(
          "The covariates make too many distinct groups for so many lists. Round the numbers, or merge small lists.");
    }
    groups =
        IntStream.range(0, data.size())
            .boxed()
            .collect(Collectors.groupingBy(this::of, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(rows -> new Group(data, rows, zeros.closed(rows.get(0)), columns))
            .toArray(Group[]::new);
  }

  private int refine(IntToDoubleFunction value) {
    Map<Key, Integer> numbers = new HashMap<>();
    Arrays.setAll(
        groupOfRow,
        row ->
            numbers.computeIfAbsent(
                new Key(groupOfRow[row], value.applyAsDouble(row)), key -> numbers.size()));
    return numbers.size();
  }

  /**
   * The mean and the standard deviation of a number among those seen.
   *
   * @param mean the mean
   * @param sd the standard deviation
   */
  public record Spread(double mean, double sd) {
    /** Returns those of a column. */
    public static Spread of(Histories data, Covariate column) {
      double first = column.value(0);
      double mean = first + mean(data, row -> column.value(row) - first);
      return new Spread(mean, Math.sqrt(mean(data, row -> Math.pow(column.value(row) - mean, 2))));
    }

    private static double mean(Histories data, IntToDoubleFunction value) {
      return IntStream.range(0, data.size())
              .mapToDouble(row -> data.count(row) * value.applyAsDouble(row))
              .sum()
          / data.observed();
    }
  }

  /** Returns the cell of a history. */
  public static int cell(History history) {
    int cell = 0;
    for (int k = 0; k < history.times(); k++) {
      cell |= 1 << history.occasion(k);
    }
    return cell;
  }

  /** Returns the data. */
  public Histories data() {
    return data;
  }

  /** Returns the number of lists. */
  public int lists() {
    return data.occasions();
  }

  /** Returns the number of groups. */
  public int size() {
    return groups.length;
  }

  /** Returns a row's group. */
  public int of(int row) {
    return groupOfRow[row];
  }

  /** Returns the number seen in a group. */
  public double seen(int group) {
    return groups[group].seen;
  }
}
