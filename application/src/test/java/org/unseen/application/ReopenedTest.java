package org.unseen.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.Version;
import org.unseen.io.read.ReadOptions;

class ReopenedTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final String LISTS =
      "police,clinic,shelter,court,freq\n1,0,0,0,52\n0,1,0,1,30\n0,0,1,0,21\n1,1,0,0,9\n0,1,1,1,6\n";

  @TempDir Path folder;

  private Reopened reopened(String version, Options then, String now) throws IOException {
    DataFiles files = new DataFiles(List.of("cases.csv"), folder::resolve);
    Files.writeString(folder.resolve("cases.csv"), LISTS);
    SavedSchema schema = SavedSchema.of(Inspection.of(CATALOGUE, files, then));
    Files.writeString(folder.resolve("cases.csv"), now);
    SavedAnalysis.File file =
        new SavedAnalysis.File(FileUse.DATA, "cases.csv", "", Optional.empty());
    return Reopened.of(
        CATALOGUE, new SavedAnalysis(version, List.of(file), schema, Map.of()), folder::resolve);
  }

  @Test
  void nothingIsStatedWhileTheReaderAgrees() throws IOException {
    assertThat(reopened(Version.current(), Options.defaults(), LISTS))
        .isEqualTo(new Reopened(Map.of(), List.of()));
  }

  // Saving a reading without the option that led to it stands in for a reader that guessed so.
  @Test
  void aReaderThatWouldGuessOtherwiseIsHeldToTheSchema() throws IOException {
    Options then = Options.defaults().with(ReadOptions.ROLES, List.of("court=covariate"));
    Reopened found = reopened(Version.current(), then, LISTS);
    assertThat(found.options())
        .containsEntry("design", "lists")
        .containsEntry(
            "role", "police=seen,clinic=seen,shelter=seen,court=covariate,freq=frequency");
    assertThat(found.warnings()).singleElement().asString().contains("have been stated");
  }

  @Test
  void dataThatCannotFollowTheSchemaAndAnotherVersionAreWarnedOf() throws IOException {
    Reopened found = reopened("0.0.1", Options.defaults(), "pass,catch\n1,120\n2,64\n");
    assertThat(found.options()).isEmpty();
    assertThat(String.join(" ", found.warnings()))
        .contains("saved by Unseen 0.0.1", "not read as they were");
  }
}
