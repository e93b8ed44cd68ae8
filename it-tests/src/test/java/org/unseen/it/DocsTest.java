package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the pages on extending and embedding is taken from the examples, which are run. */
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

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
