package org.unseen.inference.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.numeric.Logs;
import org.unseen.core.result.DerivedQuantity;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Sampler;
import org.unseen.core.spi.Target;
import org.unseen.inference.engine.BinomialTerm;

/**
 * The full likelihood of {@link JollySeber}. The share that is present and unmarked on an occasion
 * is A<sub>j</sub> = A<sub>j−1</sub> (1 − p<sub>j−1</sub>) φ<sub>j−1</sub> + β<sub>j</sub>. A first
 * capture has the probability A<sub>j</sub> p<sub>j</sub>, and {@link Fates} gives the rest.
 */
final class OpenLikelihood implements GeneralLikelihood {
  // From this σ, a tenth of the population has under a twentieth of the median odds of capture.
  static final double WIDE = 2.4;

  private final Periods periods;
  private final Histories data;
  private final Spans spans;
  private final OpenParameters form;
  private final List<GeneralLikelihood> alternatives;
  private final double[] gaps;
  private final LastValueCache<Pass> latest = new LastValueCache<>(Pass::new);

  OpenLikelihood(
      Periods periods, Spans spans, OpenParameters form, List<GeneralLikelihood> alternatives) {
    this.periods = periods;
    this.spans = spans;
    this.form = form;
    this.alternatives = alternatives;
    data = periods.data();
    gaps = periods.gaps();
  }

  private double[] logits(double[] theta) {
    return IntStream.range(0, data.occasions())
        .mapToDouble(j -> Logs.logit(theta[form.p(j)]))
        .toArray();
  }

  private double[] logStay(double[] theta) {
    double log = Math.log(theta[OpenParameters.SURVIVAL]);
    return Arrays.stream(gaps).map(gap -> gap * log).toArray();
  }

  private final class Pass {
    final double value;
    final double[] score;

    Pass(double[] theta) {
      int t = data.occasions();
      Fates fates = new Fates(logits(theta), form.sigma(theta), logStay(theta));
      double[] shares = form.shares(theta);
      double[][] unmarked = new double[t][fates.nodes.length];
      double[][] logFirst = new double[t][fates.nodes.length];
      double seen = 0;
      double missed = 0;
      for (int j = 0; j < t; j++) {
        for (int z = 0; z < fates.nodes.length; z++) {
          unmarked[j][z] =
              shares[j] + (j > 0 ? unmarked[j - 1][z] * fates.q[j - 1][z] * fates.stay[j - 1] : 0);
          double first = fates.weights[z] * unmarked[j][z] * fates.p[j][z];
          logFirst[j][z] = Math.log(first);
          seen += first;
          missed += fates.weights[z] * shares[j] * fates.missed(j, z);
        }
      }
      double n = (double) data.observed();
      double unseen = theta[OpenParameters.UNSEEN];
      double logMissed = seen < 0.5 ? Math.log1p(-seen) : Math.log(missed);
      value =
          Logs.choose(n + unseen, n)
              + Logs.times(unseen, logMissed)
              + fates.logLikelihood(spans, j -> logFirst[j]);
      score = new double[theta.length];
      score[OpenParameters.UNSEEN] = BinomialTerm.digammaGap(n, unseen) + logMissed;
      form.setArrivalSlopes(shares, byShare(fates, unmarked, unseen / missed), score);
      for (int j = 0; j < t; j++) {
        double p = theta[form.p(j)];
        score[form.p(j)] += fates.byLogit[j] / (p * (1 - p));
        score[OpenParameters.SURVIVAL] +=
            j < t - 1 ? fates.byLogStay[j] * gaps[j] / theta[OpenParameters.SURVIVAL] : 0;
      }
      if (form.individual) {
        score[form.sigma()] = fates.bySigma * OpenParameters.MOST_SIGMA;
      }
    }
  }

  // Runs the recursion of A backwards. The unseen add pull × the probability of being missed.
  private static double[] byShare(Fates fates, double[][] unmarked, double pull) {
    double[] byShare = new double[fates.occasions];
    for (int z = 0; z < fates.nodes.length; z++) {
      double later = 0;
      for (int j = fates.occasions - 1; j >= 0; j--) {
        double firsts = fates.firsts[j][z];
        double unseen = pull * fates.weights[z];
        // The slope in the share that is still unmarked after this occasion.
        double after = fates.stay[j] * later + unseen * (1 - fates.stay[j]);
        double passed = unmarked[j][z] * fates.q[j][z];
        fates.byLogStay[j] += passed * fates.stay[j] * (later - unseen);
        fates.addByLogit(j, z, firsts * fates.q[j][z] - after * passed * fates.p[j][z]);
        later = after * fates.q[j][z] + (firsts > 0 ? firsts / unmarked[j][z] : 0);
        byShare[j] += later;
      }
    }
    return byShare;
  }

