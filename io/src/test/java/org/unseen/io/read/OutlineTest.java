package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;

class OutlineTest {
  @TempDir Path folder;
  private final List<Outline> shown = new ArrayList<>();

  private Input read(List<String> names, Options options) {
    return Readers.readWith(Catalogue.installed(), names, folder::resolve, options, shown::add);
  }

  @Test
  void rowsAndValuesAreBoundedAndTheLayoutGivesItsOptions() throws IOException {
    Files.writeString(
        folder.resolve("log"),
        IntStream.rangeClosed(0, Outline.MOST_VALUES)
            .mapToObj(k -> "t" + k + ",2024-05-01,f\nt" + k + ",2024-05-0" + (2 + k % 2) + ",f\n")
            .collect(Collectors.joining("", "id,date,\"sex, if known\"\n", "")));
    read(List.of("log"), Options.defaults());

    Outline outline = shown.get(0);
    assertThat(outline.layout()).isEqualTo("log");
    assertThat(outline.options()).contains(ReadOptions.DAYS).doesNotContain(ReadOptions.TRUNCATE);
    assertThat(outline.columns())
        .extracting(Outline.Column::handle)
        .containsExactly("id", "date", "3");
    assertThat(outline.columns())
        .extracting(column -> column.values().size())
        .containsExactly(0, 3, 1);
    assertThat(outline.columns().get(0).cells()).hasSize(Outline.MOST_ROWS);
    assertThat(outline.preview().rows()).hasSize(8).startsWith(List.of("t0", "2024-05-01", "f"));
  }

  @Test
  void aTableThatIsRefusedStillHasOne() throws IOException {
    Files.writeString(folder.resolve("fish"), "pass,catch\n1,120\n2,64\n");
    assertThatThrownBy(
            () -> read(List.of("fish"), Options.defaults().with(ReadOptions.BY, "absent")))
        .isInstanceOf(InputException.class);
    assertThat(shown.get(0).columns().get(1).values()).containsExactly("120", "64");
  }

  @Test
  void listsAreCalledByTheirNames() throws IOException {
    Files.writeString(folder.resolve("police.csv"), "id\na\nb\n");
    Files.writeString(folder.resolve("clinic.csv"), "id\nb\nc\n");
    Input read =
        read(List.of("police.csv", "clinic.csv"), Options.defaults().with(Options.DESIGN, "lists"));
    assertThat(read.name()).isEqualTo("police.csv, clinic.csv");
    assertThat(shown.get(0).columns().get(1).values()).containsExactly("police", "clinic");
  }

  @Test
  void onlyAWorkbookHasSheets() throws IOException {
    List<List<String>> rows = List.of(List.of("ch"), List.of("101"));
    Path book = Files.write(folder.resolve("book"), Made.workbook(List.of(rows, rows)));
    assertThat(Readers.sheets(book, "book")).containsExactly("Sheet1", "Sheet2");
    assertThat(Readers.sheets(Files.writeString(book, "ch\n101\n"), "text")).isEmpty();
  }
}
