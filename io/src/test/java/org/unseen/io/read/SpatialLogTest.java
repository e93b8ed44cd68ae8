package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.io.write.Writers;

/** Made logs and tables of traps, whose lines are separated by ¶. */
class SpatialLogTest {
  private static final String LOG = "id,occasion,trap¶a,1,A¶a,3,B¶b,2,B¶c,3,C";
  private static final String DATED =
      "id,date,trap¶a,2020-05-01,A¶a,2020-05-03,B¶b,2020-05-02,B¶c,2020-05-03,C";
  private static final String TRAPS = "trap,x,y¶A,0,0¶B,10,0¶C,0,10¶D,10,10";
  private static final String SQUARE = "[[-5,-5],[15,-5],[15,15],[-5,15],[-5,-5]]";

  @TempDir static Path folder;

  private static Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("¶", "\n"));
  }

  private static Input read(String log, String traps, String flags) throws IOException {
    Options options =
        Options.defaults().with(SpatialOptions.TRAPS, file("t.csv", traps).toString());
    for (String flag : flags.isEmpty() ? new String[0] : flags.split(" ", -1)) {
      String[] pair = flag.split("=", 2);
      options =
          options.withText(
              pair[0], pair[0].equals("habitat") ? file("h.json", pair[1]).toString() : pair[1]);
    }
    return Readers.read(file("d.csv", log), options);
  }

  private static SpatialCaptures data(String log, String traps, String flags) throws IOException {
    return (SpatialCaptures) read(log, traps, flags).data();
  }

  // Each animal's occasions and traps.
  private static String captures(SpatialCaptures data) {
    return data.animals().stream()
        .map(
            animal ->
                animal.captures().stream()
                        .map(
                            each ->
                                (each.occasion() + 1)
                                    + data.layout().traps().get(each.trap()).name())
                        .collect(Collectors.joining())
                    + (animal.lost() ? "†" : ""))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  // Each trap's effort on each occasion of the first session.
  private static String efforts(SpatialCaptures data) {
    return Made.row(
            data.layout().traps().size(),
            trap ->
                data.layout().sessions().get(0).occasions().stream()
                    .map(effort -> Long.toString(Math.round(effort.at(trap))))
                    .collect(Collectors.joining()))
        .replace(',', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        LOG + "|" + TRAPS + "|111 111 111 111",
        LOG + "|The north grid,,¶Detector,X,Y¶A,0,0¶B,10,0¶C,0,10|111 111 111",
        "Tag;Night;Station¶a;1;A¶a;3;B¶b;2;B¶c;3;C|Northing;Easting;Station¶0;0;A¶0;10;B¶10;0;C¶10;10;D|111 111 111 111",
        "~# Session ID Occasion Detector¶s a 1 A¶s a 3 B¶s b 2 B¶s c 3 C~|~# Detector X Y¶A 0 0¶B 10 0¶C 0 10¶D 10 10~|111 111 111 111",
        "s a 1 A¶s a 3 B¶s b 2 B¶s c 3 C|A 0 0 1100¶B 10 0 0111¶C 0 10 0010¶D 10 10 1111|1100 0111 0010 1111",
        "id,occasion,x,y¶a,1,0,0¶a,3,10.4,0¶b,2,10,0¶c,3,0,10|" + TRAPS + "|111 111 111 111",
        LOG + "|trap,x,y,usage¶A,0,0,110¶B,10,0,011¶C,0,10,001¶D,10,10,111|110 011 001 111",
        LOG
            + "|trap,x,y,o1,o2,o3¶A,0,0,1,1,0¶B,10,0,0,1,1¶C,0,10,0,0,1¶D,10,10,1,1,1|110 011 001 111",
        DATED
            + "|trap,x,y,start,end¶A,0,0,2020-05-01,2020-05-02¶B,10,0,2020-05-02,2020-05-04¶C,0,10,2020-05-03,2020-05-03|1100 0111 0010",
        DATED
            + "|trap,x,y,Setup_date,Retrieval_date,Problem1_from,Problem1_to¶A,0,0,2020-05-01,2020-05-04,2020-05-02,2020-05-03¶B,10,0,2020-05-01,2020-05-04,,¶C,0,10,2020-05-03,2020-05-04,,|1001 1111 0011"
      })
  void oneStudyReadsAlikeInEachForm(String log, String traps, String efforts) throws IOException {
    SpatialCaptures data = data(log, traps, "");
    assertThat(captures(data)).isEqualTo("1A3B 2B 3C");
    assertThat(efforts(data)).isEqualTo(efforts);
    assertThat(data.layout().places())
        .startsWith(new Place(0, 0), new Place(10, 0), new Place(0, 10));
    assertThat(data.layout().detector()).isEqualTo(Detector.MULTI);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LOG + "¶d,1,Z9|" + TRAPS + "|''|6.*Z9.*no such trap",
        LOG + "|trap,x,y,usage¶A,0,0,111¶B,10,0,110¶C,0,10,111|''|3.*not in use on occasion 3",
        DATED
            + "|trap,x,y,start,end¶A,0,0,2020-05-02,2020-05-03¶B,10,0,2020-05-01,2020-05-03¶C,0,10,2020-05-01,2020-05-03|''|2.*not in use on 2020-05-01",
        "id,occasion,x,y¶a,1,0,0¶a,3,10.6,0¶b,2,10,0|" + TRAPS + "|''|3.*no such trap",
        LOG + "¶a,1,C|" + TRAPS + "|detector=multi|another trap on the same occasion",
        LOG + "|trap,x,y¶A,0,0¶B,ten,0¶C,0,10|''|t.csv",
        LOG + "|trap,x,y¶A,172.1,-43.1¶B,172.101,-43.1¶C,172.1,-43.101|''|less than 1 m apart",
        LOG + "|trap,lon,lat¶A,12,43¶B,12,43.1¶C,12,-43|''|more than 500 km",
        LOG + "|" + TRAPS + "|habitat={\"type\":\"Point\",\"coordinates\":[1,2]}|no Polygon",
        LOG
            + "|"
            + TRAPS
            + "|habitat={\"type\":\"Polygon\",\"coordinates\":[[[50,50],[60,50],[60,60],[50,50]]]}|holds no trap",
        LOG
            + "|"
            + TRAPS
            + "|habitat={\"type\":\"MultiPolygon\",\"coordinates\":[["
            + SQUARE
            + "],[[[0,0],[30,0],[30,30],[0,0]]]]}|overlap"
      })
  void aFaultIsNamedWithItsPlace(String log, String traps, String flags, String pattern) {
    assertThatThrownBy(() -> read(log, traps, flags))
        .isInstanceOf(InputException.class)
        .message()
        .containsPattern("(?s)" + pattern);
  }

  @Test
  void theDetectorIsTheFirstThatTheRecordsAllow() throws IOException {
    assertThat(data(LOG + "¶a,1,C", TRAPS, "").layout().detector()).isEqualTo(Detector.PROXIMITY);
    assertThat(data(LOG + "¶a,1,A¶d,1,D¶d,2,D", TRAPS, "").layout().detector())
        .isEqualTo(Detector.COUNT);
    assertThat(data(LOG + "¶a,1,A", TRAPS, "detector=proximity").records()).isEqualTo(4);
  }

  @Test
  void secrsSessionsLossesAndEmptySessionsAreKept() throws IOException {
    SpatialCaptures data =
        data(
            "# Session ID Occasion Detector¶one a 1 A¶one a -2 B¶two a 3 C¶three NONE 3 0",
            TRAPS,
            "");
    assertThat(captures(data)).isEqualTo("1A2B† 3C");
    assertThat(data.layout().sessions())
        .extracting(TrapLayout.Session::name)
        .containsExactly("one", "two", "three");
  }

  // A degree on WGS 84 at 45° north is 111,132 m of latitude and 78,847 m of longitude.
  @Test
  void degreesAreProjected() throws IOException {
    List<Place> places =
        data(LOG, "trap,latitude,longitude¶A,45,179.995¶B,45,-179.995¶C,45.01,179.995", "")
            .layout()
            .places();
    assertThat(places.get(0).distance(places.get(1))).isCloseTo(788.47, within(0.02));
    assertThat(places.get(0).distance(places.get(2))).isCloseTo(1111.32, within(0.02));
  }

  @Test
  void aHabitatIsAnyPolygonsOfAGeoJsonFile() throws IOException {
    String features =
        "habitat={\"features\":[{\"geometry\":{\"coordinates\":["
            + SQUARE
            + ",[[1,1],[3,1],[3,3],[1,1]]],\"type\":\"Polygon\"}}]}";
    assertThat(data(LOG, TRAPS, features).layout().habitat().orElseThrow().area()).isEqualTo(398);
  }

  @Test
  void coordinatesInTheLogAreSpatialOnlyIfAsked() {
    String log = "id,occasion,x,y¶a,1,0,0¶a,2,10,0¶b,2,10,0¶c,3,0,10";
    Input plain = Made.read(log, "");
    assertThat(plain.data()).isInstanceOf(Histories.class);
    assertThat(plain.notes()).anyMatch(note -> note.contains("--traps"));
    Input spatial = Made.read(log, "design=spatial");
    assertThat(((SpatialCaptures) spatial.data()).layout().traps()).hasSize(3);
    assertThat(spatial.warnings()).anyMatch(note -> note.contains("caught nothing are missing"));
  }

  @ParameterizedTest
  @CsvSource({"2021-05-02, false", "2021-05-03, true"})
  void aSessionOfOverAYearIsNotClosed(String last, boolean warned) throws IOException {
    assertThat(
            read(DATED + "¶d," + last + ",D", TRAPS, "").warnings().stream()
                .anyMatch(note -> note.contains("more than a year")))
        .isEqualTo(warned);
  }

  // With few traps, each may have one session by chance.
  @Test
  void sessionsThatNeverShareATrapNeedTheirOwnTraps() throws IOException {
    String traps = Made.table("trap,x,y", 12, k -> "T" + k + "," + 10 * k + ",0");
    IntFunction<String> log =
        rows ->
            Made.table(
                "session,id,occasion,trap",
                2 * rows,
                k -> "s" + k / 2 % 2 + ",a" + k / 2 + "," + (1 + k % 2) + ",T" + k / 2);
    assertThat(data(log.apply(9), traps, "").layout().sessions()).hasSize(2);
    assertThatThrownBy(() -> read(log.apply(10), traps, ""))
        .hasMessageContaining("divides the traps");
  }

  @Test
  void simulatedCapturesReadBackWithTheirIdleTraps() throws IOException {
    SpatialCaptures data =
        data(
            LOG,
            "trap,x,y,usage¶A,0,0,110¶B,10,0,011¶C,0,10,001¶D,10,10,111",
            "detector=proximity");
    SpatialCaptures again =
        (SpatialCaptures)
            Made.read(
                    Writers.madeData(
                        data, Scenario.of(Options.defaults().with(Options.DESIGN, "spatial"))),
                    "")
                .data();
    assertThat(again)
        .usingRecursiveComparison()
        .ignoringFields("layout.traps.name")
        .isEqualTo(data);
  }
}
