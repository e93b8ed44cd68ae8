package org.unseen.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.unseen.core.InputException;

/**
 * Any bytes give data or an input error. {@code -Dfuzz.runs=N} tries more than an ordinary build.
 */
class FuzzTest {
  private static final List<String> SAMPLES =
      List.of(
          "Region.Label,Area,Sample.Label,Effort,distance,size¶A,10,017,2,1.5,2¶A,10,17,3,NA,NA¶B,20,1,4,9,1",
          "Title here;;¶id;y1;y2;freq¶a;1;0;2¶b;1;1;1.300¶Total;2;1;5",
          "/* groups = 2 */ 10 1 2 0.5;¶11 -1 0 1.5;¶GLABEL(1)=a;",
          "id,date,mass¶a,13/05/2024,\"1,5\"¶b,1 May 2024 10:00,2",
          "# Session ID Occasion Detector¶s 1 1 A¶s 2 -2 B",
          "# occasions: 3¶captures\tfrequency¶1\t2¶2\t1",
          "pass,catch¶1,4¶2,1",
          "species,A,B¶ant,1,2¶bee,,1",
          "id,sources¶a,gp;lab¶b,gp¶c,lab¶d,all three",
          "id,gp,lab,ward¶a,G1,,¶b,,L1,W1¶c,,L2,¶d,,,W2",
          "id,date,sex,visits¶a,2024-05-01,f,2¶a,2024-05-02,,2¶b,2024-05-01,m,1",
          "id,visit1,visit2¶a,2024-05-01,2024-06-03¶b,2024-05-09,",
          "site,pass,species,count,effort¶A,1,dace,9,1 h¶,2,dace,4,45 min¶,1,eel,3,1 h¶,3,dace,,",
          "date,M,C,R,morts¶02/06/2024,32,54,18,1¶01/06/2024,0,32,,0¶03/06/2024,40,37,21,0",
          "A only,B only,both¶9,7,2",
          "genus,species,A,B,C¶,T,6,6,6¶Poa,minor,r,,3¶Carex,minor,+,2a,¶Poa,alba,,,1",
          "1 0 1¶0 1 1¶1 1 0",
          "\"\",\"ch\"¶\"1\",\"01\"¶\"2\",\"11\"¶\"3\",\"10\"");
  private static final List<String> PIECES =
      List.of(
          "0|1|-|,|;|\"|¶|\t| |.|e|#|/*|*/|x|9|99999999999999999999|1e999|sep=|\r|\uFEFF|\u0002end|NA|é|Total|:"
              .split("\\|", -1));
  private static final List<String> FLAGS =
      List.of(
          "",
          "",
          "",
          "transect=line",
          "occasions=2",
          "occasions=unlimited",
          "by=id",
          "by=sex total=sum",
          "by=species",
          "design=register",
          "design=register role=id=id,sex=id",
          "design=lists",
          "design=richness",
          "design=removal",
          "layout=log",
          "layout=mark",
          "layout=counts occasions=9",
          "layout=frequencies occasions=9",
          "layout=catches",
          "layout=sites-by-species",
          "layout=species-by-sites",
          "header=a,b,c",
          "groups=2",
          "columns=y1",
          "layout=distances transect=point truncate=5%");

  @Test
  @Timeout(900)
  void damagedFilesGiveDataOrAnInputError() {
    RandomGenerator random = new SplittableRandom(11);
    byte[] book = Made.workbook(List.of(List.of(List.of("id", "date"), List.of("a", "@45413"))));
    int read = 0;
    for (int run = 0; run < Integer.getInteger("fuzz.runs", 6000); run++) {
      StringBuilder text = new StringBuilder(SAMPLES.get(run % SAMPLES.size()));
      for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(random.nextInt(8) == 0 ? 60 : 2),
            PIECES.get(random.nextInt(PIECES.size())));
      }
      byte[] bytes =
          run % 97 == 0
              ? book.clone()
              : text.toString().replace("¶", "\n").getBytes(StandardCharsets.UTF_8);
      if (run % 97 < 8) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      String flags = FLAGS.get(random.nextInt(FLAGS.size()));
      try {
        read += Made.read(bytes, flags).groups().size();
      } catch (InputException e) {
        assertThat(e).message().isNotBlank();
      } catch (RuntimeException e) {
        throw new AssertionError(
            flags
                + " on "
                + text
                + " gave "
                + e
                + " at "
                + e.getStackTrace()[0]
                + " "
                + Stream.of(e.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.unseen"))
                    .findFirst()
                    .orElseThrow(),
            e);
      }
    }
    assertThat(read).isPositive();
  }
}
