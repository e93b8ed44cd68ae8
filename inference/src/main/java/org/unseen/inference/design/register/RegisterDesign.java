package org.unseen.inference.design.register;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.CaptureDesign;
import org.unseen.inference.design.captures.CaptureReasons;

/** One list in which individuals recur. */
public final class RegisterDesign extends CaptureDesign {
  /** Creates the provider. */
  public RegisterDesign() {
    super(DesignDescriptor.of("register", "One list in which individuals recur"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    return unlimited(data)
        ? Optional.empty()
        : Optional.of(
            "needs counts with no upper limit, and these data have "
                + data.frequencies().occasions()
                + " occasions");
  }

  @Override
  protected List<String> methods(Captures data) {
    return List.of(
        ENSEMBLE,
        "chao",
        "chao-corrected",
        "ichao",
        "ace",
        "jackknife-1",
        "jackknife-interpolated",
        "zelterman",
        "poisson",
        "negative-binomial");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return List.of(ENSEMBLE, "chao");
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return CaptureReasons.ensemble(estimate, descriptor());
  }
}
