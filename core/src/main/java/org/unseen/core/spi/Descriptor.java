package org.unseen.core.spi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Histories;

/**
 * What a method is and what it takes. Help, listings and validation all read this.
 *
 * @param <D> the data it takes
 */
public final class Descriptor<D extends Data> {
  /** A demand on the data, or an ability. Later releases may add traits. */
  public enum Trait {
    /** Needs a number of occasions. */
    LIMITED_OCCASIONS,
    /** Needs counts that have no upper limit. */
    UNLIMITED_OCCASIONS,
    /** Needs occasions in time, and so does not suit lists. */
    TIME_ORDER,
    /** Needs {@code --covariates}. */
    COVARIATES,
    /** Allows for individuals that were not released. Other methods get a warning on such data. */
    HANDLES_LOSSES,
    /** Needs a survey with two observers (since 0.2). */
    TWO_OBSERVERS,
    /**
     * Allows for passes that differ in effort. Other methods get a warning on such data (since
     * 0.2).
     */
    HANDLES_EFFORT,
    /** Needs only the catch, the recaptures and the releases of each occasion (since 0.2). */
    TOTALS_SUFFICE,
    /**
     * Has a bias that its intervals ignore, so that they often miss. Its results say so (since
     * 0.2).
     */
    BIASED,
    /** Is a rule of Unseen's own, which no paper describes. Reports say so (since 0.2). */
    UNPUBLISHED,
    /**
     * Allows for occasions on which some were not looked for. Other methods refuse such data, or
     * among lists get a warning (since 0.3).
     */
    HANDLES_GAPS,
    /** Allows for arrivals and departures. Its estimate is the superpopulation (since 0.3). */
    OPEN
  }

  private final String id;
  private final Class<D> takes;
  private final String description;
  private final String citation;
  private final List<Option<?>> options;
  private final Set<Trait> traits;
  private final List<String> designs;

  private Descriptor(
      String id,
      Class<D> takes,
      String description,
      String citation,
      List<Option<?>> options,
      Set<Trait> traits,
      List<String> designs) {
    this.designs = designs;
    this.id = id;
    this.takes = takes;
    this.description = description;
    this.citation = citation;
    this.options = options;
    this.traits = traits;
  }

  /**
   * Returns a descriptor with no citation, options or traits.
   *
   * @param id lower-case letters, digits and hyphens
   * @param takes the least detailed type of data that the method can use
   * @param description one line
   */
  public static <D extends Data> Descriptor<D> of(String id, Class<D> takes, String description) {
    requireId(id);
    return new Descriptor<>(id, takes, description, "", List.of(), Set.of(), List.of());
  }

  static void requireId(String id) {
    boolean valid = !id.isEmpty() && !id.equals(Options.ALL) && !id.equals(Options.RECOMMENDED);
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      valid &= (c >= 'a' && c <= 'z') || (i > 0 && (c == '-' || (c >= '0' && c <= '9')));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "The id '"
              + id
              + "' must be lower-case letters, digits and hyphens, and neither 'all' nor 'recommended'");
    }
  }

  /** Returns a copy with a full reference: authors (year), title, journal, volume, pages. */
  public Descriptor<D> withCitation(String reference) {
    return new Descriptor<>(id, takes, description, reference, options, traits, designs);
  }

  /** Returns a copy that lists the options the method reads, beyond those in {@link Options}. */
  public Descriptor<D> withOptions(Option<?>... read) {
    return new Descriptor<>(id, takes, description, citation, List.of(read), traits, designs);
  }

  /** Returns a copy with these traits, in place of any that it had. */
  public Descriptor<D> withTraits(Trait... held) {
    return new Descriptor<>(id, takes, description, citation, options, Set.of(held), designs);
  }

  /**
   * Returns a copy of a method that joins the default analysis of some designs, by their ids. A
   * model is then ranked beside theirs.
   *
   * @since 0.2
   */
  public Descriptor<D> withDesigns(String... ids) {
    return new Descriptor<>(id, takes, description, citation, options, traits, List.of(ids));
  }

  /**
   * Returns the ids of the designs whose default analysis the method asks to join.
   *
   * @since 0.2
   */
  public List<String> designs() {
    return designs;
  }

  /** Returns the id. */
  public String id() {
    return id;
  }

  /** Returns the type of data that the method takes. */
  public Class<D> takes() {
    return takes;
  }

  /** Returns a line of description. */
  public String description() {
    return description;
  }

  /** Returns the reference to cite, or empty text. */
  public String citation() {
    return citation;
  }

  /** Returns the method's own options. */
  public List<Option<?>> options() {
    return options;
  }

  /** Tells whether the method has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns why the method does not suit these data, as words to follow its id, if it does not. */
  public Optional<String> obstacle(Data data, Options given) {
    if (data.as(takes).isEmpty()) {
      return Optional.of(
          "needs "
              + takes.getSimpleName().toLowerCase(Locale.ROOT)
              + ", and these data are "
              + data.kind());
    }
    boolean unlimited =
        data instanceof Captures captures && captures.frequencies().occasions().unlimited();
    if (has(Trait.LIMITED_OCCASIONS) && unlimited) {
      return Optional.of("needs a number of occasions, and these counts are unlimited");
    }
    if (has(Trait.UNLIMITED_OCCASIONS) && !unlimited) {
      return Optional.of("needs counts with no upper limit (--occasions unlimited)");
    }
    if (has(Trait.TIME_ORDER)
        && data instanceof Histories histories
        && !histories.design().ordered()) {
      return Optional.of("needs occasions in time, and these were read as lists (see --order)");
    }
    if (!has(Trait.TOTALS_SUFFICE) && data instanceof Captures captures && captures.totalsOnly()) {
      return Optional.of(
          "needs the history of each individual, and these data are the totals of each sample");
    }
    if (!has(Trait.HANDLES_GAPS)
        && data instanceof Histories histories
        && histories.design().ordered()
        && histories.partlySampled() > 0) {
      return Optional.of(
          "cannot allow for occasions with no effort, which huggins and huggins-average do (--missing zero takes them as not seen)");
    }
    if (has(Trait.TWO_OBSERVERS) && !(data instanceof Distances survey && survey.twoObservers())) {
      return Optional.of("needs a survey with two observers");
    }
    if (has(Trait.COVARIATES) && given.get(MethodOptions.COVARIATES).isEmpty()) {
      return Optional.of("needs --covariates");
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Descriptor<?> that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  private List<Object> values() {
    return List.of(
        id,
        takes,
        description,
        citation,
        options.stream().map(Option::name).toList(),
        traits,
        designs);
  }
}
