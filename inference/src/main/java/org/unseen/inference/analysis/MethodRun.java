package org.unseen.inference.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.ModelSummary;
import org.unseen.core.result.Status;
import org.unseen.core.result.Supplement;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.FitFindings;
import org.unseen.core.spi.FittedModel;
import org.unseen.inference.fit.Estimations;
import org.unseen.inference.fit.ModelSummaries;

/**
 * The parts of one method's result.
 *
 * @param descriptor the method
 * @param estimation the method applied to the data
 * @param estimate its estimate
 * @param intervals its intervals, to which a design may add
 * @param summary its fit, if it is a model
 * @param findings what the design found in that fit
 */
record MethodRun(
    Descriptor<?> descriptor,
    Estimation estimation,
    Estimate estimate,
    IntervalSet intervals,
    @Nullable ModelSummary summary,
    FitFindings findings) {

  static <D extends Data> MethodRun of(
      Descriptor<?> method,
      Estimation estimation,
      DesignedData<D> study,
      Catalogue catalogue,
      Options options) {
    Estimate estimate = estimation.estimate();
    boolean ran = estimate.status() != Status.NOT_ESTIMABLE;
    if (ran && Estimations.ignoresLosses(method, estimation.data())) {
      estimate =
          estimate.withNote(
              "This method ignores that some individuals were not released, and so tends to overestimate.");
    }
    if (ran && Estimations.ignoresGaps(method, estimation.data())) {
      estimate =
          estimate.withNote(
              "This method ignores that some lists could not have held some individuals, and takes them as missed.");
    }
    if (estimate.status().hasEstimate() && method.has(Descriptor.Trait.BIASED)) {
      estimate =
          estimate.withNote(
              "The interval allows for sampling error and not for bias. In simulations it often covers the truth far less than 90% of the time.");
    }
    FitFindings findings =
        estimate.status().hasEstimate() ? examine(study, estimation, options) : FitFindings.NONE;
    return new MethodRun(
        method,
        estimation,
        estimate,
        new IntervalSet(estimation, findings.replicates(), catalogue, options),
        ran ? ModelSummaries.of(estimation).orElse(null) : null,
        findings);
  }

  private static <D extends Data> FitFindings examine(
      DesignedData<D> study, Estimation estimation, Options options) {
    Options twoSided = OneSided.twoSided(options);
    FitFindings found =
        estimation instanceof FittedModel fit
            ? study.design().examine(study.data(), fit, twoSided)
            : estimation.estimate().findings(twoSided);
    // A model may add tests and curves of its own to what the design finds.
    FitFindings own =
        estimation instanceof FittedModel
            ? estimation.estimate().findings(twoSided)
            : FitFindings.NONE;
    return new FitFindings(
        found.derived().stream().map(quantity -> OneSided.intervals(quantity, options)).toList(),
        Stream.concat(found.tests().stream(), own.tests().stream()).toList(),
        found.notes(),
        Stream.concat(found.curves().stream(), own.curves().stream()).toList(),
        found.details(),
        found.replicates(),
        found.figures(),
        OneSided.limits(new Supplement(found.tables(), List.of()), options).tables());
  }

  MethodResult result() {
    return new MethodResult(
        descriptor,
        estimate
            .withDetails(findings.details())
            .withNotes(
                Stream.concat(intervals.notes().stream(), findings.notes().stream())
                    .distinct()
                    .toList()),
        intervals.intervals(),
        summary,
        findings.derived(),
        Stream.concat(intervals.curves().stream(), findings.curves().stream()).toList());
  }
}
