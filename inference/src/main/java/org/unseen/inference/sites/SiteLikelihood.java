package org.unseen.inference.sites;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.unseen.core.Options;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.data.Sites;
import org.unseen.core.numeric.LastValueCache;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Sampler;
import org.unseen.core.spi.Target;
import org.unseen.inference.engine.Draw;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.fit.GeneralEstimation;
import org.unseen.inference.study.Population;

/** One form of the model of many sites, for maximum likelihood or with priors. */
final class SiteLikelihood
    implements GeneralLikelihood, GeneralEstimation.Examined, Population.Source {
  // The medians and the log SDs of the priors of φ and of σ: see docs/reference/sites.md.
  private static final double USUAL_DISPERSION = 0.5;
  private static final double DISPERSION_SD = 1.5;
  private static final double USUAL_SPREAD = 0.3;
  private static final double SPREAD_SD = 0.6;

  private final SiteTerms terms;
  private final String id;
  private final boolean dispersed;
  private final boolean priors;
  private final double simulatedSpread;
  private final LastValueCache<SitePass> latest;

  private SiteLikelihood(
      SiteTerms terms, String id, boolean dispersed, boolean priors, double simulatedSpread) {
    this.terms = terms;
    this.id = id;
    this.dispersed = dispersed;
    this.priors = priors;
    this.simulatedSpread = simulatedSpread;
    latest = new LastValueCache<>(theta -> new SitePass(terms, theta, dispersed, priors, true));
  }

  /** Returns the published model with some id. */
  static SiteLikelihood plain(SiteTerms terms, String id, boolean dispersed, Options options) {
    return new SiteLikelihood(
        terms, id, dispersed, false, options.get(ScenarioOptions.SITE_SPREAD));
  }

  /** Returns the model with priors, in which detection differs among sites. */
  static SiteLikelihood withPriors(SiteTerms terms, boolean dispersed) {
    return new SiteLikelihood(terms, "", dispersed, true, 0);
  }

  SitePass at(double[] theta) {
    return new SitePass(terms, theta, dispersed, priors, false);
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> all = terms.parameters();
    if (dispersed) {
      all.add(SiteTerms.dispersion(!priors));
    }
    if (priors) {
      all.add(Parameter.positive("spread"));
    }
    return all;
  }

  @Override
  public double logLikelihood(
      double[] theta) { // A climb asks for the score next, and a sample does not.
    return (priors ? at(theta) : latest.at(theta)).logLikelihood;
  }

  @Override
  public Optional<double[]> score(double[] theta) {
    return Optional.of(latest.at(theta).score.clone());
  }

  @Override
  public List<Target> targets() {
    return List.of(Target.of("expected", terms::expected));
  }

  @Override
  public OptionalLong sampleSize() {
    return OptionalLong.of(terms.size());
  }

  @Override
  public List<double[]> starts() {
    int length = parameters().size();
    return terms.detection.starts().stream()
        .map(
            ofDetection -> {
              double[] theta = terms.start(ofDetection, length);
              Arrays.fill(theta, terms.dispersion, length, USUAL_SPREAD);
              return new Draw<>(logLikelihood(theta), theta);
            })
        .filter(start -> !Double.isNaN(start.logDensity()))
        .max(Comparator.comparingDouble(Draw::logDensity))
        .map(Draw::quantity)
        .stream()
        .toList();
  }

  @Override
  public OptionalDouble logPrior(double[] theta) {
    return !priors
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            terms.detection.logPrior(theta)
                + terms.abundance.logPrior(theta, terms.intercept + 1)
                + (dispersed
                    ? logNormal(theta[terms.dispersion], USUAL_DISPERSION, DISPERSION_SD)
                    : 0)
                + logNormal(theta[theta.length - 1], USUAL_SPREAD, SPREAD_SD));
  }

  /** Returns the log of a log-normal density. */
  static double logNormal(double value, double median, double sd) {
    return -Math.pow(Math.log(value / median) / sd, 2) / 2
        - Math.log(value * sd * Math.sqrt(2 * Math.PI));
  }

  @Override
  public List<Quantity> quantities() {
    return terms.quantities(dispersed);
  }

  @Override
  public double[] theta(double population, ToDoubleFunction<String> quantity) {
    return terms.theta(dispersed, population, quantity);
  }

  private SiteSampler source(double[] theta, double spread) {
    return new SiteSampler(terms, theta, dispersed ? theta[terms.dispersion] : 0, spread);
  }

  @Override
  public Optional<Sampler> sampler(double[] theta) {
    SiteSampler source = source(theta, 0);
    return Optional.of(random -> source.draw(random).data());
  }

  @Override
  public Population population(double[] theta) {
    return source(theta, simulatedSpread);
  }

  @Override
  public FitFindings findings(GeneralMaximum fit, Options options) {
    return new FitFindings(
        SiteNumbers.of(terms.data, this::at, fit, options.get(Options.LEVEL)),
        SiteFit.test(id, terms.data, source(fit.theta(), 0), options).stream().toList(),
        List.of(),
        options.get(Options.CURVES) ? EffectCurves.of(terms, fit, options) : List.of());
  }

  @Override
  public Estimate review(Estimate estimate, double[] theta) {
    Estimate told =
        estimate.status().hasEstimate()
            ? estimate.withNote(
                "The estimate is the total that the model expects of such sites. Their own total, given what was seen, is that of the abundances.")
            : estimate;
    return terms.data instanceof Sites.Visits ? told.withNote(SiteModels.FRAGILE) : told;
  }
}
