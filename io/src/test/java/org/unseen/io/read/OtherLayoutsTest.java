package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.core.InputException;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;

/**
 * Each table must give the data of the plain table beside it, which was written out separately. A
 * slash ends a line.
 */
class OtherLayoutsTest {
  private static List<String> data(String table, String flags) {
    return Made.read(table.replace('/', '\n'), flags).groups().stream()
        .map(
            group ->
                group.data() instanceof Histories histories
                    ? Made.rows(histories).stream()
                        .map(row -> row.replaceFirst("( x\\d+).*", "$1"))
                        .toList()
                        .toString()
                    : frequencies(((Captures) group.data()).frequencies()))
        .toList();
  }

  private static String frequencies(Frequencies f) {
    return f.occasions()
        + IntStream.range(0, f.size())
            .mapToObj(row -> " " + f.times(row) + "x" + f.count(row))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,source/1,gp;lab/2,gp/3,lab/4,ward/5,ward;gp                                  | ''
      id,source1,source2/1,lab,gp/2,gp,/3,lab,/4,ward,/5,gp,ward                      | ''
      found by,cases/gp only,1/lab only,1/ward only,1/gp + lab,1/ward + gp,1/none,    | ''
      id,gp,lab,ward/1,+,+,-/2,+,-,-/3,-,+,-/4,-,-,+/5,+,-,+                          | ''
      id,gp,lab,ward/1,1,1,/2,1,,/3,,1,NA/4,,,1/5,1,,1                                | ''
      id,gp,lab,ward,drug/1,1,1,0,a+b/2,1,0,0,a/3,0,1,0,b/4,0,0,1,a/5,1,0,1,b         | design=lists
      id,age,sex,gp,lab,ward,town/1,31,f,Checked,Checked,Unchecked,A/2,40,m,Checked,Unchecked,Unchecked,A/3,22,f,Unchecked,Checked,Unchecked,B/4,57,m,Unchecked,Unchecked,Checked,B/5,33,f,Checked,Unchecked,Checked,A | ''
      id,gp,lab,ward/1,G1,L1,/2,G2,,/3,,L2,/4,,,W1/5,G3,,W2                           | ''
      id,gp,lab,ward/1,1,1,/2,1,0,/3,0,1,/4,0,0,2024-05-01/5,1,0,2024-06-11           | role=ward=seen
      """)
  void listsAreReadHoweverTheyAreNamed(String table, String flags) {
    assertThat(data(table, flags)).containsExactly("[001 x1, 010 x1, 100 x1, 101 x1, 110 x1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sources,cases/gp,9/lab,7/ward,5/gp&lab,3/All three,2       | '' | gp,lab,ward,n/1,0,0,9/0,1,0,7/0,0,1,5/1,1,0,3/1,1,1,2
      gp,lab/P2,P1/P3,P2/P5,P4/P6,P3/,P7                         | design=lists | gp,lab,n/1,0,2/0,1,3/1,1,2
      id,day,sex/a,1,f/a,2,/b,1,m/c,2,f/b,2,unknown/d,1,f        | where=sex=f | id,day,sex/a,1,f/a,2,f/b,1,m/c,2,f/b,2,m/d,1,f
      id,day,sex/a,1,f/a,2,/b,1,m/c,2,f/b,2,/d,1,f               | by=sex | id,day,sex/a,1,f/a,2,f/b,1,m/c,2,f/b,2,m/d,1,f
      patient,month,visits/a,1,2/a,2,2/b,1,0/b,2,2/c,1,1/d,2,0   | design=register | id,captures/a,4/b,2/c,1
      officer_id,person_id/7,a/7,a/8,b/7,c/8,c/9,d/9,e           | design=register | id,captures/a,2/b,1/c,2/d,1/e,1
      id,visit1,visit2/a,2024-05-01,2024-06-03/b,2024-05-09,     | design=register | id,captures/a,2/b,1
      tag,night,recap/a,1,/b,1,/a,2,r/c,3,/b,3,r                 | '' | tag,night/a,1/b,1/a,2/c,3/b,3
      site,family,species,count/A,Paridae,Great tit,4/B,,Great tit,1/B,Corvidae,Jay,2/A,Paridae,Jay,1 | '' | species,A,B/ant,4,1/bee,1,2
      Frequency,Count/1,168/2,61/3,18/4,1                        | design=register | captures,frequency/1,168/2,61/3,18/4,1
      species,A,B,C/ant,P,A,P/bee,P,P,A/fly,A,A,P                | '' | species,A,B,C/ant,1,0,1/bee,1,1,0/fly,0,0,1
      species,A,A %,B,B %/ant,4,80,-,0/bee,1,20,2,66.7/fly,-,0,1,33.3 | '' | species,A,B/ant,4,0/bee,1,2/fly,0,1
      site,family,species,count/A,Apidae,sp1,4/A,Muscidae,sp1,1/B,Muscidae,sp1,2/B,Apidae,sp2,1 | '' | species,A,B/ant,4,0/bee,1,2/fly,0,1
      site,variable,value/A,ANT,4/A,BEE,1/B,BEE,2/B,FLY,1        | design=richness | species,A,B/ant,4,0/bee,1,2/fly,0,1
      species,count/Allen hummingbird,4/wren,1/jay,2/crow,1      | design=richness | captures,frequency/1,2/2,1/4,1
      patient,visits/a,2/a,2/b,1/c,3/c,3/c,3                     | design=register | id,captures/a,2/b,1/c,3
      patient,visits2021,visits2022/a,3,1/b,0,2/c,1,0            | design=register | id,captures/a,4/b,2/c,1
      arrests,men,women,total/1,50,30,80/2,20,9,29/3,4,1,5       | design=register | captures,frequency/1,80/2,29/3,5
      visits,sex,n/1,F,30/2,F,9/1,M,50/2,M,20/1,Persons,80/2,Persons,29 | design=register | captures,frequency/1,80/2,29
      abundance,species/1,13/2,4/3,3/4,1/9,1                     | design=richness | captures,frequency/1,13/2,4/3,3/4,1/9,1
      word,count/the,3/total,1/a,2/sum,1/cat,1/dog,1/of,1        | design=richness | captures,frequency/1,5/2,1/3,1
      species,wood/T,6/ant,6/bee,1/fly,1/bug,2                   | occasions=6 | captures,frequency/1,2/2,1/6,1
      species,A,B/Altitude,300,420/ant,4,0/bee,1,2/fly,0,1/No. of species,2,2 | '' | species,A,B/ant,4,0/bee,1,2/fly,0,1
      Genus,Species,A,B/Parus,major,4,0/Dendrocopos,major,1,2/Sitta,europaea,0,3 | '' | species,A,B/ant,4,0/bee,1,2/fly,0,3
      OTU,Sample,Abundance,Species/o1,A,4,coli/o2,A,1,coli/o2,B,2,coli/o3,B,1,NA | '' | species,A,B/ant,4,0/bee,1,2/fly,0,1
      site,species,count/A,ant,4/,bee,1/B,bee,2/,fly,1           | '' | species,A,B/ant,4,0/bee,1,2/fly,0,1
      species,A,B,C/ant,r,,3/bee,+,2a,/fly,,,1                   | '' | species,A,B,C/ant,1,0,1/bee,1,1,0/fly,0,0,1
      species,A,B,C/ant,0.5,0,30/bee,2.5,0.5,0/fly,0,0,1.5       | '' | species,A,B,C/ant,1,0,1/bee,1,1,0/fly,0,0,1
      plot,layer,species,cover/A,herb,ant,5/A,shrub,ant,9/A,herb,bee,1/B,herb,bee,2/C,herb,ant,7/C,herb,fly,3 | '' | species,A,B,C/ant,1,0,1/bee,1,1,0/fly,0,0,1
      """)
  void theDataAreThoseOfThePlainTable(String table, String flags, String plain) {
    assertThat(data(table, flags)).isEqualTo(data(plain, flags));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,source,district/1,gp,N/1,lab,S/2,gp,N/3,lab,S/3,ward,S       | by=district total=sum | more than one value in the column 'district'
      id,gp,lab,ward/1,1,2,2/2,2,1,1/3,2,2,1/4,1,1,2                  | ''                    | only 1 and 2
      id,gp,lab,death/1,1,0,/2,1,1,/3,0,1,/4,0,0,D1/5,0,0,D2          | ''                    | death=seen
      species,wood/T,6/ant,6/bee,1/fly,1/bug,2                        | ''                    | --occasions 6
      id,visits/a,1/b,3+/c,2                                          | design=register       | chao,zelterman
      sex,once,twice,more/F,95,67,36/M,87,73,14                       | ''                    | seen once, twice
      id,day,temp/a,1,10/b,1,10.1/c,1,10/a,2,18/b,2,18/d,2,18.2       | covariates=temp       | follows the occasion
      id,date,visits/a,2024-05-01,0/a,2024-06-01,1/b,2024-05-09,0     | design=register       | visits=captures
      site,tree species,beetle species/A,oak,b1/A,oak,b2/B,ash,b1     | ''                    | could be the species
      """)
  void whatWouldGiveAWrongNumberIsRefused(String table, String flags, String words) {
    assertThatThrownBy(() -> data(table, flags))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,previous_arrests/a,0/b,2/c,0/d,1                             | design=register             | add 1
      id,date/a,2024-05-01/a,2024-05-01/a,2024-05-01/b,2024-05-02/b,2024-05-02     | design=register             | date=occasion
      id,day,sex/a,1,f/a,2,m/b,1,m/c,2,f/b,2,m                        | by=sex                      | records are split
      id,year/a,2021/a,2022/b,2021/c,2022                             | design=register strata=year | stratum of its first record
      pass,catch,start,end/1,70,09:00,09:45/2,34,10:00,10:30          | ''                          | different times
      pass,catch/1,70/2,34                                            | dates=dmy                   | --dates does not apply
      marked,caught,recaptured/120,95,22                              | dates=dmy                   | --dates does not apply
      police,clinic,shelter,freq/1,0,0,/1,1,0,                        | ''                          | 'freq' is empty
      """)
  void whatMayBeWrongIsWarnedOf(String table, String flags, String words) {
    assertThat(Made.read(table.replace('/', '\n'), flags).warnings())
        .anyMatch(warning -> warning.contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      clinic,no/N,1/N,1/S,1/S,2/N,2/N,2                                       | clinic=id,no=id
      id,date/a,2024-05-01/a,2024-05-01/a,2024-06-01/b,2024-05-01/c,2024-05-03/d,2024-05-02/d,2024-05-04 | date=occasion
      """)
  void rolesSayWhoAnIndividualIsAndWhatARecordIs(String table, String roles) {
    assertThat(data(table, "design=register role=" + roles))
        .isEqualTo(data("captures,frequency/1,2/2,2", "design=register"));
  }
}
