package org.unseen.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;

class OptionParserTest {
  private static final OptionParser PARSER = new OptionParser(Catalogue.installed());

  private static Options parse(Option<?> option, boolean scenario, String... texts) {
    return PARSER.parse(
        asked -> asked.equals(option) ? List.of(texts) : List.of(), List.of(), scenario);
  }

  @Test
  void repeatedValuesAreJoined() {
    assertThat(parse(Options.METHODS, false, "m0", "mt,mb").get(Options.METHODS))
        .containsExactly("m0", "mt", "mb");
  }

  @Test
  void onlyAScenarioTakesAGrid() {
    assertThat(parse(Options.LEVEL, true, "{0.9 | 0.95}").asText())
        .containsEntry("level", "{0.9 | 0.95}");
    assertThatThrownBy(() -> parse(Options.LEVEL, false, "{0.9 | 0.95}"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anUnknownKeyListsTheKnownOnes() {
    assertThatThrownBy(() -> PARSER.parse(option -> List.of(), List.of("colour=red"), false))
        .hasMessageContainingAll("colour=red", "criterion");
  }
}