  @Override
  public List<Parameter> parameters() {
    return form.all();
  }

  @Override
  public double logLikelihood(double[] theta) {
    return latest.at(theta).value;
  }

  @Override
  public Optional<double[]> score(double[] theta) {
    return Optional.of(latest.at(theta).score.clone());
  }

  @Override
  public List<double[]> starts() {
    return List.of(form.start(spans, gaps));
  }

  @Override
  public List<GeneralLikelihood> alternatives() {
    return alternatives;
  }

  @Override
  public Optional<String> describes() {
    return Optional.of("an open population");
  }

  private double size(double[] theta) {
    return data.observed() + theta[OpenParameters.UNSEEN];
  }

  // Those present are the arrivals, and those who stayed and were not lost on capture.
  private double[] present(double[] theta) {
    double[] present = form.shares(theta);
    for (int j = 0; j < present.length; j++) {
      present[j] *= size(theta);
      present[j] +=
          j > 0
              ? Math.max(0, present[j - 1] - data.lost(j - 1))
                  * Math.pow(theta[OpenParameters.SURVIVAL], gaps[j - 1])
              : 0;
    }
    return present;
  }

  @Override
  public List<Target> targets() {
    String abundance = DerivedQuantity.Kind.ABUNDANCE.key();
    List<Target> targets = new ArrayList<>(List.of(Target.of(abundance, this::size)));
    IntStream.range(0, data.occasions())
        .forEach(
            j ->
                targets.add(
                    new Target(
                        abundance, "", data.design().names().get(j), theta -> present(theta)[j])));
    targets.add(
        Target.of(
            JollySeber.PRESENT, theta -> Arrays.stream(present(theta)).average().orElseThrow()));
    targets.add(
        new Target(
            JollySeber.SURVIVAL,
            "per " + periods.span(),
            StratumEstimate.TOTAL,
            theta -> theta[OpenParameters.SURVIVAL]));
    return targets;
  }

  @Override
  public List<Quantity> quantities() {
    List<Parameter> named = parameters();
    return IntStream.range(OpenParameters.SURVIVAL, form.firstArrivals())
        .mapToObj(k -> new Quantity(named.get(k).name(), theta -> form.scale(k) * theta[k]))
        .toList();
  }

  @Override
  public double[] theta(double population, ToDoubleFunction<String> quantity) {
    if (!(population > data.observed())) {
      throw new InputException(
          "Give --population, the superpopulation, as more than " + data.observed() + ".");
    }
    double[] theta = form.steady(quantity.applyAsDouble(JollySeber.SURVIVAL), gaps);
    theta[OpenParameters.UNSEEN] = population - data.observed();
    List<Parameter> named = parameters();
    IntStream.range(OpenParameters.SURVIVAL, form.firstArrivals())
        .forEach(k -> theta[k] = quantity.applyAsDouble(named.get(k).name()) / form.scale(k));
    return theta;
  }

  @Override
  public Optional<Sampler> sampler(double[] theta) {
    return Optional.of(
        new OpenSampler(
            data,
            Math.round(size(theta)),
            form.shares(theta),
            logits(theta),
            form.sigma(theta),
            logStay(theta)));
  }

  @Override
  public Estimate review(Estimate estimate, double[] theta) {
    Estimate told = estimate.withDetails(List.of(new Detail.Text("survivalPer", periods.span())));
    told = form.time ? told.withEffect(Effect.of(Effect.Kind.TIME, "")) : told;
    told =
        form.individual
            ? told.withEffect(Effect.of(Effect.Kind.HETEROGENEITY, "logit-normal"))
            : told;
    if (form.sigma(theta) > WIDE) {
      told =
          told.withNote(
              "Individuals differ so widely in capture that many of those counted would hardly ever be caught. Their number rests on the assumed logit-normal shape. --option heterogeneity=none leaves them out.");
    }
    return periods.pooled()
        ? told.withNote(
            "There are more than "
                + Periods.MOST
                + " occasions, so neighbours were pooled into "
                + data.occasions()
                + " periods, each named after its first.")
        : told;
  }
}
