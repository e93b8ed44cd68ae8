package org.unseen.estimators.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Occasions;
import org.unseen.core.numeric.Draws;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spi.Sampler;

/**
 * Traps a population of several kinds, each with one chance of capture. A large kind is split by
 * binomial draws. The individuals of a small one each take a byte of randomness, which nearly
 * always settles their number of captures by one look into a table.
 */
final class BinomialPopulation implements Sampler {
  private static final int SMALL_KIND = 250;
  private static final int SLOTS = 256;
  private static final short UNSETTLED = -1;

  /** Individuals that share a chance of capture. */
  record Kind(long size, double chance) {}

  private final Occasions occasions;
  private final List<Kind> kinds;
  // By kind: P(seen more than j times).
  private final double[][] tails;
  private final short[] table;
  // The kind of each individual of a small kind.
  private final int[] members;
  private final int[] large;

  BinomialPopulation(int t, List<Kind> kinds) {
    occasions = Occasions.of(t);
    this.kinds = List.copyOf(kinds);
    tails = kinds.stream().map(kind -> tails(t, kind.chance)).toArray(double[][]::new);
    large = IntStream.range(0, tails.length).filter(k -> kinds.get(k).size > SMALL_KIND).toArray();
    members =
        IntStream.range(0, tails.length)
            .flatMap(
                k ->
                    IntStream.generate(() -> k)
                        .limit(kinds.get(k).size > SMALL_KIND ? 0 : kinds.get(k).size))
            .toArray();
    table = new short[tails.length * SLOTS];
    for (int i = 0; i < table.length; i++) {
      int times = times(i / SLOTS, (double) (i % SLOTS) / SLOTS);
      table[i] = times == times(i / SLOTS, (i % SLOTS + 1.0) / SLOTS) ? (short) times : UNSETTLED;
    }
  }

  private static double[] tails(int t, double p) {
    double[] tails = new double[t + 1];
    for (int j = t; j > 0; j--) {
      tails[j - 1] =
          tails[j]
              + Math.exp(
                  Logs.choose(t, j)
                      + Logs.times(j, Math.log(p))
                      + Logs.times(t - j, Math.log1p(-p)));
    }
    return tails;
  }

  private int times(int kind, double uniform) {
    int times = 0;
    while (uniform < tails[kind][times]) {
      times++;
    }
    return times;
  }

  @Override
  public Frequencies sample(RandomGenerator random) {
    long[] f = new long[occasions.count() + 1];
    long bits = 0;
    for (int i = 0; i < members.length; i++) {
      bits = i % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
      int slot = (int) bits & (SLOTS - 1);
      int times = table[members[i] * SLOTS + slot];
      f[times == UNSETTLED ? times(members[i], (slot + random.nextDouble()) / SLOTS) : times]++;
    }
    for (int kind : large) {
      long left = Draws.binomial(random, kinds.get(kind).size, Math.min(1, tails[kind][0]));
      for (int j = 1; left > 0; j++) {
        long further = Draws.binomial(random, left, tails[kind][j] / tails[kind][j - 1]);
        f[j] += left - further;
        left = further;
      }
    }
    return Frequencies.of(occasions, Arrays.copyOfRange(f, 1, f.length));
  }
}
