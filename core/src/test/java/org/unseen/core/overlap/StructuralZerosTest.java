package org.unseen.core.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;

class StructuralZerosTest {
  // At each value, some are on the second list alone and some on both.
  private static StructuralZeros of(IntFunction<Covariate> column, long[] alone, long[] both) {
    int values = alone.length;
    Histories data =
        Histories.of(
            Histories.Design.lists("a", "b"),
            IntStream.range(0, 2 * values)
                .mapToObj(k -> k < values ? History.of(1) : History.of(0, 1))
                .toList(),
            LongStream.concat(Arrays.stream(alone), Arrays.stream(both)).toArray(),
            Covariates.of(column.apply(values)));
    return new StructuralZeros(data, data.covariates().columns(), any -> StructuralZeros.TELLING);
  }

  private static Covariate place(int values) {
    return Covariate.categorical(
        "place", IntStream.range(0, 2 * values).mapToObj(k -> "p" + k % values).toList());
  }

  private static Covariate age(int values) {
    return Covariate.numeric(
        "age", IntStream.range(0, 2 * values).mapToDouble(k -> k % values).toArray());
  }

  // The first list holds half of those elsewhere, so 7 of 14 are expected.
  @Test
  void anEmptyCategoryIsStructuralOnlyWhereManyAreExpected() {
    assertThat(of(StructuralZerosTest::place, new long[] {50, 14}, new long[] {50, 0}).found())
        .containsExactly("The list 'a' holds no one with place=p1.");
    assertThat(of(StructuralZerosTest::place, new long[] {50, 13}, new long[] {50, 0}).any())
        .isFalse();
  }

  @Test
  void aSharpEdgeInANumberIsStructural() {
    long[] alone = LongStream.generate(() -> 10).limit(60).toArray();
    StructuralZeros adults =
        of(
            StructuralZerosTest::age,
            alone,
            LongStream.range(0, 60).map(age -> age < 18 ? 0 : 4).toArray());
    assertThat(adults.found()).containsExactly("The list 'a' holds no one with age below 18.");
    assertThat(IntStream.range(0, 102).filter(row -> adults.closed(row) == 1)).hasSize(18);
    assertThat(adults.notes())
        .anyMatch(note -> note.startsWith("Only one list could have held 180 "));
  }

  @Test
  void aReachThatFadesIsNot() {
    long[] alone = LongStream.generate(() -> 500).limit(60).toArray();
    long[] both =
        LongStream.range(0, 60).map(age -> Math.round(Math.exp((age - 25) / 5.0))).toArray();
    assertThat(of(StructuralZerosTest::age, alone, both).any()).isFalse();
  }
}
