package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;

/** Small simulated tables, whose roles and numbers are counted from their text. */
class ColumnRolesTest {
  private static final String SURVEY = "Region.Label,Area,Sample.Label,Effort,distance,";

  private static String seen(Input input) {
    return input.groups().stream()
        .map(group -> (group.name() == null ? "" : group.name() + ": ") + group.data().observed())
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "a,b,zorv¶1,0,52¶0,1,34¶1,1,9~``~seen seen frequency~95",
        "Polizei;Klinik;Fälle;Geschlecht¶1;0;5;m¶1;0;7;w¶1;1;2;m~``~seen seen frequency covariate~14",
        "ch,males,females¶10,2,3¶01,4,5¶11,1,1~role=males=frequency,females=frequency~history frequency frequency~16",
        "# role: zorv=frequency¶id,y1,y2,zorv¶a,1,0,4¶b,1,0,5~``~id seen seen frequency~9",
        "j,zorv¶1,30¶2,9¶3,4~occasions=5~captures frequency~43",
        "ID,Tag,Date¶1,a,2024-05-01¶2,b,2024-05-01¶3,a,2024-05-02¶4,c,2024-05-02¶5,d,2024-05-02~``~ignore id date~4",
        "Ringnummer;Jahr;Monat;Tag¶a;2024;5;31¶a;2024;6;1¶b;2024;6;1~``~id date date date~2",
        "id,night,zorv¶a,1,1¶a,2,1¶b,1,0¶b,2,1¶c,1,0¶c,2,0~``~id occasion detected~2",
        "id,round,night¶a,1,1¶a,2,1¶b,2,2~role=round=occasion,night=occasion~id occasion occasion~2",
        "patient,source,date¶a,gp,2024-05-01¶a,lab,2024-05-09¶b,lab,2024-05-03~``~id source ignore~2",
        "id,date¶a,2024-05-01¶a,2024-05-01¶b,2024-05-03~design=register~id date~2",
        "Station,Individual,DateTimeOriginal¶s,a,2024:05:01 10:00:00¶t,a,2024:05:02 11:00:00~``~site id date~1",
        "site,species,count¶A,ant,2¶A,bee,1¶B,ant,4~``~site species frequency~A: 2; B: 1; pooled: 2",
        "species¶ant¶ant¶bee~``~species~2",
        "#OTU ID\tS1\tS2\ttaxonomy¶o1\t5\t0\tk__B¶o2\t1\t2\tk__C~``~species site site ignore~S1: 2; S2: 1; pooled: 2",
        ",North,South¶Parus major,3,0¶Turdus merula,1,2¶Sitta europaea,0,2~``~species site site~North: 2; South: 2; pooled: 3",
        "plot,year,ant,bee,zorv¶A,2024,4,0,4¶B,2024,1,2,3¶C,2024,0,5,5~``~site ignore species species ignore~A: 1; B: 2; C: 1; pooled: 2",
        "site,use,ant,bee,fly¶A,x1,1,0,0¶B,x1,1,1,0¶C,x2,0,0,1~by=use~site covariate species species species~x1: 2; x2: 1; pooled: 3",
        "ch,site,sex¶10,A,f¶11,A,m¶01,A,m¶10,B,f~by=site,sex~history site covariate~A, f: 1; A, m: 2; B, f: 1",
        "id,night,calf present¶a,1,0¶a,2,1¶b,1,0¶c,2,0¶d,3,1~``~id occasion ignore~4",
        "number,y1,y2¶1,1,0¶2,1,0¶3,1,1¶4,0,1¶5,1,0¶6,1,1¶7,0,1~``~covariate seen seen~7",
        "a,b,c¶1E+00,0,0¶1E+00,1,0¶0E+00,1,1~``~seen seen seen~3",
        "survey,census,register¶1,0,0¶0,1,0¶0,1,1¶1,0,1~``~seen seen seen~4",
        "id,May,Jun,Jul,zorv¶a,1,0,0,1¶b,0,1,1,0~``~id seen seen seen covariate~2",
        "id,marked,recaptured¶a,1,0¶b,1,1¶c,0,1~``~id seen seen~3",
        "distance,frequency¶5,4¶15,3~transect=line bins=0,10,20~distance frequency~7"
      })
  void columnsGetTheirRoles(String text, String flags, String roles, String observed) {
    Input input = Made.read(text, flags);
    assertThat(
            input.columns().stream()
                .map(column -> Option.text(column.role()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(roles);
    assertThat(seen(input)).isEqualTo(observed);
    assertThat(input.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "ch,males,females¶10,2,3¶01,4,5¶11,1,1~``~--role males=frequency,females=frequency",
        "id,y1,y2,count¶a,1,0,3¶b,1,0,0~``~--role count=frequency&--role count=covariate",
        "zorv,kuk,vyk¶a,3,0¶b,2,5¶c,7,9~``~--layout sites-by-species&--layout species-by-sites",
        "id,round,night¶a,1,1¶a,2,1¶b,2,2¶b,1,2~``~start again",
        "pit,date¶9.85121E+14,2024-05-01~``~line 2&digits",
        "id,night,absent¶a,1,0¶a,2,1¶b,1,1¶b,2,0~``~absent&--where",
        "id,y1,y2,zorv¶a,1,0,0¶b,0,0,1¶c,0,0,1¶d,1,1,1~``~--role zorv=seen&--role zorv=covariate",
        "distance,angle¶3,10¶5,40~transect=line~angle&sin",
        "ch¶10¶11~transect=line~distance",
        "ch¶10¶11~role=ch=colour~one of id, occasion",
        "ch,x¶10,1¶11,2~role=x=effort~x=effort",
        "ch¶10¶11~by=site~no column 'site'",
        "Distance (m)¶3¶5~transect=line distance-unit=km~is in m",
        "10 2 120;¶01 1 123;¶11 1 126;~``~--groups"
      })
  void whatIsUnclearIsAsked(String text, String flags, String words) {
    assertThatThrownBy(() -> Made.read(text, flags))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words.split("&", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "id,night¶a,1¶a,2¶unmarked,1¶unmarked,2~``~'unmarked'",
        "id,night¶a1,1¶a1,2¶a2,1¶a3,1¶a4,1¶zorv,1¶zorv,2~``~'zorv'",
        "id,y1,y2,died¶a,1,0,1¶b,1,1,0~``~--role died=lost",
        "distance,count¶3,2¶3,1¶5,4~transect=line~--role count=size",
        "id,night,result¶a,1,seen¶a,2,not seen¶b,1,seen¶c,3,seen~``~--role result=detected",
        "a,b,c,size¶1,0,0,9¶0,1,0,8¶0,0,1,9¶1,1,0,3¶1,0,1,2¶0,1,1,2¶1,1,1,1~``~--role size=frequency",
        "site,0-25m,25-50m¶a,2,NA¶b,1,1~transect=point~read as 0",
        "ch¶10¶11~truncate=5~--truncate",
        "ch¶10¶11~sheet=2~--sheet"
      })
  void whatCouldChangeTheAnswerIsWarnedOf(String text, String flags, String words) {
    assertThat(Made.read(text, flags).warnings()).singleElement().asString().contains(words);
  }

  private static double effort(Input input) {
    return ((Distances) input.groups().get(0).data())
        .survey().samplers().stream().mapToDouble(Survey.Sampler::effort).sum();
  }

  @Test
  void aSpeciesKeepsEveryTransectAndAYearItsOwn() {
    String species = SURVEY + "zorv¶A,9,1,2,5,tit¶A,9,1,2,6,jay¶A,9,2,3,7,jay¶A,9,3,4,,";
    assertThat(effort(Made.read(species, "transect=line where=zorv=tit"))).isEqualTo(9);
    assertThat(effort(Made.read(species, "transect=line by=zorv"))).isEqualTo(9);
    assertThat(seen(Made.read(species, "transect=line by=zorv"))).isEqualTo("tit: 1; jay: 2");
    String years = SURVEY + "zorv¶A,9,1,2,5,x1¶A,9,1,2,6,x2¶A,9,2,3,7,x2¶A,9,3,4,,x1";
    assertThat(effort(Made.read(years, "transect=line where=zorv=x1"))).isEqualTo(6);
    assertThatThrownBy(
            () ->
                Made.read(
                    SURVEY + "zorv¶A,9,1,2,5,p¶A,9,1,2,6,q¶A,9,2,3,7,q",
                    "transect=line where=zorv=p"))
        .hasMessageContainingAll("zorv=covariate", "zorv=visit");
  }

  @Test
  void repeatWalksAreNeverPooledInSilence() {
    String visits = SURVEY + "visit¶A,9,1,2,5,1¶A,9,1,2,6,2¶A,9,2,3,7,1¶A,9,2,3,,2";
    assertThatThrownBy(() -> Made.read(visits, "transect=line"))
        .hasMessageContainingAll("--role visit=visit", "--by visit");
    assertThat(effort(Made.read(visits, "transect=line role=visit=visit"))).isEqualTo(10);
    assertThat(effort(Made.read(visits, "transect=line role=visit=covariate"))).isEqualTo(5);
  }

  @Test
  void aSpeciesKeepsEveryTrappingDay() {
    Data voles =
        Made.read(
                "id,date,species¶a,2024-05-01,vole¶a,2024-05-02,vole¶b,2024-05-03,shrew",
                "where=species=vole")
            .data();
    assertThat(Made.rows(voles)).containsExactly("110 x1");
  }

  @Test
  void aCovariateNotedAtFirstCaptureHolds() {
    assertThat(Made.rows(Made.read("id,night,mass¶a,2,9¶a,1,5¶b,1,7¶b,2,¶c,2,8", "").data()))
        .containsExactly("01 x1 8.0", "11 x1 5.0", "11 x1 7.0");
  }

  @Test
  void labelsThatDifferByPunctuationAreOneAndSignsAreNot() {
    Input input = Made.read("ch,kind¶10,female¶11,female¶01,Female.¶10,<40¶10,>40¶10,A-¶10,A", "");
    assertThat(input.data().covariates().require("kind").levels())
        .containsExactly("<40", ">40", "A", "A-", "female");
    assertThat(input.notes()).anyMatch(note -> note.contains("'Female.' as 'female'"));
  }

  @Test
  void headersGiveUnitsAndWorkbooksGiveLists() {
    Distances survey =
        (Distances) Made.read("line,Length (km),dist_m,Area (ha)¶a,2,5,40", "transect=line").data();
    assertThat(survey.survey().units()).isEqualTo(new Units("m", "km", "ha"));
    byte[] book =
        Made.workbook(
            List.of(
                List.of(List.of("id"), List.of("a"), List.of("b")),
                List.of(List.of("patient", "age"), List.of("b", "3"), List.of("c", "4"))));
    assertThat(Made.rows(Made.read(book, "design=lists").data()))
        .containsExactly("01 x1", "10 x1", "11 x1");
  }

  @Test
  void aFileForEachListNeedsItsDesign(@TempDir Path folder) throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("gp.csv"), "p1\np2\n"),
            Files.writeString(folder.resolve("lab.csv"), "id\np2\np3\n"));
    Histories data =
        (Histories)
            Readers.readLists(files, Options.defaults().with(Options.DESIGN, "lists")).data();
    assertThat(data.design()).isEqualTo(Histories.Design.lists("gp", "lab"));
    assertThat(Made.rows(data)).containsExactly("01 x1", "10 x1", "11 x1");
    assertThatThrownBy(() -> Readers.readLists(files, Options.defaults()))
        .hasMessageContaining("--design lists");
  }

  @Test
  void aFaultThatRepeatsIsShownOnce() {
    String text =
        "id,y1,y2¶"
            + IntStream.range(0, 60)
                .mapToObj(i -> "a" + i + (i % 4 == 0 ? ",1,?" : ",1,0"))
                .collect(Collectors.joining("¶"));
    assertThatThrownBy(() -> Made.read(text, ""))
        .message()
        .containsOnlyOnce("Give 1 for seen")
        .contains("line 2", "and 10 more");
  }
}
