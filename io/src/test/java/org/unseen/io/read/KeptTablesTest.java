package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;

/**
 * Simulated tables as people keep them. Each must give the data of a plain table that was written
 * out separately.
 */
class KeptTablesTest {
  private static final String SPECIES = "species,A,B¶ant,4,0¶bee,1,2¶fly,0,1";
  private static final String LINES = "# transect: line¶";
  private static final String LATIN =
      "Carabus niger,Carabus alba,Amara minor,Amara alba,Nebria alba";

  private static String records(String header, String extra) {
    return Made.table(header, 5, i -> LATIN.split(",", -1)[i] + extra) + "¶Carabus niger" + extra;
  }

  static Stream<List<String>> pairs() {
    return Stream.of(
        List.of("A\tB¶Parus major\t4\t0¶Sitta europaea\t1\t2¶Turdus merula\t0\t1", SPECIES),
        List.of("species,A,B¶ant,4,0,,net torn¶bee,1,2¶fly,0,1,,total,8", SPECIES),
        List.of("species,A,B,notes¶ant,4,0¶bee,1,2,worn¶species,A,B,notes¶fly,0,1", SPECIES),
        List.of(
            "species\tby\tA\tB¶ant\t\"Field\" team\t4\t0¶bee\t\"Al\t1\t2¶fly\tJo\t0\t1", SPECIES),
        List.of("#OTU ID\t103.0001\t103.0002¶44\t4\t0¶45\t1\t2¶46\t0\t1", SPECIES),
        List.of("1,2,3,4¶site,ant,bee,fly¶A,4,1,0¶B,0,2,1", SPECIES),
        List.of(
            "plot,Eugenia sp.1,Eugenia sp.2,Carabus niger¶A,1,1,4¶B,0,1,2",
            "species,A,B¶a,1,0¶b,1,1¶c,4,2"),
        List.of(
            "Trap,Veg,Run no,"
                + Made.row(9, k -> "ABC" + (char) ('A' + k))
                + "¶A,1,2,"
                + Made.row(9, k -> k % 3)
                + "¶B,0,3,"
                + Made.row(9, k -> k % 2 + 1),
            Made.table("species,A,B", 9, k -> "s" + k + "," + k % 3 + "," + (k % 2 + 1))),
        List.of(
            "plot,species,biomass¶A,ant,0.5¶A,bee,2.5¶B,ant,1.5", "species,A,B¶ant,1,1¶bee,1,0"),
        List.of(
            Made.table(
                "date,species",
                18,
                i -> "2024-05-1" + i / 6 + ",b" + (char) ('a' + (i + i / 6) % 8)),
            "species,2024-05-10,2024-05-11,2024-05-12¶a,1,1,1¶b,1,1,1¶c,1,1,1¶d,1,1,1¶e,1,1,0¶f,1,0,0¶g,0,0,1¶h,0,1,1"),
        List.of(
            records("scientificName,taxonRank", ",species") + "¶Zabrus,genus¶Carabidae,family",
            records("species", "")),
        List.of(
            records("scientificName", "") + "¶Carabus sp.¶unknown¶Amara¶Carabidae",
            records("species", "")),
        List.of(
            "eventID,mediaID,scientificName,count¶e1,,Vulpes vulpes,2¶e1,m1,Vulpes vulpes,1¶e1,m2,Vulpes vulpes,2¶e2,m3,Martes foina,1¶e3,,Vulpes vulpes,1",
            "species,count¶fox,3¶marten,1"),
        List.of("1100 14;¶0110 9;¶0100 18", "ch,freq¶1100,14¶0110,9¶0100,18"),
        List.of("gp,lab,ward¶1,N/A,0¶0,1,1¶1,1,0", "gp,lab,ward¶1,0,0¶0,1,1¶1,1,0"),
        List.of(
            "line,night,left.tag¶1,1,301¶2,1,¶3,2,301¶4,2,302¶5,3,", "id,night¶a,1¶a,2¶b,2¶NONE,3"),
        List.of(
            Made.table(
                "1 9 1 365 605", 11, i -> "1 " + (1 + i % 6) + " " + (1 + i / 4) + " 605 635"),
            Made.table("id,night¶9,1", 11, i -> (1 + i % 6) + "," + (1 + i / 4))),
        List.of("site,first,second,third,pop¶A,45,18,7,80", "pass,catch¶1,45¶2,18¶3,7"),
        List.of("catch,caught¶1,8¶2,23¶3,17¶4,4¶5,2", "pass,catch¶1,8¶2,23¶3,17¶4,4¶5,2"),
        List.of(
            Made.table("method,length", 12, i -> "Pass " + (i < 9 ? 1 : 2) + "," + (90 + i)),
            "pass,catch¶1,9¶2,3"),
        List.of(
            "date,nets,catch¶2-Jan,2,31¶30-Dec,3,90¶31-Dec,2,40",
            "pass,effort,catch¶1,3,90¶2,2,40¶3,2,31"),
        List.of("mark,catch,recap¶72,54,33", "M,C,R¶72,54,33"),
        List.of(
            Made.table(
                "length,sample,recap",
                20,
                i -> i + ".5," + (i < 8 ? "second," + (i < 3 ? "YES" : "NO") : "first,NO")),
            "M,C,R¶12,8,3"),
        List.of(
            Made.table(
                "run,clipped,recap",
                20,
                i -> i < 12 ? "mark," + (i < 10 ? 1 : 0) + ",0" : "recap,0," + (i < 15 ? 1 : 0)),
            "M,C,R¶10,8,3"),
        List.of(
            LINES + "transect,effort,distance¶,km,m¶a,2,4¶b,3,9",
            LINES + "transect,effort (km),distance (m)¶a,2,4¶b,3,9"),
        List.of(
            LINES + "transect,effort,distance¶a,2 km,4 m¶b,3 km,9 m",
            LINES + "transect,effort (km),distance (m)¶a,2,4¶b,3,9"),
        List.of(
            "point,distance band¶a,0-10 m¶a,10-25 m¶b,<10 m¶b,>25 m¶c,",
            "# transect: point¶point,0-10m,10-25m¶a,1,1¶b,1,0¶c,0,0"));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void theDataAreThoseOfThePlainTable(List<String> pair) {
    assertThat(Made.summaries(Made.read(pair.get(0), "")))
        .isEqualTo(Made.summaries(Made.read(pair.get(1), "")));
  }

  @Test
  void yearsAndTheRoundsOfStaggeredSitesAreOccasions() {
    assertThat(Made.rows(Made.read("id,year¶a,2001¶a,2003¶b,2002", "").data()))
        .containsExactly("010 x1", "101 x1");
    String ponds =
        Made.table(
            "date,pond,survey,tag",
            12,
            i ->
                "2015-06-"
                    + (10 + i % 6)
                    + ","
                    + i % 2
                    + ","
                    + (1 + i % 6 / 2)
                    + ",t"
                    + i % 2
                    + i % 5);
    assertThat(Made.summaries(Made.read(ponds, "")).get(0)).startsWith("3 ");
  }

  @Test
  void linesThatAreNumberedAnewAtEachSiteStayApart() {
    Distances survey =
        (Distances)
            Made.read(
                    "site,line,length,distance¶A,1,40,2¶A,2,40,3¶B,1,40,1¶B,2,40,4",
                    "transect=line")
                .data();
    assertThat(survey.survey().samplers()).hasSize(4);
  }

  @Test
  void notApplicableBesideZerosIsAListThatCouldNotHoldTheCase() {
    String table = "gp,lab,ward¶1,0,0¶0,1,1¶1,1,N/A";
    assertThat(((Histories) Made.read(table, "").groups().get(0).data()).partlySampled())
        .isEqualTo(1);
    assertThat(
            ((Histories) Made.read(table, "missing=zero").groups().get(0).data()).partlySampled())
        .isZero();
  }

  @Test
  void whatWasLeftOutOrTakenOnTrustIsWarnedOf() {
    assertThat(Made.read("gp,lab,ward¶1,N/A,0¶0,1,1¶1,1,0", "").warnings())
        .singleElement()
        .asString()
        .contains("N/A");
    assertThat(Made.read("tag,night¶a,1¶,1¶a,2", "").warnings())
        .singleElement()
        .asString()
        .contains("a blank");
    assertThat(Made.read("point,distance¶a,4¶b,9", "").warnings())
        .singleElement()
        .asString()
        .contains("Every point has a detection");
    String open = records("species", "") + "¶Carabus sp.¶Zabrus sp.¶unknown";
    assertThat(Made.read(open, "").data().observed()).isEqualTo(7);
    assertThat(Made.read(open, "").warnings())
        .anyMatch(warning -> warning.contains("left out: 'unknown'"))
        .anyMatch(warning -> warning.contains("counted as one: 'Carabus sp.', 'Zabrus sp.'"));
    assertThat(Made.read(open, "taxa=identified").data().observed()).isEqualTo(6);
    assertThat(Made.read(open, "taxa=all").data().observed()).isEqualTo(8);
  }

  @Test
  void aWorkbooksErrorsAreMissingAndItsHiddenRowsAreNoted() {
    Input input =
        Made.read(
            Made.workbook(
                List.of(
                    List.of(
                        List.of("ch", "mass"),
                        List.of("10", "#DIV/0!"),
                        List.of("11", "4", "hidden")))),
            "");
    assertThat(Made.rows(input.data())).containsExactly("10 x1 NaN", "11 x1 4.0");
    assertThat(input.notes()).anyMatch(note -> note.endsWith("Hidden rows: 1."));
  }

  @Test
  void totalsOfTwoListsHaveNoOrder() {
    assertThat(
            Stream.of(
                Made.read("marked,caught,recaptured¶120,95,22", ""),
                Made.read("marked,caught,recaptured¶120,95,22", "order=none"),
                Made.read("A only,B only,both¶98,73,22", ""),
                Readers.twoSamples(120, 95, 22, Options.defaults().withText("order", "none"))))
        .allMatch(input -> input.warnings().isEmpty())
        .map(input -> ((Histories) input.data()).design().ordered())
        .containsExactly(true, false, false, false);
  }

  @Test
  void mostlyBlankCountsAreAskedAbout() {
    String grid = "species,count¶ant,1¶bee,NA¶fly,NA¶ant,NA¶bee,3¶fly,NA";
    assertThatThrownBy(() -> Made.read(grid, ""))
        .hasMessageContainingAll("--missing zero", "--missing unknown");
    assertThat(Made.read(grid, "missing=zero").data().observed()).isEqualTo(2);
    assertThat(Made.read(grid, "missing=unknown").data().observed()).isEqualTo(3);
  }

  @Test
  void groupsAreGivenUpOnlyAfterManyFailures() {
    IntFunction<String> table =
        bad ->
            Made.table(
                "site,pass1,pass2",
                60,
                i -> "s" + (100 + i) + "," + (i < bad ? "many" : "9") + ",3");
    String roles = "role=pass1..pass2=catch";
    assertThat(Made.read(table.apply(19), roles).groups()).hasSize(41);
    assertThatThrownBy(() -> Made.read(table.apply(20), roles)).hasMessageContaining("many");
  }
}
