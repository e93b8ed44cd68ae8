package org.unseen.inference.design.richness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Frequencies;
import org.unseen.core.numeric.FilteredCounts;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Supplement;
import org.unseen.core.spi.Allowance;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.CaptureDesign;

/** Species, words or alleles, from their abundances or from their presence in samples. */
public final class RichnessDesign extends CaptureDesign {
  // Up to this many samples, the methods for overlapping lists run too.
  private static final int FEW_SAMPLES = 10;
  private static final String RULE = "chao-shortfall";

  /** Creates the provider. */
  public RichnessDesign() {
    super(
        new DesignDescriptor(
            "richness",
            "The number of species, words or alleles",
            "species",
            "samples",
            "Number of species"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    if (data.totalsOnly()) {
      return Optional.of("needs the counts or presences of each species");
    }
    return losses(data)
        ? Optional.of("cannot take individuals that were not released")
        : Optional.empty();
  }

  /** Counts alone do not show what was counted, so the source or the user must say. */
  @Override
  public boolean usualFor(Captures data) {
    return false;
  }

  @Override
  protected List<String> methods(Captures data) {
    List<String> methods =
        new ArrayList<>(
            List.of(
                RULE,
                ENSEMBLE,
                "chao",
                "chao-corrected",
                "ichao",
                unlimited(data) ? "ace" : "ice",
                "jackknife-1",
                "jackknife-interpolated"));
    if (unlimited(data)) {
      methods.addAll(List.of("zelterman", "poisson", "negative-binomial"));
    } else if (twoAtMost(data)) {
      methods.addAll(List.of("chapman", "lincoln-petersen", "m0", "mt"));
    } else if (!unordered(data)) {
      methods.addAll(
          List.of(
              "coverage-adjusted-3",
              "overton",
              "chao-lee-jeng-1",
              "m0",
              "mt",
              "mb",
              "beta-binomial",
              "mh-mixture"));
    } else if (data.frequencies().occasions().count() <= FEW_SAMPLES) {
      methods.addAll(List.of("takahasi", "mt", "latent-class", "log-linear"));
    }
    return methods;
  }

  @Override
  protected List<String> preferred(Captures data) {
    return List.of(RULE, "chao");
  }

  @Override
  protected Optional<String> withoutRecaptures() {
    return Optional.of(
        "No species occurs twice, so these data set no upper limit on their number. A larger sample is needed.");
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return "It starts from Chao's lower bound, and allows for how far short that bound has fallen in real censuses. The lower limit is the firm part: no sample can rule out many more very rare species.";
  }

  @Override
  protected List<String> ownWarnings(Captures data, Analysis analysis, Options options) {
    Frequencies f = data.frequencies();
    List<String> warnings = new ArrayList<>();
    if (FilteredCounts.evident(f)) {
      warnings.add(
          "There are too few singletons for the other rare species, so they seem to have been filtered out, as sequence pipelines do. Every estimate of richness is then too low, and the coverage too high, in each sample that the filter touched. Use the unfiltered counts, or compare Shannon and Simpson diversity, which suffer less.");
    } else if (unlimited(data) && f.observed() > 0 && f.f(1) == 0) {
      warnings.add(
          "There are no singletons, so the sample looks complete. If rare species were filtered out, every estimate of richness is too low.");
    }
    if (asksForCurves(options) && !Rarefaction.possible(f)) {
      warnings.add(
          "This sample is too sparse or too large to rarefy, so --sizes and --coverages had no effect.");
    }
    return warnings;
  }

  private static boolean asksForCurves(Options options) {
    return options.has(MethodOptions.SIZES) || options.has(MethodOptions.COVERAGES);
  }

  @Override
  public Supplement supplement(Captures data, Analysis analysis, Options options) {
    // An outline shows no group's own curves.
    return ((whole(options) && !options.get(Options.OUTLINE)) || asksForCurves(options))
            && Rarefaction.possible(data.frequencies())
        ? DiversityTables.of(data.frequencies(), options)
        : Supplement.NONE;
  }

  @Override
  public Supplement compare(List<Analysis> groups, Options options) {
    return whole(options) || asksForCurves(options)
        ? EqualCoverage.of(groups, options)
        : Supplement.NONE;
  }

  @Override
  public boolean additive() {
    return false;
  }

  @Override
  public Optional<Plan> plan(Captures pilot, Options options) {
    return options.has(MethodOptions.COVERAGES)
        ? Optional.of(CoveragePlan.of(pilot.frequencies(), options))
        : Optional.empty();
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MethodOptions.SIZES, MethodOptions.COVERAGES);
  }

  /** The rule's own constants were fitted on real censuses. */
  @Override
  public Optional<Allowance> allowance(Captures data) {
    return Optional.empty();
  }
}
