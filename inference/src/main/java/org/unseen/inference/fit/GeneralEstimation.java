package org.unseen.inference.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.numeric.Posterior;
import org.unseen.core.result.Detail;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Status;
import org.unseen.core.result.StratumEstimate;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Parameter;
import org.unseen.core.spi.Profile;
import org.unseen.core.spi.Quantity;
import org.unseen.core.spi.Sampler;
import org.unseen.core.spi.Target;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.engine.GeneralMaximum;
import org.unseen.inference.engine.GeneralPosterior;

/** A general likelihood fitted to one data set. */
public final class GeneralEstimation implements Estimation {
  // With more targets than this, strata get log-normal intervals, which need no search.
  static final int MOST_PROFILED = 16;

  /**
   * A likelihood that finds for itself what follows from its fit, in place of the tables of its
   * targets.
   */
  public interface Examined {
    /** Returns that, with two-sided limits at the options' level. */
    FitFindings findings(GeneralMaximum fit, Options options);
  }

  private final Data data;
  private final GeneralLikelihood likelihood;
  private final Function<Data, Estimation> again;
  private final GeneralMaximum maximum;
  private final List<GeneralMaximum> rivals;
  private final Estimate estimate;

  private GeneralEstimation(
      Data data,
      GeneralLikelihood first,
      Function<Data, Estimation> again,
      Options options,
      FitLog log) {
    this.data = data;

    this.again = again;
    List<GeneralMaximum> fits =
        GeneralMaximum.ranked(first, data.observed(), log).stream().map(Supplier::get).toList();
    maximum = fits.get(0);
    rivals = fits.stream().skip(1).filter(fit -> fit.status() != Status.NOT_ESTIMABLE).toList();
    likelihood = maximum.likelihood();
    estimate =
        switch (maximum.status()) {
          case NOT_ESTIMABLE -> FitOutcomes.UNCONVERGED;
          case UNBOUNDED -> likelihood.review(FitOutcomes.UNBOUNDED, maximum.theta());
          case OK, BOUNDARY ->
              likelihood.review(finite(), maximum.theta()).withNotes(idle(options));
        };
  }

  /** Returns the model's likelihood of some data. */
  public static <D extends Data> GeneralLikelihood bind(
      GeneralModel<D> model, Data data, Options options) {
    return model.bind(data.as(model.descriptor().takes()).orElseThrow(), options);
  }

  /** Returns the maximum or, for a model with a prior, the posterior. */
  static Estimation of(
      GeneralModel<?> model, Data data, Options options, Function<Data, Estimation> again) {
    GeneralLikelihood likelihood = bind(model, data, options);
    FitLog log = FitLog.of(options, model.descriptor().id());
    return GeneralPosterior.appliesTo(likelihood)
        ? new Estimations.Settled(
            data,
            summary(new GeneralPosterior(likelihood, data.observed(), log), likelihood.targets())
                .withNotes(idle(options)),
            again)
        : new GeneralEstimation(data, likelihood, again, options, log);
  }

  private static Estimate summary(GeneralPosterior posterior, List<Target> targets) {
    double[] probabilities = posterior.probabilities();
    return Posterior.estimate(posterior.of(0)::quantile)
        .withDetails(
            probabilities.length == 1
                ? List.of()
                : List.of(
                    new Detail.Table(
                        "models",
                        IntStream.range(0, probabilities.length)
                            .mapToObj(
                                k ->
                                    List.<Detail>of(
                                        new Detail.Value("model", k + 1),
                                        new Detail.Value("probability", probabilities[k])))
                            .toList())))
        .withFindings(
            options ->
                TargetTables.of(
                    targets,
                    k -> {
                      Posterior one = posterior.of(k);
                      double level = options.get(Options.LEVEL);
                      return new StratumEstimate(
                          targets.get(k).stratum(),
                          one.quantile(0.5),
                          Posterior.spread(one::quantile),
                          new Interval(
                              "credible",
                              level,
                              one.quantile((1 - level) / 2),
                              one.quantile((1 + level) / 2)));
                    }));
  }

