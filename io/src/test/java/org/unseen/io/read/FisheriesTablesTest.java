package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;

/** Tables as fisheries staff keep them. A slash ends a line. */
class FisheriesTablesTest {
  private static Input read(String table) {
    return Readers.read(
        new ByteArrayInputStream(table.replace('/', '\n').getBytes(StandardCharsets.UTF_8)),
        "sheet",
        Options.defaults());
  }

  private static String totals(Input.Group group) {
    Histories data = (Histories) group.data();
    return (group.name() == null ? "" : group.name() + ": ")
        + IntStream.range(0, data.occasions())
            .mapToObj(
                j ->
                    data.caught(j)
                        + (data.removal()
                            ? (data.effortVaries() ? "@" + (int) data.effort(j) : "")
                            : "("
                                + (data.caught(j) - data.firstCaught(j))
                                + ")"
                                + (data.lost(j) > 0 ? "-" + data.lost(j) : "")))
            .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      site,pass1,pass2,pass3/A,45,18,7/B,30,14,5                   | A: 45 18 7; B: 30 14 5; pooled: 75 32 12
      site,pass2,pass1,length_m/A,18,45,100/B,14,30,80             | A: 45 18; B: 30 14; pooled: 75 32
      site,run1,run2,run3/A,45,18,7/B,30,14,/C,9,,1                | A: 45 18 7; B: 30 14; C: 10
      site,pass1,pass2,secs1,secs2/A,45,18,600,300/B,30,14,500,500 | A: 45@600 18@300; B: 30 14
      site,species,pass,catch/A,trout,1,9/A,trout,2,4/A,dace,1,20/A,dace,2,6 | trout: 9 4; dace: 20 6; pooled: 29 10
      site,date,pass,catch/A,2024-06-01,1,9/A,2024-06-02,2,4/B,2024-06-03,1,8/B,2024-06-04,2,1 | A: 9 4; B: 8 1; pooled: 17 5
      date,catch,effort/2024-06-01,90,3/2024-06-02,40,2/2024-06-05,31,2 | 90@3 40@2 31@2
      pass,length/1,91/1,92/1,93/1,104/1,115/1,95/2,96/2,107/2,98  | 6 3
      pass,TL,Wt/1,91,8.2/1,92,8.4/1,91,8.1/1,104,9.9/1,115,12.0/1,95,8.8/2,96,9.0/2,104,9.7/2,98,9.1 | 6 3
      pass,length,count/1,80,12/1,90,20/2,80,6/2,90,7              | 32 13
      Pass,Trout,Dace/1,50,30/2,22,14/3,9,5                        | Trout: 50 22 9; Dace: 30 14 5; pooled: 80 36 14
      site,pass1,pass2,time1,time2/A,45,18,10:00,5:30              | 45@600 18@330
      site,pass1,pass2,cum1,cum2,morts1,morts2/A,45,18,45,63,1,0   | 45 18
      site,pass1,pass2/A,45,18/B,30,14/All sites,75,32             | A: 45 18; B: 30 14; pooled: 75 32
      site,pass1,pass2/U1,9,3/U2,8,2/U subtotal,17,5/L1,7,1/L subtotal,7,1 | U1: 9 3; U2: 8 2; L1: 7 1; pooled: 24 6
      site,year,pass1,pass2/A,2021,45,18/A,2022,30,14              | 2021: 45 18; 2022: 30 14
      Week,Landings,Trap hauls,CPUE/1,90,30,3/2,40,20,2/3,31,25,1.24 | 90@30 40@20 31@25
      pass,catch,effort/1,70,1 h/2,34,45 min/3,15,600s             | 70@3600 34@2700 15@600
      pass,catch,effort/1,70,40 traps/2,34,1 trap                  | 70@40 34@1
      date,catch,effort/2024-06-05,31,2/2024-06-02,40,2/2024-06-01,90,3 | 90@3 40@2 31@2
      pass,species,count/1,trout,70/2,trout,34/3,trout,15/1,dace,12/2,dace,5 | trout: 70 34 15; dace: 12 5 0; pooled: 82 39 15
      pass,length,count/1,80,1/1,80,1/1,90,/1,,20/2,80,1/2,95,6    | 23 7
      site,species,C1,C2,C3/A,trout,70,34,15/B,dace,45,20,11       | A, trout: 70 34 15; B, dace: 45 20 11; pooled: 115 54 26
      pass,Site A,Site B/1,70,45/2,34,20/3,15,11                   | Site A: 70 34 15; Site B: 45 20 11; pooled: 115 54 26
      date,catch,effort/,-,/2024-06-01,90,3/2024-06-02,40,2       | 90@3 40@2
      site,gear,runs,pass1,pass2/A,hooks,1,60,25                   | 60 25
      site,Pass I,Pass II/A,60,25                                  | 60 25
      pool,pass,fish/1,1,60/1,2,25/2,1,40/2,2,18                   | 1: 60 25; 2: 40 18; pooled: 100 43
      group,pass,catch/A,1,50/A,2,20/A,3,8/B,1,40/B,2,22           | A: 50 20 8; B: 40 22
      site,M,C,R/A,100,120,0/B,220,195,22/C,300,150,40             | A: 100(0) 120(0); B: 220(0) 195(22); C: 300(0) 150(40); pooled: 620(0) 465(62)
      date,caught,recaps,marked/2-Jun,32,0,32/3-Jun,54,18,36/4-Jun,37,21,16 | 32(0) 54(18) 37(21)
      marked (adults only),caught (adults only),recaptured/120,95,22 | 120(0) 95(22)
      n11,n10,n01/22,98,73                                         | 120(0) 95(22)
      marked,catch (unmarked),recaptured/120,73,22                 | 120(0) 95(22)
      marcados,sin marca,recapturados/120,73,22                    | 120(0) 95(22)
      M,U,R/120,73,22                                              | 120(0) 95(22)
      clipped,unclipped catch,clipped catch/120,73,22              | 120(0) 95(22)
      clinic only,lab only,both/98,73,22                           | 120(0) 95(22)
      marked,mortalities,caught,recaptured/130,10,95,22            | 120(0) 95(22)
      date,caught,recaps/2024-06-03,37,21/2024-06-02,54,18/2024-06-01,32, | 32(0) 54(18) 37(21)
      marked,caught,recaptured/120,95,22                           | 120(0) 95(22)
      M,n,m/120,95,22                                              | 120(0) 95(22)
      n1,n2,m2/120,95,22                                           | 120(0) 95(22)
      marked,unmarked,recaptured/120,73,22                         | 120(0) 95(22)
      lake,M,C,R/A,120,95,0/B,60,71,14                             | A: 120(0) 95(0); B: 60(0) 71(14); pooled: 180(0) 166(14)
      year,marked,caught,recaptured/2021,120,95,22/2022,150,71,14  | 2021: 120(0) 95(22); 2022: 150(0) 71(14)
      amostra,capturados,recapturados,marcados/1,32,0,0/2,54,18,32/3,37,21,68 | 32(0) 54(18) 37(21)
      netting,caught,recaps,marked/first,32,0,0/second,54,18,32/third,37,21,68 | 32(0) 54(18) 37(21)
      day,captures,recaptures/1,32,0/2,54,18/3,37,21               | 32(0) 54(18) 37(21)
      n,m,M/32,0,0/54,18,30/37,21,66                               | 32(0)-2 54(18) 37(21)
      day,caught,recaps,marked/1,32,0,32/2,54,18,68/3,37,21,84     | 32(0) 54(18) 37(21)
      day,caught,recaps,marked/1,32,0,30/2,54,18,36/3,37,21,16     | 32(0)-2 54(18) 37(21)
      day,caught,recaps,marked/1,32,4,50/2,54,18,50/3,37,9,50      | 50(0) 32(4)-28 54(18)-36 37(9)
      day,caught,recaptured,dead/1,32,0,3/2,54,18,1/3,37,21,0      | 32(0)-3 54(18)-1 37(21)
      """)
  void theTotalsAreThoseOfTheSheet(String table, String expected) {
    assertThat(
            read(table).groups().stream()
                .map(FisheriesTablesTest::totals)
                .collect(Collectors.joining("; ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      marked,caught,recaptured/20,95,22                      | line 2
      marked,recaptured/120,22                               | COLUMN=catch
      day,caught,recaps,marked/1,32,0,0/2,54,18,90/3,9,2,95  | marks at large
      site,pass1,pass2,x1,x2/A,45,18,3.5,2.5/B,30,14,1.5,2.5 | effort of each pass
      pass,catch,effort/1,40,2/2,10,0                        | effort above 0
      pass,catch,effort/1,40,1 h/2,10,45                     | same way
      pass,catch,effort/1,40,high/2,10,low                   | not in numbers
      species,pass1,pass2/Effort (s),900,700/trout,60,25     | columns of their own
      site,passes,pass1,pass2,pass3/A,3,60,25,9/B,2,40,18,0  | more passes
      pass,catch,marked/1,240,0/2,120,12                     | marked=recaptured
      first,second,both/240,120,12                           | first=marked
      pass,catch/1,40/1,22/2,10                              | once each
      """)
  void aTableThatContradictsItselfIsRefused(String table, String words) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void twoRunsOfCatchesAreTwoGroups() {
    assertThat(
            read("# role: fry1=catch,fry2=catch,parr1=catch,parr2=catch/site,fry1,fry2,parr1,parr2/A,60,30,20,7")
                .groups())
        .map(FisheriesTablesTest::totals)
        .containsExactly("fry: 60 30", "parr: 20 7", "pooled: 80 37");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      site,EF1,EF2,EF3/A,50,72,81/B,30,44,49/C,80,110,123          | running totals
      site,pass1,pass2,time1,time2/A,45,18,10:00,10:40/B,9,4,13:00,13:35 | the effort of each pass
      pass,klass/1,3/1,1/1,3/1,2/1,5/1,1/2,1/2,2/2,1               | a measurement of each individual
      """)
  void whatCouldBeReadTwoWaysIsAskedAbout(String table, String question) {
    assertThatThrownBy(() -> read(table)).hasMessageContaining(question);
  }

  @Test
  void aFlagOfRecapturesLeavesALogALog() {
    assertThat(
            read("datum,merknummer,terugvangst/13-06-2023,A1,0/13-06-2023,A2,0/13-06-2023,A3,0/14-06-2023,A1,1/14-06-2023,A4,0/14-06-2023,A5,0")
                .data()
                .observed())
        .isEqualTo(5);
  }
}
