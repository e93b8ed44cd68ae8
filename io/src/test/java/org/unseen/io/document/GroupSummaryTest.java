package org.unseen.io.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Report;
import org.unseen.io.text.TextReport;

class GroupSummaryTest {
  @Test
  void theWarningsOfManyGroupsStopAtTheirRoomAndThoseOfThePooledComeFirst() {
    Frequencies data = Frequencies.fromCounts(new long[] {5, 3}, Occasions.UNLIMITED);
    List<Input.Group> groups =
        IntStream.rangeClosed(0, 40)
            .mapToObj(k -> new Input.Group(k == 40 ? Input.Group.POOLED : "S" + k, data))
            .toList();
    // Each warning is of its own kind, and takes a little over 300 characters.
    List<Analysis> analyses =
        IntStream.rangeClosed(0, 40)
            .mapToObj(
                k ->
                    new Analysis(
                        groups.get(k).name(),
                        data,
                        List.of(),
                        List.of(),
                        null,
                        List.of("word ".repeat(60) + "!".repeat(k + 1))))
            .toList();
    Input input = new Input("sites", "", "Sites.", List.of(), groups);
    assertThat(TextReport.of(new Report("0", input, Options.defaults(), analyses)))
        .containsSubsequence("- pooled: ", "- S0: ", "- S2: ", "warning are in --detail: 37.")
        .doesNotContain("- S3: ");
  }
}
