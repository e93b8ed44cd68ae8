package org.unseen.io.read.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DictionaryTest {
  @Test
  void textsThatResembleSmallCountsKeepCodesOfTheirOwn() {
    List<String> texts =
        List.of("7", "07", "0", "00", "10", ":", "99", "9:", "100", "", "-1", "1/");
    Dictionary dictionary = new Dictionary();
    texts.forEach(dictionary::code);
    assertThat(texts.stream().map(dictionary::code).map(dictionary::text)).isEqualTo(texts);
    assertThat(dictionary.size()).isEqualTo(texts.size());
  }
}
