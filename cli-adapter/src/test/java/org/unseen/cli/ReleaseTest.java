package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A compatibility test: the expected values are the output of release 0.2.0 (commit 99d0e27), on
 * simulated data that release 0.1.0 wrote. Every key must stay, and so must the numbers of each
 * method.
 */
class ReleaseTest {
  private static final Path FOLDER = Path.of("src/test/resources/released");
  private static final List<String> LABELS =
      List.of("id", "test", "method", "type", "name", "stratum");
  // Prose may be reworded, and a method may gain options.
  private static final Set<String> PROSE =
      Set.of(
          "version",
          "file",
          "layout",
          "notes",
          "warnings",
          "meaning",
          "why",
          "reason",
          "description",
          "citation",
          "options");

  // The recommended rules integrate numerically, to about this accuracy, and may improve. So may
  // the tables that follow from them.
  private static final Pattern INTEGRATED =
      Pattern.compile(
          ".*/(huggins-average|log-linear-bayes|register-average|completeness|leaveOneOut|dependence)/.*");
  private static final double QUADRATURE = 1e-4;

  static List<String> commands() throws IOException {
    return Files.readAllLines(FOLDER.resolve("commands.txt"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void keysAndNumbersStay(String line) throws IOException {
    String[] parts = line.split(": ", 2);
    String[] arguments =
        Stream.of((parts[1] + " --format json").split(" "))
            .map(word -> word.matches(".*\\.(csv|txt)") ? FOLDER.resolve(word).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Main.run(InputStream.nullInputStream(), out, out, arguments))
        .as(() -> out.toString(UTF_8))
        .isZero();
    ObjectMapper json = new ObjectMapper();
    compare(
        "",
        json.readTree(FOLDER.resolve(parts[0] + ".json").toFile()),
        json.readTree(out.toByteArray()),
        true);
  }

  private static void compare(String path, JsonNode released, JsonNode now, boolean values) {
    assertThat(now.isMissingNode()).as("%s is missing", path).isFalse();
    if (released.isObject()) {
      for (var field : released.properties()) {
        String key = field.getKey();
        // The recommended answer may improve, and a seed may give other draws.
        boolean pinned = values && !PROSE.contains(key) && !drawn(released, key);
        compare(path + "/" + key, field.getValue(), now.path(key), pinned);
      }
    } else if (released.isArray()) {
      for (int i = 0; i < released.size() && released.get(i).isObject(); i++) {
        compare(
            path + "/" + released.get(i).path("method").asText("" + i),
            released.get(i),
            counterpart(released.get(i), now, i),
            values);
      }
      if (values && !released.isEmpty() && released.get(0).isValueNode()) {
        assertThat(now).as(path).isEqualTo(released);
      }
    } else if (values && released.isNumber()) {
      assertThat(now.asDouble(Double.NaN))
          .as(path)
          .isCloseTo(
              released.asDouble(),
              within(
                  (INTEGRATED.matcher(path).matches() ? QUADRATURE : 1e-6)
                      * (1 + Math.abs(released.asDouble()))));
    } else if (values && path.endsWith("/takes")) {
      // A method may come to take more than it did.
      assertThat(now.asText()).as(path).startsWith(released.asText());
    } else if (values) {
      assertThat(now).as(path).isEqualTo(released);
    }
  }

  private static boolean drawn(JsonNode parent, String key) {
    boolean cell = parent.has("scenario");
    // The least completeness is the number on a list over the recommended upper limit.
    return key.equals("recommended")
        || (parent.has("list") && key.equals("lower"))
        || (cell && Set.of("results", "meanObserved").contains(key));
  }

  // Later releases may add items, so one is found by its labels where it has any.
  private static JsonNode counterpart(JsonNode item, JsonNode list, int index) {
    if (LABELS.stream().noneMatch(item::has)) {
      return list.path(index);
    }
    return list.valueStream()
        .filter(other -> LABELS.stream().allMatch(key -> item.path(key).equals(other.path(key))))
        .findFirst()
        .orElse(list.path(-1));
  }
}
