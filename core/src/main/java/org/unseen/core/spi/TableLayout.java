package org.unseen.core.spi;

import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;

/**
 * One shape of table. It declares the columns that it needs and turns rows into data. The framework
 * reads every dialect, finds the columns, filters and splits the rows, and asks where it is unsure.
 * Implementations are stateless, and may be called several times for one table.
 *
 * @since 0.3
 */
public interface TableLayout {
  /** Returns the layout's id, its design and its slots. */
  LayoutDescriptor descriptor();

  /**
   * Returns the data of one group.
   *
   * @param rows a row for each line, at least one
   * @throws InputException if a row holds a bad value
   */
  Data read(List<Row> rows, Options options);

  /**
   * Returns why some data may not be such a study, each in a sentence. A reading with a doubt is
   * never taken unasked.
   */
  default List<String> doubts(Data data) {
    return List.of();
  }

  /** One line of a table, whose cells go by their roles. Only the framework implements it. */
  interface Row {
    /** Returns the cells with a role, in the order of their columns. A missing value is empty. */
    List<String> texts(ColumnRole role);

    /**
     * Returns the numbers with a role, however they were written. A missing value is NaN.
     *
     * @throws InputException if a cell holds something else
     */
    double[] numbers(ColumnRole role);

    /** Returns an error that gives the place and the text of the first cell with a role. */
    InputException fault(ColumnRole role, String remedy);
  }
}
