package org.unseen.inference.design.twosamples;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Histories;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.result.Plan;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Supplement;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.CaptureReasons;
import org.unseen.inference.design.captures.Completeness;

/** One marking and one recapture, or two lists. */
public final class TwoSamplesDesign extends CaptureDesign {
  /** Creates the provider. */
  public TwoSamplesDesign() {
    super(
        new DesignDescriptor(
            "two-samples",
            "One marking and one recapture, or two lists",
            "individuals",
            "samples",
            "Population"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    if (!twoAtMost(data)) {
      return Optional.of(
          "needs two occasions or lists, and here they are " + data.frequencies().occasions());
    }
    return removed(data)
        ? Optional.of("needs releases, and everyone here was removed")
        : Optional.empty();
  }

  @Override
  protected List<String> methods(Captures data) {
    return List.of("chapman", "lincoln-petersen", "m0", "mt");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return List.of("mt", "m0");
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return CaptureReasons.TWO_SAMPLES;
  }

  @Override
  public Supplement supplement(Captures data, Analysis analysis, Options options) {
    Recommendation answer = analysis.recommended();
    return answer != null
            && answer.estimate() != null
            && data instanceof Histories lists
            && unordered(lists)
        ? Completeness.of(lists, analysis, answer, options)
        : Supplement.NONE;
  }

  @Override
  public Optional<Plan.Measure> planMeasure(Captures data) {
    return Optional.of(Plan.Measure.MARKED);
  }
}