  private static List<String> idle(Options options) {
    return Stream.<Option<?>>of(Options.LIKELIHOOD, Options.INFORMATION)
        .filter(
            option ->
                options.has(option)
                    && !options.get(option).equals(Options.InformationType.OBSERVED))
        .map(
            option ->
                "This model offers no choice of --"
                    + option.name()
                    + ", so that had no effect on it.")
        .toList();
  }

  private Estimate finite() {
    List<Target> targets = likelihood.targets();
    if (maximum.blindTo(targets.get(0))) {
      return FitOutcomes.UNIDENTIFIED;
    }
    // A parameter that is not reported may well lie on an edge, as where no one arrives.
    List<String> reported = likelihood.quantities().stream().map(Quantity::name).toList();
    ToDoubleFunction<double[]> size = targets.get(0).value();
    return FitOutcomes.finite(
            size.applyAsDouble(maximum.theta()),
            maximum.covariance().se(size),
            FitOutcomes.edges(
                    maximum.covariance().edges(likelihood.parameters()).stream()
                        .filter(reported::contains)
                        .toList())
                .stream()
                .toList())
        .withFindings(
            options ->
                likelihood instanceof Examined own
                    ? own.findings(maximum, options)
                    : TargetTables.of(targets, k -> row(targets, k, options.get(Options.LEVEL))));
  }

  private StratumEstimate row(List<Target> targets, int place, double level) {
    Target target = targets.get(place);
    boolean whole = target.stratum().equals(StratumEstimate.TOTAL);
    double value = target.value().applyAsDouble(maximum.theta());
    double se = maximum.covariance().se(target.value());
    if (targets.size() > MOST_PROFILED && !whole && value > 0 && se < value) {
      double factor =
          Math.exp(Math.sqrt(2 * Math.log1p(Math.pow(se / value, 2))) * Erf.erfInv(level));
      return new StratumEstimate(
          target.stratum(),
          value,
          se,
          new Interval("log-normal", level, value / factor, value * factor));
    }
    Profile profile = maximum.profile(place);
    List<Profile> all =
        Stream.concat(
                Stream.of(profile),
                rivals.stream().filter(any -> whole).map(rival -> rival.profile(place)))
            .toList();
    double cutoff = 2 * Math.pow(Erf.erfInv(level), 2);
    return new StratumEstimate(
        target.stratum(),
        maximum.blindTo(target) ? Double.NaN : profile.peak(),
        se,
        new Interval(
            all.size() > 1 ? "lr-envelope" : "lr",
            level,
            all.stream().mapToDouble(each -> each.lower(cutoff)).min().orElseThrow(),
            all.stream().mapToDouble(each -> each.upper(cutoff)).max().orElseThrow()));
  }

  /** Returns the figures by which the fit is reported and ranked, with no weight yet. */
  ModelSummary summary() {
    List<Parameter> parameters = likelihood.parameters();
    double[] theta = maximum.theta();
    return ModelSummaries.of(
        Double.NaN,
        maximum.logLikelihood(),
        parameters.size(),
        likelihood.sampleSize().orElse(data.observed()),
        "likelihood of " + likelihood.describes().orElse(data.kind()),
        likelihood.quantities().stream()
            .filter(any -> estimate.status().hasEstimate())
            .map(
                each ->
                    new ModelSummary.ParameterEstimate(
                        each.name(),
                        each.value().applyAsDouble(theta),
                        maximum.covariance().se(each.value())))
            .toList());
  }

  @Override
  public Data data() {
    return data;
  }

  @Override
  public Estimate estimate() {
    return estimate;
  }

  @Override
  public Optional<Profile> profile() {
    return Optional.of(maximum.profile()).filter(any -> estimate.status() != Status.NOT_ESTIMABLE);
  }

  @Override
  public List<Profile> rivals() {
    return rivals.stream().map(GeneralMaximum::profile).toList();
  }

  @Override
  public Optional<Sampler> sampler() {
    return estimate.status().hasEstimate() ? likelihood.sampler(maximum.theta()) : Optional.empty();
  }

  @Override
  public Optional<Sampler> sampler(long population) {
    return maximum.thetaAt((double) population).flatMap(likelihood::sampler);
  }

  @Override
  public Estimation repeat(Data other) {
    return again.apply(other);
  }
}
