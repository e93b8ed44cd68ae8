package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;

/** Small simulated files as people save them. The expected values are counted from their text. */
class MessyFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "sep=;¶y1;y2¶1;0¶1;1~``~10 x1,11 x1",
        "\"y1\" \"y2\"¶\"1\" 1 0¶\"2\" 1 1¶\"3\" 1 0~``~10 x2,11 x1",
        "id,1,2,3¶a,1,0,0¶b,1,1,0~``~100 x1,110 x1",
        "id,30 Apr,1 May¶a,1,0¶b,1,1~``~10 x1,11 x1",
        "Hares, Alaska, 1972¶y1,y2,y3¶1,0,0¶1,1,0~``~100 x1,110 x1",
        "id,y1,y2¶#1,1,0¶#2,1,1¶# a comment~``~10 x1,11 x1",
        "| y1 | y2 |¶|---|---|¶| 1 | 0 |¶| 1 | 1 |~``~10 x1,11 x1",
        "y1,y2¶1,0¶1,1¶1,1¶3,2~``~10 x1,11 x2",
        "id,y1,y2¶a,1,0¶b,1,1¶c,1,0¶,3,1~``~10 x2,11 x1",
        "y1,y2,n¶1,0,1¶1,1,2¶0,1,1~``~01 x1 1.0,10 x1 1.0,11 x1 2.0",
        "a,b,freq¶1,0,\"1,200\"¶1,1,30~``~10 x1200,11 x30",
        "a;b;freq¶1;0;1.131¶1;1;845~``~10 x1131,11 x845",
        "ch\tmass¶10\t1,234¶11\t2,5~``~10 x1 1.234,11 x1 2.5",
        "ch\tmass¶10\t1,234¶11\t2~decimal=point~10 x1 1234.0,11 x1 2.0",
        "ch mass¶10 1,5¶11 2,5~``~10 x1 1.5,11 x1 2.5",
        "ch,freq¶10,１２~``~10 x12",
        "id,occasion¶e\u0301,1¶é,2~``~11 x1",
        "x,ch¶7,10¶5,10¶9,11~``~10 x1 5.0,10 x1 7.0,11 x1 9.0",
        "X,ch¶1,10¶2,10¶3,11~``~10 x2,11 x1",
        "ch,sex¶10,M¶10,m¶11,F~``~10 x2 1.0,11 x1 0.0",
        "ch¶=\"01\"¶'11~``~01 x1,11 x1",
        "10 4¶11 2~``~10 x4,11 x2",
        "1,0,4¶1,1,2~header=a,b,freq~10 x4,11 x2",
        "0,1¶1,1¶0,1¶1,0~header=0,1~01 x2,10 x1,11 x1",
        "Y,N¶Y,Y¶Y,N¶N,Y~header=Y,N~01 x1,10 x2,11 x1",
        "y1,y2¶1,0¶y1,y2¶1,1~header=y1,y2~10 x1,11 x1",
        "id,date¶a,01/02/2024¶a,02/01/2024¶b,01/02/2024~dates=mdy~10 x1,11 x1",
        "id,date¶a,01/02/2024¶a,02/01/2024¶b,01/02/2024~dates=dmy~01 x1,11 x1",
        "id,date¶a,13/05/24¶a,14/05/24¶b,15/05/24~``~001 x1,110 x1",
        "id,date¶a,2024-05-01¶a,2024-05-03~days=2024-05-01..2024-05-04~1010 x1",
        "id,date¶a,2024-05-01¶a,2024-05-03~occasions=3~101 x1",
        "id,date¶a,2024-05-01¶NONE,2024-05-02~``~10 x1",
        "id,night,mass,trap¶a,1,5,A¶a,2,5,B¶b,2,7,A~``~01 x1 7.0,11 x1 5.0",
        "who,when¶a,1¶a,2¶b,2~layout=log~01 x1,11 x1",
        "# Session ID Occasion Detector¶s 1 1 A¶s 1 -2 A¶s 2 3 A~``~001 x1,110 lost x1",
        "/* a¶label */ 10 1 2.5; 11¶  1 3.5; /* b */~``~10 x1 2.5,11 x1 3.5",
        "10 1 25;¶11 -1 31;~groups=1~10 x1 25.0,11 lost x1 31.0",
        "10 1 0 2.5;¶11 0 1 3.5;~where=group=2~11 x1 0.0 3.5",
        "PROC CHMATRIX OCCASIONS=2 GROUPS=2;¶10 1 3;¶11 1 4;¶GLABEL(1)=Males;¶GLABEL(2)=Females;~where=label=females~10 x3 0.0 0.0,11 x4 0.0 0.0"
      })
  void areReadAsMeant(String text, String flags, String rows) {
    assertThat(String.join(",", Made.rows(Made.read(text, flags).data()))).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "ch¶1.1E+10¶101~occasions=11~line 2&digits are lost",
        "y1,y2¶1,0¶?,1¶1,¶?,0~``~line 3, column y1&line 4, column y2&line 5",
        "y1,y2¶1,0¶1,1,1¶1¶0,1~``~line 3, column 3&line 4, column 2",
        "id,y1,y2¶a,1,0¶a,1,0~``~line 2&line 3 too",
        "y1,y2,y1¶1,0,1~``~Two columns",
        "y1,y2,¶1,0,1¶0,1,1~``~line 2, column 3",
        "y1,y2,note¶1,0,\"torn¶0,1,ok¶1,1,ok~``~line 2&quotation",
        "y1,y2,note¶1,0,\"¶0,1,ok¶1,1,\"~``~line 2&quotation",
        "id,y1,y2¶a,1,0¶Total,1,0¶b,1,1¶c,1,1¶d,1,1¶e,1,1~``~line 3&totals",
        "distance¶1,234¶2~transect=line~line 2&--decimal",
        "1,0,4¶1,1,2¶0,1,7~``~--header",
        "captures¶1000000000001~occasions=unlimited~line 2&10^12",
        "id,date¶a,31/04/2024¶b,30/04/2024~``~line 2&exists",
        "id,date¶a,2024-05-01¶a,2024-05-09~days=2024-05-01..2024-05-04~2024-05-09&--days",
        "id,occasion¶a,1¶a,2.5¶b,1~``~line 3&from 1",
        "id,species,occasion¶a,vole,1¶a,vole,2¶b,shrew,1~``~--by species",
        "10 1;¶01 1¶11 1;¶10 2~``~line 2&semicolon",
        "10 1;¶/* open¶01 1;~``~line 2&never ends",
        "10 5 0;¶01 3 1;~``~--groups",
        "10 1.5;~``~line 1&whole"
      })
  void areRefusedWithTheCause(String text, String flags, String words) {
    assertThatThrownBy(() -> Made.read(text, flags))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words.split("&", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "id,date¶a,2024-05-01¶a,2024-05-01¶a,2024-05-02~count once: 1",
        "id,date¶a,2024-05-01¶a,2024-05-03~2024-05-02. If they were trapped, give --days 2024-05-01..2024-05-03",
        "id,occasion¶A 1,1¶a1,2~'A 1' and 'a1'",
        "id,species,y1,y2¶a,vole,1,0¶b,shrew,1,1~'species' are pooled",
        "y1,y2¶1,0¶0,0¶0,0~left out: 2",
        "id,y1,y2¶a,1,0¶TOTAL,1,0~Line 3 holds totals"
      })
  void whatWasAssumedIsNoted(String text, String note) {
    assertThat(Made.read(text, "").notes()).anyMatch(found -> found.contains(note));
  }

  @Test
  void aDoubtfulCovariateIsRefusedWhenItIsUsed() {
    Covariates covariates = Made.read("ch\tmass¶10\t1,234¶11\t2", "").data().covariates();
    assertThatThrownBy(() -> covariates.require("mass"))
        .hasMessageContainingAll("line 2", "--decimal");
  }

  @Test
  void workbooksKeepDatesAndRefuseDoubt() {
    List<List<String>> log =
        List.of(
            List.of("id", "night"),
            List.of("a", "@45414"),
            List.of("a", "@45413"),
            List.of("b", "@45414"));
    byte[] two = Made.workbook(List.of(List.of(List.of("Field notes")), log));
    assertThatThrownBy(() -> Made.read(two, ""))
        .hasMessageContainingAll("--sheet", "Sheet1, Sheet2");
    assertThat(((Histories) Made.read(two, "sheet=2").data()).design().names())
        .containsExactly("2024-05-01", "2024-05-02");
    // A spreadsheet keeps 15 digits, so the last three here may have been anything.
    byte[] rounded = Made.workbook(List.of(List.of(List.of("ch"), List.of("110101010101010000"))));
    assertThatThrownBy(() -> Made.read(rounded, "")).hasMessageContaining("digits are lost");
  }

  @Test
  void noResultDependsOnLocaleOrTimeZone() {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(
              Made.rows(
                  Made.read(
                          "ID,DATE,WEIGHT¶a,30 APRIL 2024,1.5¶a,2024-05-01T23:30Z,1.5¶b,1 MAY 2024,2",
                          "")
                      .data()))
          .containsExactly("01 x1 2.0", "11 x1 1.5");
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
