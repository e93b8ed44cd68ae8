package org.unseen.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The immutable settings of an analysis: {@code Options.defaults().with(Options.LEVEL, 0.9)}. The
 * options of particular methods are in {@link MethodOptions}, and a plug-in declares its own.
 */
public final class Options {
  /** Which likelihood gives a model's estimate. */
  public enum LikelihoodType {
    /** The full likelihood, over real N. */
    FULL,
    /** The likelihood of what was recorded about those seen, with N = n/p. */
    CONDITIONAL,
    /** The full likelihood, over whole N. */
    INTEGER
  }

  /** Which information matrix gives a model's standard errors. */
  public enum InformationType {
    /** Fisher's information, or the observed one where a model cannot give it. */
    EXPECTED,
    /** Minus the Hessian. */
    OBSERVED,
    /** The mean outer product of the scores. */
    SCORE
  }

  /** Which limits an interval has. */
  public enum Sides {
    /** Both, with half of the error on each side. */
    BOTH,
    /** A lower limit only. */
    LOWER,
    /** An upper limit only; the interval starts at the number seen. */
    UPPER
  }

  /**
   * Whether the recommended interval allows for misses on real data.
   *
   * @since 0.3
   */
  public enum AllowanceType {
    /** It does, by the amount that was measured for the kind of study. */
    USUAL,
    /** It is the interval that the method gives. */
    NONE
  }

  /** Among the {@link #METHODS}, every one that suits the data. */
  public static final String ALL = "all";

  /** Among the {@link #METHODS} and in a study's results, the recommended answer. */
  public static final String RECOMMENDED = "recommended";

  /**
   * Method ids, {@link #ALL} or {@link #RECOMMENDED}. By default a short list that suits the data.
   */
  public static final Option<List<String>> METHODS =
      Option.names("method", "Method ids, all or recommended; by default a short list");

  /**
   * The id of the kind of study. By default the source or the data show it.
   *
   * @since 0.2
   */
  public static final Option<String> DESIGN =
      Option.string("design", "The kind of study, which 'unseen methods' lists");

  /** Interval types. By default {@code lr} for models and {@code chao} for estimators. */
  public static final Option<List<String>> INTERVALS =
      Option.names("interval", "Types of interval, which 'unseen methods' lists");

  /** The confidence level. */
  public static final Option<Double> LEVEL =
      Option.number("level", "The confidence level", 0.95, 0, 1);

  /** Two-sided or one-sided intervals. */
  public static final Option<Sides> SIDES =
      Option.choice("sides", "The limits of each interval", Sides.BOTH);

  /**
   * The allowance in the recommended interval. A study of simulated data has none unless it is set.
   *
   * @since 0.3
   */
  public static final Option<AllowanceType> ALLOWANCE =
      Option.choice(
          "allowance",
          "Whether the recommended interval allows for misses on real data",
          AllowanceType.USUAL);

  /** The likelihood that gives a model's estimate. */
  public static final Option<LikelihoodType> LIKELIHOOD =
      Option.choice("likelihood", "The likelihood to maximise", LikelihoodType.FULL);

  /** The information behind a model's standard errors. */
  public static final Option<InformationType> INFORMATION =
      Option.choice(
          "information", "The information behind standard errors", InformationType.EXPECTED);

  /** The number of bootstrap replicates. */
  public static final Option<Integer> REPLICATES =
      Option.integer("replicates", "Bootstrap replicates", 1000, 20, 10_000_000);

  /** The seed of all random draws. */
  public static final Option<Long> SEED =
      Option.of("seed", "The seed of all random draws", 1L, Long::valueOf, "a whole number");

  /** The number of threads, which never changes a result. */
  public static final Option<Integer> THREADS =
      Option.integer(
          "threads",
          "Threads to use; one for each core by default",
          Runtime.getRuntime().availableProcessors(),
          1,
          1024);

  /** Whether results carry the curves that figures show, such as the profile likelihood. */
  public static final Option<Boolean> CURVES =
      Option.flag("curves", "Keep the curves that figures show");

  /**
   * Whether pages for people show all that there is. JSON and CSV always do.
   *
   * @since 0.2
   */
  public static final Option<Boolean> DETAIL =
      Option.flag("detail", "Show every group, method, parameter and test");

