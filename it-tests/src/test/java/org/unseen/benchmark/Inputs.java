package org.unseen.benchmark;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.data.Input;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.inference.Simulator;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Writers;
import org.unseen.it.Flags;

/** The data of the benchmarks: public sets that stand beside the checkout, and made ones. */
final class Inputs {
  static final Path PUBLIC = Path.of("..", "..", "shared", "data").toAbsolutePath().normalize();

  private Inputs() {}

  /** Returns options on one thread, from name=value pairs separated by spaces. */
  static Options options(String flags) {
    return Flags.options("threads=1 " + flags);
  }

  static Input read(String text, Options options) {
    return Readers.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "made", options);
  }

  /**
   * Returns simulated histories on six occasions, with logit p = −1.2 + 0.1 j + 0.3 x and x from −2
   * to 2.
   */
  static String trapped(int seen, int groups) {
    RandomGenerator random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("y1,y2,y3,y4,y5,y6,x,site\n");
    for (int row = 0; row < seen; ) {
      double x = 4 * random.nextDouble() - 2;
      String marks =
          IntStream.range(0, 6)
              .mapToObj(
                  j ->
                      random.nextDouble() * (1 + Math.exp(1.2 - 0.1 * j - 0.3 * x)) < 1
                          ? "1,"
                          : "0,")
              .collect(Collectors.joining());
      if (marks.contains("1")) {
        text.append(marks).append(x).append(',').append(row++ % groups).append('\n');
      }
    }
    return text.toString();
  }

  /**
   * Returns a simulated log of 50 weekly occasions, with a survival of 0.92 and logits of capture
   * around −1.
   */
  static String logged(int seen) {
    RandomGenerator random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("tag,date\n");
    for (int tag = 0; tag < seen; ) {
      double p = Logs.logistic(-1 + 0.8 * random.nextGaussian());
      int before = text.length();
      int week = Math.max(0, random.nextInt(-12, 50));
      do {
        if (random.nextDouble() < p) {
          text.append('T')
              .append(tag)
              .append(',')
              .append(LocalDate.of(2020, 1, 1).plusWeeks(week))
              .append('\n');
        }
      } while (++week < 50 && random.nextDouble() < 0.92);
      tag += text.length() > before ? 1 : 0;
    }
    return text.toString();
  }

  /**
   * Returns a simulated grid of traps with 40 columns, each row of which catches about 100 animals.
   */
  static String gridded(int rows) {
    Scenario scenario =
        Scenario.of(
            options(
                "design=spatial density=28 spacing=30 occasions=5 parameters=g0=0.2,sigma=20 grid=40x"
                    + rows));
    return Writers.madeData(Simulator.withDefaults().simulate(scenario), scenario);
  }

  /** Returns simulated distances up to 1 on 20 lines, under a half-normal curve with σ 0.4. */
  static String surveyed(int detections) {
    RandomGenerator random = new SplittableRandom(1);
    return DoubleStream.generate(() -> Math.abs(0.4 * random.nextGaussian()))
        .filter(x -> x <= 1)
        .limit(detections)
        .mapToObj(x -> String.format(Locale.ROOT, "A,40,%d,1,%.6f\n", random.nextInt(20), x))
        .collect(Collectors.joining("", "Region.Label,Area,Sample.Label,Effort,distance\n", ""));
  }

  /**
   * Returns a simulated register with five covariates, each of which adds to the log of the rate.
   */
  static String registered(int seen) {
    RandomGenerator random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("# design: register\ncaptures,a,b,c,d,e\n");
    for (int row = 0; row < seen; ) {
      double[] x = random.doubles(5, -1, 1).map(value -> Math.rint(1e4 * value) / 1e4).toArray();
      long times =
          Draws.poisson(
              random, Draws.gamma(random, 4) / 4 * Math.exp(0.3 * Arrays.stream(x).sum()));
      if (times > 0) {
        text.append(times);
        Arrays.stream(x).forEach(value -> text.append(',').append(value));
        text.append('\n');
        row++;
      }
    }
    return text.toString();
  }

  /**
   * Returns a simulated table of 20,000 taxa, about a tenth of which are in each sample of a
   * million reads.
   */
  static String sequenced(int samples) {
    RandomGenerator random = new SplittableRandom(1);
    double[] usual =
        DoubleStream.generate(() -> 2.2 * random.nextGaussian()).limit(20_000).toArray();
    List<long[]> reads =
        Stream.generate(
                () ->
                    Draws.multinomial(
                        random,
                        1_000_000,
                        Arrays.stream(usual)
                            .map(
                                level ->
                                    random.nextDouble() < 0.15
                                        ? Math.exp(level + 2 * random.nextGaussian())
                                        : 0)
                            .toArray()))
            .limit(samples)
            .toList();
    StringBuilder text = new StringBuilder("#OTU ID");
    IntStream.range(0, samples).forEach(sample -> text.append(",S").append(sample));
    for (int taxon = 0; taxon < usual.length; taxon++) {
      text.append("\nOTU_").append(taxon);
      for (long[] sample : reads) {
        text.append(',').append(sample[taxon]);
      }
    }
    return text.append('\n').toString();
  }

  /**
   * Returns three simulated counts at each site, with a covariate of the site and one of the visit.
   */
  static String counted(int sites) {
    RandomGenerator random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("site,x,visit1,wind1,visit2,wind2,visit3,wind3");
    for (int site = 0; site < sites; site++) {
      double x = random.nextGaussian();
      long number = Draws.poisson(random, Math.exp(1 + x / 2 + random.nextGaussian() / 2));
      text.append(String.format(Locale.ROOT, "\ns%d,%.3f", site, x));
      for (int visit = 0; visit < 3; visit++) {
        double wind = random.nextGaussian();
        long count = random.doubles(number).filter(u -> u < Logs.logistic(-wind / 2)).count();
        text.append(String.format(Locale.ROOT, ",%d,%.2f", count, wind));
      }
    }
    return text.toString();
  }
}
