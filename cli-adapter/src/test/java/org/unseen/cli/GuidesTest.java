package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every command of the guides and the README, and compares the output that they show. A line
 * of three dots stands for any lines. Other tests check the numbers; this one keeps the manual
 * true.
 */
class GuidesTest {
  private static final Pattern SESSION = Pattern.compile("(?s)```console\\R(.*?)```");

  static List<Path> pages() throws IOException {
    try (Stream<Path> guides = Files.list(Path.of("../docs/guides"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md"), Path.of("../docs/reference/other-programs.md")),
              guides.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachCommandPrintsWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
    String text = Files.readString(page);
    for (MatchResult session : SESSION.matcher(text).results().toList()) {
      for (String step : session.group(1).substring(2).split("(?m)^\\$ ", -1)) {
        List<String> lines = step.lines().toList();
        List<String> words =
            Stream.of(lines.get(0).split(" ", -1))
                .skip(1)
                .map(
                    word ->
                        word.startsWith("examples/")
                            ? "../" + word
                            : word.matches("figures|\\w+\\.(html|csv)")
                                ? folder.resolve(word).toString()
                                : word)
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Main.run(InputStream.nullInputStream(), out, out, words.toArray(String[]::new)))
            .as(lines.get(0))
            .isZero();
        String shown =
            lines.stream()
                .skip(1)
                .map(line -> line.equals("...") ? "(?s:.*?)" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        assertThat(out.toString(StandardCharsets.UTF_8).replace("../examples/", "examples/"))
            .as(lines.get(0))
            .matches(lines.size() == 1 ? "(?s).*" : shown);
      }
    }
    // A guide's pictures are those that its commands draw.
    for (MatchResult picture :
        Pattern.compile("\\]\\(figures/[a-z-]+\\.([\\w-]+\\.svg)\\)")
            .matcher(text)
            .results()
            .toList()) {
      assertThat(folder.resolve("figures").resolve(picture.group(1))).isNotEmptyFile();
    }
  }
}
