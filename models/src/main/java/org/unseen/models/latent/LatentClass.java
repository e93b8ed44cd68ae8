package org.unseen.models.latent;

import java.util.Locale;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.literature.Citations;
import org.unseen.core.numeric.Subsets;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.Likelihood;
import org.unseen.core.spi.NotEstimableException;

/**
 * The population is a mixture of s classes, each with its own probability on every occasion or
 * list: P(x) = Σ<sub>c</sub> w<sub>c</sub> Π<sub>j</sub> p<sub>cj</sub><sup>x<sub>j</sub></sup> (1
 * − p<sub>cj</sub>)<sup>1−x<sub>j</sub></sup> (Takahasi 1961).
 */
public final class LatentClass implements DetectabilityModel<Histories> {
  private static final Descriptor<Histories> DESCRIPTOR =
      Descriptor.of(
              "latent-class",
              Histories.class,
              "Unobserved classes, each with a probability for every occasion")
          .withCitation(Citations.TAKAHASI)
          .withOptions(MethodOptions.CLASSES);

  // The search among its many maxima grows with the cube of the unknowns.
  private static final int MOST_UNKNOWNS = 100;

  /** Creates the model. */
  public LatentClass() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Likelihood bind(Histories data, Options options) {
    int classes = options.get(MethodOptions.CLASSES);
    int t = data.occasions();
    // Three classes on four occasions pass the count, but their Jacobian is not of full rank.
    double most = t == 4 ? 2 : Math.floor((Math.pow(2, t) - 1) / (t + 1));
    if (classes > most) {
      throw new NotEstimableException(
          String.format(
              Locale.ROOT,
              "With --classes %d the model has %d unknowns, which the histories of %d occasions cannot identify. %s",
              classes,
              classes * (t + 1),
              t,
              most < 1
                  ? "It needs more occasions."
                  : "Give --classes " + (int) most + " at most."));
    }
    if (classes * (t + 1) > MOST_UNKNOWNS) {
      throw new NotEstimableException(
          "The model is fitted with up to "
              + MOST_UNKNOWNS
              + " unknowns, and here it has "
              + classes * (t + 1)
              + ". Pool the occasions, or use mh-mixture.");
    }
    return new LatentLikelihood(Subsets.merged(data), classes);
  }
}