  /**
   * Whether the report is only for the text without {@link #DETAIL}. That lists the first few of
   * many groups, so the others are left with no results and no warnings, unless they are sessions
   * or are added up. Leave it unset for any other format.
   *
   * @since 0.3
   */
  public static final Option<Boolean> OUTLINE =
      Option.flag("outline", "Of many groups, estimate only those that the text lists");

  private static final Options DEFAULTS = new Options(Map.of(), Progress.NONE, null);

  /** A value as text, and as an object where it was set through its option. */
  private record Setting(String text, @Nullable Option<?> option, @Nullable Object value) {}

  private final Map<String, Setting> settings;
  private final Progress progress;
  private final System.@Nullable Logger logger;

  private Options(
      Map<String, Setting> settings, Progress progress, System.@Nullable Logger logger) {
    this.logger = logger;
    this.settings = settings;
    this.progress = progress;
  }

  /** Returns the options that steer an analysis, with the {@link MethodOptions}. */
  public static List<Option<?>> ofAnalysis() {
    List<Option<?>> all =
        new ArrayList<>(
            List.of(DESIGN, METHODS, INTERVALS, LEVEL, SIDES, ALLOWANCE, LIKELIHOOD, INFORMATION));
    all.addAll(MethodOptions.all());
    all.addAll(List.of(REPLICATES, SEED, THREADS));
    return List.copyOf(all);
  }

  /** Returns the options with nothing set. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Returns a copy with one option set.
   *
   * @throws InputException if the value is out of the option's range
   */
  public <T> Options with(Option<T> option, T value) {
    return with(option.name(), new Setting(Option.text(value), option, option.checked(value)));
  }

  private Options with(String name, Setting setting) {
    Map<String, Setting> copy = new HashMap<>(settings);
    copy.put(name, setting);
    return new Options(copy, progress, logger);
  }

  /**
   * Returns a copy with one option set by name. The text is checked when the option is read, and
   * the name when an analysis begins.
   */
  public Options withText(String name, String text) {
    return with(name, new Setting(text, null, null));
  }

  /** Returns a copy in which all that is set in other options, and their listeners, takes over. */
  public Options with(Options overrides) {
    Map<String, Setting> copy = new HashMap<>(settings);
    copy.putAll(overrides.settings);
    return new Options(copy, overrides.progress, overrides.logger);
  }

  /**
   * Returns a copy in which an option is not set.
   *
   * @since 0.2
   */
  public Options without(Option<?> option) {
    Map<String, Setting> copy = new HashMap<>(settings);
    copy.remove(option.name());
    return new Options(copy, progress, logger);
  }

  /** Returns a copy that reports the progress of long runs. */
  public Options withProgress(Progress listener) {
    return new Options(settings, listener, logger);
  }

  /**
   * Returns a copy that logs the starts, fallbacks and failures of each fit at the level DEBUG, or
   * with null logs nothing.
   *
   * @since 0.2
   */
  public Options withLogger(System.@Nullable Logger target) {
    return new Options(settings, progress, target);
  }

  /**
   * Returns the logger, if one was set.
   *
   * @since 0.2
   */
  public Optional<System.Logger> logger() {
    return Optional.ofNullable(logger);
  }

  /**
   * Returns the names that were set as text, which only their readers can check.
   *
   * @since 0.2
   */
  public List<String> namesSetAsText() {
    return settings.entrySet().stream()
        .filter(entry -> entry.getValue().option == null)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /**
   * Returns an option's value, or its default.
   *
   * @throws InputException if it was set to text that is not a good value
   */
  @SuppressWarnings("unchecked") // The value was stored through this same Option<T>.
  public <T> T get(Option<T> option) {
    Setting setting = settings.get(option.name());
    if (setting == null) {
      return option.fallback();
    }
    return option.equals(setting.option) && setting.value != null
        ? (T) setting.value
        : option.parse(setting.text);
  }

  /** Tells whether an option was set. */
  public boolean has(Option<?> option) {
    return settings.containsKey(option.name());
  }

  /** Returns the options that were set, by name, as a user would type them. */
  public SortedMap<String, String> asText() {
    SortedMap<String, String> text = new TreeMap<>();
    settings.forEach((name, setting) -> text.put(name, setting.text));
    return Collections.unmodifiableSortedMap(text);
  }

  /** Returns the listener for long runs. */
  public Progress progress() {
    return progress;
  }

  /** Compares the settings, and not the listeners. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that && asText().equals(that.asText());
  }

  @Override
  public int hashCode() {
    return asText().hashCode();
  }
}
