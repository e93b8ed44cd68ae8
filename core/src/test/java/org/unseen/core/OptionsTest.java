package org.unseen.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  @Test
  void textAndTypedValuesAgree() {
    Options typed =
        Options.defaults()
            .with(Options.LIKELIHOOD, Options.LikelihoodType.INTEGER)
            .with(Options.METHODS, List.of("m0", "mt"));
    Options text =
        Options.defaults().withText("likelihood", "Integer").withText("method", "m0, mt");
    assertThat(text.get(Options.LIKELIHOOD)).isEqualTo(Options.LikelihoodType.INTEGER);
    assertThat(text.get(Options.METHODS)).containsExactly("m0", "mt");
    assertThat(typed.asText())
        .containsEntry("likelihood", "integer")
        .containsEntry("method", "m0,mt");
  }

  @Test
  void badValuesNameTheValueAndTheRemedy() {
    assertThatThrownBy(() -> Options.defaults().with(Options.LEVEL, 95.0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("level", "95", "below 1");
    assertThatThrownBy(() -> Options.INFORMATION.parse("fisher"))
        .hasMessageContainingAll("fisher", "expected, observed, score");
  }

  @Test
  void aListIsCopied() {
    List<String> methods = new ArrayList<>(List.of("m0"));
    Options options = Options.defaults().with(Options.METHODS, methods);
    methods.add("mt");
    assertThat(options.get(Options.METHODS)).containsExactly("m0");
  }
}
