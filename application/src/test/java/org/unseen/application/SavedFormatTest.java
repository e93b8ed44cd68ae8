package org.unseen.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.data.ColumnRole;

class SavedFormatTest {
  private static final SavedAnalysis SAVED =
      new SavedAnalysis(
          "0.3.0",
          List.of(
              new SavedAnalysis.File(FileUse.DATA, "mice.csv", "ab", Optional.empty()),
              new SavedAnalysis.File(
                  FileUse.TRAPS, "pasted.tsv", "cd", Optional.of("trap\t\"é\"\n"))),
          new SavedSchema("spatial", "log", Map.of(ColumnRole.ID, List.of("tag, left"))),
          Map.of("where", "sex=f"));

  @TempDir Path folder;

  private SavedAnalysis read(String text) throws IOException {
    return SavedFormat.read(Files.writeString(folder.resolve("a.unseen"), text), "a.unseen");
  }

  @Test
  void whatIsWrittenIsRead() throws IOException {
    assertThat(read(SavedFormat.write(SAVED))).isEqualTo(SAVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "format": 1 | "new": [], "format": 2 | has the format 2
          "format": 1, | ``                    | This is not a saved analysis
          "version"   | "edition"              | line 3: The key 'edition' is not known
          "mice.csv"  | "../mice.csv"          | line 8: The name '../mice.csv' must be
          "mice.csv"  | "pasted.tsv"           | repeats the name
          "data"      | "join"                 | needs a schema and a file of data
          "traps"     | "nets"                 | cannot have the use 'nets'
          "id"        | "tag"                  | There is no role 'tag'
          "where"     | "join"                 | belongs among the files
          "sex=f"     | ["sex=f"]              | Text in quotes is needed
          "sex=f"     | "sex=f", "where": "a"  | it is damaged
          "sex=f"     | "sex=f                 | it is damaged
          """)
  void aFaultIsRefusedWithItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(SavedFormat.write(SAVED).replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.unseen")
        .hasMessageContaining(message);
  }
}
