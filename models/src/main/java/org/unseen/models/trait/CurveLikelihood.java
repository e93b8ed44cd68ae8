package org.unseen.models.trait;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.spi.ConditionalLikelihood;
import org.unseen.core.spi.Parameter;

/** The likelihood of a logistic curve from the captures, given each trait (Huggins 1989). */
final class CurveLikelihood extends TraitLikelihood implements ConditionalLikelihood {
  private final LogisticCurve flat;
  private final int t;

  CurveLikelihood(Trait trait) {
    super(trait, List.of(Parameter.real("a"), Parameter.real("b")));
    flat = LogisticCurve.on(trait);
    t = trait.occasions;
  }

  LogisticCurve curve(double[] theta) {
    return flat.with(theta[0], theta[1]);
  }

  @Override
  public double[] detectionProbabilities(double[] theta) {
    LogisticCurve curve = curve(theta);
    return IntStream.range(0, observations())
        .mapToDouble(row -> curve.seen(trait.value(row), t))
        .toArray();
  }

  @Override
  public double logDensity(int observation, double[] theta) {
    LogisticCurve curve = curve(theta);
    double x = trait.value(observation);
    return curve.logProbability(x, trait.data.times(observation), t) - Math.log(curve.seen(x, t));
  }

  @Override
  public List<double[]> starts(double population) {
    return List.of(new double[] {trait.meanLogit(trait.observed), 0});
  }

  @Override
  public boolean unimodal() {
    return true;
  }
}
