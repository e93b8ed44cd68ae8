package org.unseen.inference.design.removal;

import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.inference.engine.Average;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.NumberUnseen;

/**
 * The recommended estimator for removal. Catchabilities follow a gamma distribution, so that the
 * share left after an effort E is (1 + c q E)<sup>−1/c</sup>, with c their squared CV. The easiest
 * are caught first, so that also stands for fish that grow wary. A few passes say little of c, and
 * its prior allows for it. The first pass's capture probability is uniform, and N has the prior
 * 1/N.
 */
public final class RemovalBayes implements Estimator<Histories> {
  static final String ID = "removal-bayes";

  // With even odds c is 0, or exponential with this mean: see docs/reference/recommendation.md.
  private static final double USUAL_SPREAD = 0.25;

  // A decline is weak if the likelihood of none at all is within a 95% interval of the best.
  private static final double WEAK = 1.92;

  /** Creates the provider. */
  public RemovalBayes() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return Descriptor.of(
            ID,
            Histories.class,
            "Bayesian removal model, allowing for a catchability that falls from pass to pass")
        .withCitation(Citations.SEBER)
        .withTraits(
            Descriptor.Trait.TIME_ORDER,
            Descriptor.Trait.HANDLES_LOSSES,
            Descriptor.Trait.HANDLES_EFFORT,
            Descriptor.Trait.TOTALS_SUFFICE,
            Descriptor.Trait.UNPUBLISHED);
  }

  @Override
  public Estimate estimate(Histories data, Options options) {
    if (data.occasions() < 2) {
      return Estimate.notEstimable("This method needs the catches of at least 2 passes.");
    }
    double[] spent = new double[data.occasions() + 1];
    double unit =
        IntStream.range(0, data.occasions()).mapToDouble(data::effort).average().orElseThrow();
    for (int pass = 0; pass < data.occasions(); pass++) {
      spent[pass + 1] = spent[pass] + data.effort(pass) / unit;
    }
    SpreadGrid grid = new SpreadGrid(data, spent, USUAL_SPREAD);
    Average<Draw<Double>> odds = grid.points();
    if (odds.members().isEmpty()) {
      return Estimate.notEstimable("The model cannot explain these catches.");
    }
    Posterior unseen = NumberUnseen.fromOdds(data.observed(), odds);
    double whole = spent[data.occasions()];
    if (IntStream.range(0, data.occasions())
            .mapToDouble(pass -> data.firstCaught(pass) * (whole - spent[pass] - spent[pass + 1]))
            .sum()
        <= 1e-9 * data.observed()) {
      return unseen.unbounded(
          data.observed(),
          "The catch per effort does not fall, so it cannot bound N from above. More passes, or more effort in each, are needed.");
    }
    Estimate estimate =
        unseen
            .estimate(data.observed())
            .withAssumedShare(grid.shareOfSpread())
            .withEffect(Effect.of(Effect.Kind.HETEROGENEITY, ""));
    return grid.evidenceOfDecline() < WEAK
        ? estimate.withNote(
            "The catches fall too little to rule out a far larger population, so the upper limit rests on the prior. Another pass would help.")
        : estimate;
  }
}
