package org.unseen.inference.open;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.GeneralLikelihood;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.NotEstimableException;

/**
 * The Jolly-Seber model of an open population, in the form of Schwarz and Arnason (1996). N is the
 * superpopulation, of which a share β<sub>j</sub> arrives just before occasion j.
 */
public final class JollySeber implements GeneralModel<Histories> {
  /** The model's id. */
  public static final String ID = "jolly-seber";

  /** The name of the target that is the probability of staying. */
  public static final String SURVIVAL = "survival";

  /** The name of the target that is the mean number present on an occasion. */
  static final String PRESENT = "meanPresent";

  /** Whether AICc adds the effects that the options leave open. */
  public static final Option<Boolean> SELECT =
      Option.flag("select", "Let AICc add effects of time and of the individual");

  // A text with a colon describes a simulated population, under the same name.
  private static final Option<Boolean> HETEROGENEITY =
      Option.of(
          "heterogeneity",
          "An individual effect on the capture probability",
          false,
          text ->
              switch (text.contains(":") ? "none" : text.toLowerCase(Locale.ROOT)) {
                case "none" -> false;
                case "logit-normal" -> true;
                default -> throw new IllegalArgumentException(text);
              },
          "one of none, logit-normal");

  /** Creates the provider. */
  public JollySeber() {}

  @Override
  public Descriptor<Histories> descriptor() {
    return Descriptor.of(ID, Histories.class, "An open population, with arrivals and departures")
        .withCitation(
            "Schwarz, C. J. and Arnason, A. N. (1996). A general methodology for the analysis of capture-recapture experiments in open populations. Biometrics 52, 860-873.")
        .withOptions(MethodOptions.EFFECTS, HETEROGENEITY, SELECT)
        .withTraits(
            Descriptor.Trait.TIME_ORDER, Descriptor.Trait.HANDLES_LOSSES, Descriptor.Trait.OPEN);
  }

  @Override
  public GeneralLikelihood bind(Histories data, Options options) {
    List<String> effects = options.get(MethodOptions.EFFECTS);
    if (!effects.stream().allMatch("time"::equalsIgnoreCase)) {
      throw new NotEstimableException(
          "The effects are "
              + Option.text(effects)
              + ", and "
              + ID
              + " can have only that of time. Give --effects time, or leave it out.");
    }
    if (data.occasions() < 3) {
      throw new NotEstimableException("The model needs at least 3 occasions.");
    }
    if (data.frequencies().mostTimes() < 2) {
      throw new NotEstimableException(
          "There were no recaptures, so these data set no upper limit.");
    }
    Periods periods = Periods.of(data);
    Spans spans = new Spans(periods.data(), IntStream.range(0, periods.data().size()));
    boolean select = options.get(SELECT);
    boolean stated = !options.asText().getOrDefault(HETEROGENEITY.name(), ":").contains(":");
    List<GeneralLikelihood> all = new ArrayList<>();
    List<OpenParameters> forms = new ArrayList<>();
    for (boolean time :
        choices(!effects.isEmpty(), select && effects.isEmpty() && data.occasions() > 3)) {
      for (boolean individual : choices(options.get(HETEROGENEITY), select && !stated)) {
        forms.add(new OpenParameters(periods.data(), time, individual));
      }
    }
    forms.stream()
        .skip(1)
        .forEach(form -> all.add(new OpenLikelihood(periods, spans, form, List.of())));
    return new OpenLikelihood(periods, spans, forms.get(0), all);
  }

  private static List<Boolean> choices(boolean given, boolean open) {
    return open ? List.of(false, true) : List.of(given);
  }
}
