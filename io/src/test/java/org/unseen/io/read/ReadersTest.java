package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.core.data.Survey;
import org.unseen.core.spi.DataReader;

/** Small simulated files, whose expected values are counted from their text. */
class ReadersTest {
  private static final String SURVEY =
      "Region.Label,Area,Sample.Label,Effort,distance,size|A,10,017,2,1.5,2|A,10,17,3,NA,NA|B,20,1,4,9,1|B,20,1,4,0.5,1";

  private static Input read(String text, String encoding, String flags) {
    return Made.read(text.replace("|", "\r\n").getBytes(Charset.forName(encoding)), flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "ch|100|010|101~UTF-8~``",
        "100|010|101~UTF-8~``",
        "ch|100|10|101~UTF-8~occasions=3",
        "y1,y2,y3,sex|1,0,0,1|0,1,0,0|0,0,0,1|1.0,0,1,1~UTF-8~``",
        "Forêt noire;;;|ID;J1;J2;J3|a;Y;n;N|;;;|b;N;y;N|c;Y;N;Y~windows-1252~``",
        "Tag\tDay 1\tDay 2\tDay 3|a\tx\t\t|b\t\tX\t|c\tx\t\tx~UTF-16~``",
        "/* a|b */ 100 1;|010 1; 101 1;|111 0;~UTF-8~``",
        "id,date|a,2024-05-01|c,2024-05-03|c,2024-05-01|b,2024-05-02|b,2024-05-02~UTF-8~``",
        "# Session ID Occasion Detector|s 1 1 A|s 2 2 B|s 3 1 A|s 3 3 A~UTF-8~``",
        "# occasions: 3|captures,frequency|1,2|2,1~UTF-8~``",
        "id,captures,mass|a,1,4|b,2,5|c,1,NA~UTF-8~occasions=3"
      })
  void everyLayoutGivesTheSameFrequencies(String text, String encoding, String flags) {
    assertThat(read(text, encoding, flags).data().as(Frequencies.class))
        .contains(Frequencies.of(3, 2, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "``~no data",
        "ch|100|10~--occasions",
        "ch|1.1E+10~line 2",
        "y1,y2|1,0|1,O~line 3, column y2",
        "y1,y2|1,0|1,~line 3",
        "y1,y2|1,0|1~line 3",
        "id,y1,y2|a,1,0|a,0,1~line 2 too",
        "ch,freq|10,1.5~whole number",
        "ch,freq|10,-1~line 2",
        "ch;freq|10;1.000~thousands",
        "captures|1|2~--occasions",
        "10 1;|01 1|11 1;~line 2",
        "10 1 25;|01 1 31;~covariates",
        "id,date|a,01/02/2024~--dates",
        "session,id,occasion|a,1,1|b,1,2~--by session",
        "distance|1~--transect"
      })
  void badOrAmbiguousFilesAreRefused(String text, String words) {
    assertThatThrownBy(() -> read(text, "UTF-8", ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("d.csv", words);
  }

  @Test
  void aReaderOfOnesOwnIsAskedFirst() {
    DataReader bytes =
        new DataReader() {
          @Override
          public String description() {
            return "A byte for each frequency.";
          }

          @Override
          public boolean recognises(String name, byte[] head) {
            return name.endsWith(".raw");
          }

          @Override
          public List<Input.Group> read(InputStream in, Options options) throws IOException {
            return List.of(new Input.Group(null, Frequencies.of(2, in.read(), in.read())));
          }
        };
    assertThat(
            Readers.read(
                    new ByteArrayInputStream(new byte[] {7, 3}),
                    "d.raw",
                    Options.defaults(),
                    List.of(bytes))
                .data())
        .isEqualTo(Frequencies.of(2, 7, 3));
  }

  @Test
  void markGroupsAndLosses() {
    Input input = read("110 2 0;|100 -1 3;", "UTF-8", "by=group");
    assertThat(input.groups()).extracting(group -> group.data().observed()).containsExactly(3L, 3L);
    assertThat(((Histories) input.groups().get(0).data()).losses()).isEqualTo(1);
  }

  @Test
  void communityTablesEitherWayRound() {
    for (String text :
        List.of(
            "site,ant,bee,fly|A,1,0,2|B,1,1,0",
            "species,A,B|ant,1,1|bee,0,1|fly,2,0",
            "Species,A,B,Total,Notes|ant,1,1,2,|bee,,1,1,worn|fly,2,,2,")) {
      assertThat(read(text, "UTF-8", "").groups())
          .containsExactly(
              new Input.Group("A", Frequencies.of(Occasions.UNLIMITED, 1, 1)),
              new Input.Group("B", Frequencies.of(Occasions.UNLIMITED, 2)),
              new Input.Group("pooled", Frequencies.of(Occasions.UNLIMITED, 1, 2)));
    }
    assertThat(read("site,ant,bee,fly|A,1,0,1|B,1,1,0", "UTF-8", "").data().as(Frequencies.class))
        .contains(Frequencies.of(2, 2, 1));
  }

  @Test
  void numberedColumnsAreOrderedByTheirNumbers() {
    assertThat(((Histories) read("y10,y9|1,0", "UTF-8", "").data()).history(0))
        .isEqualTo(History.of(1));
  }

  @Test
  void listsAndCatches() {
    assertThat(((Histories) read("police,clinic,freq|1,0,5|1,1,2", "UTF-8", "").data()).design())
        .isEqualTo(Histories.Design.lists("police", "clinic"));
    assertThat(((Histories) read("pass,catch|2,4|1,9", "UTF-8", "").data()).firstCaught(0))
        .isEqualTo(9);
  }

  @Test
  void surveysKeepEmptyTransectsAndRefuseContradictions() {
    Distances data = (Distances) read(SURVEY, "UTF-8", "transect=line truncate=2").data();
    assertThat(data.survey().samplers())
        .extracting(Survey.Sampler::label)
        .containsExactly("017", "17", "1");
    assertThat(data.detections())
        .containsExactly(new Distances.Detection(0.5, 1, 2), new Distances.Detection(1.5, 2, 0));
    assertThat(((Distances) read(SURVEY, "UTF-8", "transect=line truncate=25%").data()).width())
        .isEqualTo(5.25);
    assertThatThrownBy(() -> read(SURVEY + "|B,20,1,5,1,1", "UTF-8", "transect=line"))
        .hasMessageContainingAll("line 6", "Effort", "Line 4");
    assertThatThrownBy(() -> read(SURVEY + "|B,20,1,4,-1,1", "UTF-8", "transect=line"))
        .hasMessageContainingAll("line 6", "distance");
  }
}
