package org.unseen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.Catalogue;

class WordingTest {
  private static final Wording WORDING = new Wording(Catalogue.installed());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Give --occasions N.                        | Choose “Occasions”.
      If it is one, give --role 'my id=id'.      | If it is one, choose “my id” as id.
      Leave out --method for the usual ones.     | Leave out “Methods” for the usual ones.
      Give --by site, or --where site=VALUE.     | Choose “Split by: site”, or “Keep only”.
      Give --option heterogeneity=chao, or none. | Choose “Heterogeneity: chao”, or none.
      State each with --role COLUMN=ROLE.        | State each with the menu above each column.
      For density, give --traps FILE.            | For density, choose a further file as “The traps”.
      The option level is '150%'. Give a number. | “Confidence level” is '150'. Give a percentage above 0 and below 100.
      --detector states it: multi for traps.     | “Detector” states it: multi for traps.
      More are in --detail and --format csv.     | More are in “Full report” and the download “All results”.
      The column '--odd' is empty.               | The column '--odd' is empty.
      """)
  void flagsBecomeWhatThePageShows(String message, String shown) {
    assertThat(WORDING.of(message)).isEqualTo(shown);
  }

  @Test
  void flagsThatFollowEachOtherAreOneRemedy() {
    assertThat(WORDING.remedies("give --layout counts --role n=captures, or --design lists."))
        .containsExactly(
            List.of(
                new Wording.Mention("layout", "counts"), new Wording.Mention("role", "n=captures")),
            List.of(new Wording.Mention("design", "lists")));
  }

  @Test
  void theCommandQuotesWhatAShellWouldRead() {
    assertThat(
            Work.command(
                "estimate",
                List.of("my data.csv"),
                new TreeMap<>(Map.of("by", "site", "rare", "5")),
                false))
        .isEqualTo("unseen estimate 'my data.csv' --by site --option rare=5");
  }
}
