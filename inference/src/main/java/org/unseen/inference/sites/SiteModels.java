package org.unseen.inference.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Sites;
import org.unseen.core.literature.Citations;
import org.unseen.core.result.Estimate;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.MethodFamily;
import org.unseen.core.spi.NotEstimableException;

/** The models of many sites: one model of abundance, with three ways of observing it. */
public final class SiteModels implements MethodFamily {
  /** The id of the recommended rule. */
  public static final String AVERAGE = "site-average";

  /** What every answer from repeated counts says. */
  public static final String FRAGILE =
      "Unmarked counts say little about detection. If individuals came and went, or detection varied in ways that were not modelled, the numbers can be far out though the model fits.";

  private static final String DISPERSED = "-nb";
  private static final Option<String> KEY =
      Option.of(
          "key",
          "The detection function, by its id",
          "half-normal",
          text -> text,
          "the id of a detection function");

  private enum Way {
    REMOVAL(
        "site-removal",
        Sites.Passes.class,
        "Removal at many sites",
        "Dorazio, R. M., Jelks, H. L. and Jordan, F. (2005). Improving removal-based estimates of abundance by sampling a population of spatially distinct subpopulations. Biometrics 61, 1093-1101."),
    DISTANCE(
        "site-distance",
        Sites.Sightings.class,
        "Distances at many sites",
        "Royle, J. A., Dawson, D. K. and Bates, S. (2004). Modeling abundance effects in distance sampling. Ecology 85, 1591-1597."),
    COUNTS(
        "n-mixture",
        Sites.Visits.class,
        "Repeated counts at many sites",
        "Royle, J. A. (2004). N-mixture models for estimating population size from spatially replicated counts. Biometrics 60, 108-115.");

    private final String id;
    private final Class<? extends Sites> takes;
    private final String description;
    private final String citation;

    Way(String id, Class<? extends Sites> takes, String description, String citation) {
      this.id = id;
      this.takes = takes;
      this.description = description;
      this.citation = citation;
    }
  }

  /** Creates the provider. */
  public SiteModels() {}

  /** Returns the ids of the Poisson and the negative binomial model of some data. */
  public static List<String> of(Sites data) {
    return Stream.of(Way.values())
        .filter(way -> way.takes.isInstance(data))
        .flatMap(way -> Stream.of(way.id, way.id + DISPERSED))
        .toList();
  }

  /**
   * The slope of one term.
   *
   * @param term its name, such as {@code habitat=wood}
   * @param ofAbundance whether it acts on abundance, and not on detection
   */
  public record Slope(String term, boolean ofAbundance) {}

  /** Returns what a reported parameter is the slope of, if it is one. */
  public static Optional<Slope> slope(String parameter, Options options) {
    boolean ofAbundance = parameter.startsWith(SiteTerms.ABUNDANCE);
    String term = parameter.substring(ofAbundance ? SiteTerms.ABUNDANCE.length() : 0);
    return Optional.of(new Slope(term, ofAbundance))
        .filter(
            any ->
                term.contains("=")
                    || term.contains(":")
                    || options
                        .get(ofAbundance ? MethodOptions.ABUNDANCE : MethodOptions.COVARIATES)
                        .stream()
                        .flatMap(given -> Stream.of(given.split(":", -1)))
                        .anyMatch(given -> given.strip().equalsIgnoreCase(term)));
  }

  @Override
  public List<Method<?>> methods() {
    return methods(List.of());
  }

  @Override
  public List<Method<?>> methods(List<DetectionFunction> functions) {
    List<Method<?>> all = new ArrayList<>(List.of(new Rule(functions)));
    for (Way way : Way.values()) {
      all.add(model(way, way.takes, false, functions));
      all.add(model(way, way.takes, true, functions));
    }
    return all;
  }

  private static <D extends Sites> Model<D> model(
      Way way, Class<D> takes, boolean dispersed, List<DetectionFunction> functions) {
    return new Model<>(
        Descriptor.of(
                way.id + (dispersed ? DISPERSED : ""),
                takes,
                way.description
                    + (dispersed ? ", with negative binomial numbers" : ", with Poisson numbers"))
            .withCitation(way.citation)
            .withOptions(
                MethodOptions.ABUNDANCE,
                MethodOptions.COVARIATES,
                way == Way.DISTANCE ? KEY : MethodOptions.EFFECTS),
        dispersed,
        functions);
  }

  private static SiteTerms terms(Sites data, List<DetectionFunction> functions, Options options) {
    if (!(data instanceof Sites.Sightings survey)) {
      if (data.sites().stream()
          .noneMatch(site -> IntStream.range(0, data.visits()).filter(site::made).count() > 1)) {
        throw new NotEstimableException(
            "No site had two passes or visits, so the data say nothing of detection.");
      }
      return new SiteTerms(data, new VisitDetection(data, options), options);
    }
    DetectionFunction key =
        functions.stream()
            .filter(each -> each.descriptor().id().equals(options.get(KEY)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no detection function '"
                            + options.get(KEY)
                            + "'. Give --option key= one of "
                            + functions.stream()
                                .map(each -> each.descriptor().id())
                                .sorted()
                                .collect(Collectors.joining(", "))
                            + "."));
    return new SiteTerms(
        data, new CurveDetection(survey, key.configured(options), options), options);
  }

  private record Model<D extends Sites>(
      Descriptor<D> descriptor, boolean dispersed, List<DetectionFunction> functions)
      implements GeneralModel<D> {
    @Override
    public GeneralLikelihood bind(D data, Options options) {
      return SiteLikelihood.plain(
          terms(data, functions, options), descriptor.id(), dispersed, options);
    }
  }

  private record Rule(List<DetectionFunction> functions) implements Estimator<Sites> {
    @Override
    public Descriptor<Sites> descriptor() {
      return Descriptor.of(
              AVERAGE,
              Sites.class,
              "Bayesian average of models of many sites, whose detection may differ")
          .withCitation(Citations.HOETING)
          .withOptions(MethodOptions.ABUNDANCE, MethodOptions.COVARIATES)
          .withTraits(Descriptor.Trait.UNPUBLISHED);
    }

    @Override
    public Estimate estimate(Sites data, Options options) {
      return SiteAverage.of(terms(data, functions, options), options);
    }
  }
}
