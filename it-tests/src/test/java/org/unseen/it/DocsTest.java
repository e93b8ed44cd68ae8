package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Options;
import org.unseen.io.read.Readers;

/** The samples in the manual: its Java is taken from the examples, which are run. */
class DocsTest {
  @ParameterizedTest
  @ValueSource(strings = {"extending.md", "embedding.md"})
  void everySnippetStandsInAnExample(String page) throws IOException {
    StringBuilder examples = new StringBuilder();
    try (Stream<Path> files = Files.walk(Outside.ROOT.resolve("examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        examples.append(squeezed(Files.readString(file)));
      }
    }
    List<MatchResult> snippets =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Outside.ROOT.resolve("docs").resolve(page)))
            .results()
            .toList();
    assertThat(snippets)
        .isNotEmpty()
        .allSatisfy(
            snippet -> assertThat(examples.toString()).contains(squeezed(snippet.group(1))));
  }

  @Test
  void everySampleOfInputReadsWithNoFlag() throws IOException {
    assertThat(
            Pattern.compile("```csv\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Outside.ROOT.resolve("docs/input.md")))
                .results())
        .map(
            sample ->
                Readers.read(
                        new ByteArrayInputStream(sample.group(1).getBytes(StandardCharsets.UTF_8)),
                        "sample",
                        Options.defaults())
                    .groups()
                    .get(0)
                    .data()
                    .observed())
        .containsExactly(2L, 61L, 2L, 2L, 2L, 2L, 2L, 59L, 2L, 2L, 184L, 1L);
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
