package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;

/** Made tables of many sites. */
class ManySitesTest {
  private static final String COUNTS = "¶a,3,1,2¶b,0,,4¶c,2,2,0";

  private static Sites read(String text, String flags) {
    return (Sites) Made.read(text, flags).data();
  }

  private static List<String> counts(Sites data) {
    return data.sites().stream().map(site -> site.name() + site.counts()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "site,count1,count2,count3" + COUNTS + "|design=repeated-counts",
        "point,visit 1,visit 2,visit 3" + COUNTS + "|seed=1",
        "site,1,2,3" + COUNTS + "|design=repeated-counts",
        "site,y.1,y.2,y.3" + COUNTS + "|method=n-mixture",
        "site,visit,count¶a,1,3¶a,3,2¶a,2,1¶b,1,0¶b,3,4¶c,1,2¶c,2,2¶c,3,0|seed=1"
      })
  void everyFormOfRepeatedCountsReadsAlike(String text, String flags) {
    Sites data = read(text, flags);
    assertThat(data).isInstanceOf(Sites.Visits.class);
    assertThat(counts(data))
        .containsExactly("a[3.0, 1.0, 2.0]", "b[0.0, NaN, 4.0]", "c[2.0, 2.0, 0.0]");
    assertThat(data.observed()).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3", "n1,n2,n3,n4", "X1,X2,X3"})
  void columnsThatAreOnlyNumberedDrawAQuestion(String header) {
    int size = header.split(",", -1).length;
    String table =
        Made.table(
            "site," + header, 12, k -> "s" + k + "," + Made.row(size, j -> (k * 7 + j * j) % 5));
    assertThat(Made.question(table, "").choices().toString())
        .contains("Removal:", "Repeated counts:", "Richness:");
  }

  @Test
  void numberedCountsAtManySitesAreNotSpecies() {
    assertThat(
            read(
                Made.table(
                    "site,count1,count2,count3",
                    30,
                    k -> "s" + k + "," + Made.row(3, j -> (k * 7 + j * j) % 5)),
                ""))
        .isInstanceOf(Sites.Visits.class);
  }

  @Test
  void covariatesBelongToTheSiteOrToTheVisit() {
    Sites data =
        read(
            "site,area,pass1,pass2,wood,flow1,flow2¶a,2,5,1,10,0.1,0.2¶b,4,3,0,30,0.3,0.4",
            "abundance=wood covariates=flow");
    assertThat(data).isInstanceOf(Sites.Passes.class);
    assertThat(data.sites().get(1).area()).isEqualTo(4);
    assertThat(data.covariates().columns().get(0).value(1)).isEqualTo(30);
    assertThat(data.ofVisits().columns().get(0).value(2)).isEqualTo(0.3);
  }

  @Test
  void aSpeciesWithNoRowAtASiteWasNotCaughtThere() {
    Sites data =
        read(
            "site,species,pass,catch¶a,eel,1,4¶a,eel,2,1¶a,trout,1,9¶a,trout,2,3¶b,trout,1,6¶b,trout,2,2",
            "method=site-removal");
    assertThat(counts(data)).contains("b, eel[0.0, 0.0]").hasSize(4);
    assertThat(data.sites()).extracting(Sites.Site::species).containsOnly("eel", "trout");
  }

  @Test
  void withoutAModelOfSitesEachStaysAGroup() {
    Input input = Made.read("site,pass1,pass2¶a,9,3¶b,5,1¶c,7,2", "");
    assertThat(input.groups())
        .extracting(Input.Group::name)
        .containsExactly("a", "b", "c", "pooled");
    assertThat(input.groups()).extracting(Input.Group::species).containsExactly("", "", "", null);
  }

  @Test
  void aTransectIsASiteWhoseAreaIsItsStrip() {
    Sites data =
        read(
            "transect,length (m),distance (m)¶a,100,4¶a,100,30¶a,100,60¶b,300,",
            "method=site-distance transect=line truncate=50 area-unit=ha");
    assertThat(data.sites().get(0).distances()).containsExactly(4.0, 30.0);
    assertThat(data.sites())
        .extracting(site -> Math.round(1e6 * site.area()))
        .containsExactly(1_000_000L, 3_000_000L);
  }

  @Test
  void anAreaOfNothingIsRefusedWithItsLine() {
    assertThat(
            Made.refusal(
                "site,area,count1,count2¶a,2,5,1¶b,0,3,2¶c,1,2,2",
                "design=repeated-counts role=area=area"))
        .hasMessageContainingAll("line 3", "area above 0");
  }
}
