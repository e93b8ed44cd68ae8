package org.unseen.core.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

class SubsetsTest {
  private static Histories table(Histories.Design design, String... rows) {
    return Histories.of(design, Stream.of(rows).map(History::parse).toList());
  }

  @Test
  void listsAreOrderedByNameAndOccasionsStayInTime() {
    Histories lists = table(Histories.Design.lists("c", "a", "b"), "100", "110", "011");
    assertThat(Subsets.order(lists)).containsExactly(1, 2, 0);
    assertThat(Subsets.inOrder(lists))
        .isEqualTo(table(Histories.Design.lists("a", "b", "c"), "001", "101", "110"));
    Histories days = table(new Histories.Design(List.of("mon", "fri"), true), "10", "11");
    assertThat(Subsets.inOrder(days)).isSameAs(days);
  }

  @Test
  void cellsAreSummedOverSubsetsAndSupersets() {
    double[] cells =
        Subsets.table(
            table(Histories.Design.lists("a", "b"), "10", "01", "01", "11"), new int[] {0, 1});
    double[] copy = cells.clone();
    Subsets.sumSupersets(cells);
    Subsets.sumSubsets(copy);
    assertThat(cells).containsExactly(4, 2, 3, 1);
    assertThat(copy).containsExactly(0, 1, 2, 4);
  }
}
