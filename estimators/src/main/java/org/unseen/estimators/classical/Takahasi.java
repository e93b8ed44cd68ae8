package org.unseen.estimators.classical;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.estimators.frequency.RealFrequencies;

/**
 * N̂ = bᵀM⁻¹a for s classes, from the totals a and b of two sets of s occasions and their joint
 * captures M (Takahasi 1961, eq. 6). With u = M⁻ᵀb and v = M⁻¹a, an individual's influence is g =
 * uᵀx + vᵀy − (uᵀx)(vᵀy), and se² = Σ g² − N̂.
 */
public final class Takahasi implements Estimator<Histories> {
  private static final int SPLITS_TRIED = 60;
  private static final double WORST_CONDITION = 1e8;

  private record Trial(
      Split split, double condition, double value, double squares, boolean distinct) {}

  /** Creates the provider. */
  public Takahasi() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return Descriptor.of(
            "takahasi", Histories.class, "Petersen's estimator for a population of hidden classes")
        .withOptions(MethodOptions.SPLIT, MethodOptions.CLASSES)
        .withCitation(Citations.TAKAHASI);
  }

  @Override
  public Estimate estimate(Histories whole, Options options) {
    Histories data = Subsets.merged(whole);
    Split given = Split.given(data, options).orElse(null);
    int classes = given == null ? options.get(MethodOptions.CLASSES) : given.first().size();
    if (given != null && given.second().size() != classes) {
      throw new InputException(
          "--split is "
              + given.text()
              + ". Give two sets of equal size, with one occasion for each class.");
    }
    if (2 * classes > data.occasions()) {
      return Estimate.notEstimable(
          classes + " classes need " + 2 * classes + " occasions. Lower --classes.");
    }
    List<Trial> trials =
        (given == null ? splits(Subsets.order(data), classes) : Set.of(given))
            .stream()
                .flatMap(split -> trial(data, split).stream())
                .sorted(Comparator.comparingDouble(Trial::condition))
                .toList();
    if (trials.isEmpty()) {
      return Estimate.notEstimable(
          "The table of joint captures is singular: the data do not show " + classes + " classes.");
    }
    Trial best = trials.get(0);
    Estimate estimate =
        RealFrequencies.estimate(data, best.value, best.squares)
            .withDetails(List.of(new Detail.Text("split", best.split.text())))
            .withDetail("condition", best.condition);
    if (!best.distinct) {
      estimate =
          estimate.withNote(
              "The joint captures do not tell the classes apart from chance, so the estimate and its interval are unreliable.");
    }
    double least = trials.stream().mapToDouble(Trial::value).min().orElseThrow();
    double most = trials.stream().mapToDouble(Trial::value).max().orElseThrow();
    return trials.size() == 1
        ? estimate
        : estimate
            .withDetail("least", least)
            .withDetail("most", most)
            .withNote(
                String.format(
                    Locale.ROOT,
                    "The best conditioned of %d splits is %s. They give from %.0f to %.0f.",
                    trials.size(),
                    best.split.text(),
                    least,
                    most));
  }

  // A fixed stream of shuffles, which meets every split of a few occasions.
  private static Set<Split> splits(List<Integer> occasions, int classes) {
    RandomGenerator random = Replicates.stream(0, 0);
    Set<Split> splits = new LinkedHashSet<>();
    for (int i = 0; i < 20 * SPLITS_TRIED && splits.size() < SPLITS_TRIED; i++) {
      Split split =
          Split.halves(
              IntStream.generate(() -> occasions.get(random.nextInt(occasions.size())))
                  .distinct()
                  .limit(2L * classes)
                  .boxed()
                  .toList());
      splits.add(
          split.first().get(0) < split.second().get(0)
              ? split
              : new Split(/* first= */ split.second(), /* second= */ split.first()));
    }
    return splits;
  }

  private static Optional<Trial> trial(Histories data, Split split) {
    Interrupts.check();
    int s = split.first().size();
    DMatrixRMaj a =
        new DMatrixRMaj(split.first().stream().mapToDouble(j -> (double) data.caught(j)).toArray());
    DMatrixRMaj b =
        new DMatrixRMaj(
            split.second().stream().mapToDouble(j -> (double) data.caught(j)).toArray());
    DMatrixRMaj joint = new DMatrixRMaj(s, s);
    for (int row = 0; row < data.size(); row++) {
      CommonOps_DDRM.multAddTransB(
          (double) data.count(row),
          marks(data, row, split.first()),
          marks(data, row, split.second()),
          joint);
    }
    double condition =
        CommonOps_DDRM.elementSum(joint) == 0 ? Double.NaN : NormOps_DDRM.conditionP2(joint);
    DMatrixRMaj inverse = new DMatrixRMaj(s, s);
    if (!(condition > 0 && condition < WORST_CONDITION) || !CommonOps_DDRM.invert(joint, inverse)) {
      return Optional.empty();
    }
    DMatrixRMaj u = CommonOps_DDRM.multTransA(inverse, b, null);
    DMatrixRMaj v = CommonOps_DDRM.mult(inverse, a, null);
    double squares = 0;
    for (int row = 0; row < data.size(); row++) {
      double x = CommonOps_DDRM.dot(u, marks(data, row, split.first()));
      double y = CommonOps_DDRM.dot(v, marks(data, row, split.second()));
      squares += data.count(row) * Math.pow(x + y - x * y, 2);
    }
    // The least singular value must stand clear of the chance in a count.
    boolean distinct =
        s == 1
            || NormOps_DDRM.normP2(joint) / condition
                > 2.5 * Math.sqrt(CommonOps_DDRM.elementSum(joint)) / s;
    return Optional.of(new Trial(split, condition, CommonOps_DDRM.dot(b, v), squares, distinct));
  }

  private static DMatrixRMaj marks(Histories data, int row, List<Integer> occasions) {
    return new DMatrixRMaj(
        occasions.stream().mapToDouble(j -> data.history(row).seen(j) ? 1 : 0).toArray());
  }
}
