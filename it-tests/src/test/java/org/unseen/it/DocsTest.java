package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.literature.MethodNames;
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
            .matcher(Files.readString(Outside.ROOT.resolve("docs/developers").resolve(page)))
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
                .matcher(Files.readString(Outside.ROOT.resolve("docs/reference/input.md")))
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
        .containsExactly(
            2L, 61L, 2L, 2L, 2L, 2L, 2L, 59L, 2L, 2L, 184L, 119L, 4L, 5L, 193L, 84L, 1L);
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }

  @Test
  void theReferenceHasEveryMethodWithItsSource() throws IOException {
    String methods = Files.readString(Outside.ROOT.resolve("docs/reference/methods.md"));
    String sources = Files.readString(Outside.ROOT.resolve("docs/reference/bibliography.md"));
    assertThat(Catalogue.installed().methods())
        .isNotEmpty()
        .allSatisfy(
            method -> {
              assertThat(methods).contains("`" + method.descriptor().id() + "`");
              assertThat(squeezed(sources)).contains(squeezed(method.descriptor().citation()));
              assertThat(MethodNames.of(method.descriptor())).doesNotContain("“");
              // A longer label would be cut short in a figure.
              assertThat(MethodNames.label(method.descriptor().id())).hasSizeLessThanOrEqualTo(26);
            });
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    try (Stream<Path> docs = Files.walk(Outside.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Outside.ROOT.resolve("README.md")), docs)
              .filter(path -> path.toString().endsWith(".md"))
              .toList()) {
        for (MatchResult link :
            Pattern.compile("\\]\\(([^)#]*)(?:#([^)]+))?\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertThat(target).as("%s in %s", link.group(), page).exists();
          if (link.group(2) != null) {
            assertThat(Files.readAllLines(target))
                .as("%s in %s", link.group(), page)
                .filteredOn(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("^#+ |[^a-z0-9 -]", "")
                            .replace(' ', '-'))
                .contains(link.group(2));
          }
        }
      }
    }
  }
}
