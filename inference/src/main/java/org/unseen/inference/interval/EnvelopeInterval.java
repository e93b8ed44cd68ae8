package org.unseen.inference.interval;

import java.util.List;
import java.util.Optional;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.core.spi.Profile;

/** All N inside the likelihood-ratio interval of the chosen model or of one of its close rivals. */
public final class EnvelopeInterval implements IntervalMethod {
  /** Creates the provider. */
  public EnvelopeInterval() {}

  @Override
  public Descriptor<Data> descriptor() {
    return Descriptor.of(
        "lr-envelope",
        Data.class,
        "Spans the likelihood-ratio intervals of a search's best models");
  }

  @Override
  public Optional<Limits> limits(Estimation estimation, double level, Options options) {
    List<Profile> rivals = estimation.rivals();
    double cutoff = LikelihoodRatioInterval.cutoff(level);
    return estimation
        .profile()
        .filter(own -> !rivals.isEmpty())
        .map(
            own -> {
              double lower = own.lower(cutoff);
              double upper = own.upper(cutoff);
              for (Profile rival : rivals) {
                lower = Math.min(lower, rival.lower(cutoff));
                upper = Math.max(upper, rival.upper(cutoff));
              }
              return new Limits(lower, upper);
            });
  }
}
