package org.unseen.inference.design.removal;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Captures;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Interval;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.inference.design.captures.CaptureDesign;

/** Catches that are not returned. */
public final class RemovalDesign extends CaptureDesign {
  /** Creates the provider. */
  public RemovalDesign() {
    super(
        new DesignDescriptor(
            "removal", "Catches that are not returned", "individuals", "passes", "Population"));
  }

  @Override
  public Optional<String> obstacle(Captures data) {
    return removed(data)
        ? Optional.empty()
        : Optional.of("needs the catch of each pass, with no one released");
  }

  @Override
  protected List<String> methods(Captures data) {
    return List.of("removal");
  }

  @Override
  protected List<String> preferred(Captures data) {
    return methods(data);
  }

  @Override
  protected Optional<String> withoutRecaptures() {
    return Optional.empty();
  }

  @Override
  protected String reason(Captures data, Estimate estimate, Interval interval) {
    return "No one was released, so the fall in the catches is the only evidence. It assumes the same effort and the same capture probability in every pass.";
  }
}
