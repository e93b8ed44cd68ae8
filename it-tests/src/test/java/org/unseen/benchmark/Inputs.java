package org.unseen.benchmark;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.io.read.Readers;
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
   * Returns made histories on six occasions, with logit p = −1.2 + 0.1 j + 0.3 x and x from −2 to
   * 2.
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

  /** Returns simulated distances up to 1 on 20 lines, under a half-normal curve with σ 0.4. */
  static String surveyed(int detections) {
    RandomGenerator random = new SplittableRandom(1);
    return DoubleStream.generate(() -> Math.abs(0.4 * random.nextGaussian()))
        .filter(x -> x <= 1)
        .limit(detections)
        .mapToObj(x -> String.format(Locale.ROOT, "A,40,%d,1,%.6f\n", random.nextInt(20), x))
        .collect(Collectors.joining("", "Region.Label,Area,Sample.Label,Effort,distance\n", ""));
  }
}
