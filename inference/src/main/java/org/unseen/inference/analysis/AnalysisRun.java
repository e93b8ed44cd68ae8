package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.data.Input;
import org.unseen.core.numeric.Interrupts;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Estimate;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Recommendation;
import org.unseen.core.result.Supplement;
import org.unseen.core.result.TestResult;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.Estimation;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.engine.FitLog;
import org.unseen.inference.fit.Estimations;
import org.unseen.inference.missing.Imputation;

/**
 * One analysis from start to end. Its design decides all that differs between kinds of study.
 *
 * @param <D> the type of data that the design takes
 */
public final class AnalysisRun<D extends Data> implements Candidates {
  // An answer is called loose from this ratio of its limits.
  private static final double LOOSE = 1.75;

  private final Catalogue catalogue;
  private final Options options;
  private final Data data;
  private final DesignedData<D> study;
  private final Selection selection;
  private final Optional<Imputation> gaps;
  private final List<TestResult> tests = new ArrayList<>();
  private final List<MethodRun> runs = new ArrayList<>();

  private AnalysisRun(
      Catalogue catalogue, Options options, Data given, Data data, DesignedData<D> study) {
    gaps = Imputation.of(given, options);
    this.catalogue = catalogue;
    this.options = options;
    this.data = data;
    this.study = study;
    selection = Selection.of(catalogue, study, data, options);
  }

  /**
   * Returns the estimates of one data set, without the design's supplement.
   *
   * @throws InputException if an option is bad, or a named design or method does not suit the data
   */
  public static Analysis of(Catalogue catalogue, Options options, Data data) {
    List<String> warnings = OptionChecks.check(catalogue, options);
    return start(catalogue, options, data).analyse(null, warnings);
  }

  /** Returns the whole analysis of one group of a source, with the warnings about its reading. */
  public static Analysis of(
      Catalogue catalogue, Options options, Input.Group group, List<String> doubts) {

    List<String> warnings = new ArrayList<>(doubts);
    warnings.addAll(OptionChecks.check(catalogue, options));
    return start(catalogue, options, group.data()).supplemented(group.name(), warnings);
  }

  /**
   * Returns the analysis of a group that no one will read: with its answer alone, or else with no
   * results. Options that do not suit it are refused all the same.
   */
  static Analysis unlisted(
      Catalogue catalogue, Options options, Input.Group group, boolean answered) {
    List<String> named = options.get(Options.METHODS);
    AnalysisRun<?> run =
        start(
            catalogue,
            named.isEmpty() ? options.with(Options.METHODS, List.of(Options.RECOMMENDED)) : options,
            group.data());
    return answered
        ? run.analyse(group.name(), List.of())
        : blank(group.name(), run.data, run.study.design().descriptor());
  }

  static Analysis blank(@Nullable String group, Data data, DesignDescriptor design) {
    return new Analysis(group, data, List.of(), List.of(), null, List.of(), design, List.of());
  }

  private static AnalysisRun<?> start(Catalogue catalogue, Options options, Data given) {
    Data data = Imputation.filled(given, options);
    return new AnalysisRun<>(
        catalogue, options, given, data, DesignedData.of(catalogue, data, options));
  }

  private Analysis supplemented(@Nullable String group, List<String> warnings) {
    Analysis plain = analyse(group, warnings);
    Supplement more =
        OneSided.limits(
            study.design().supplement(study.data(), plain, OneSided.twoSided(options)), options);
    return new Analysis(
        group,
        data,
        plain.tests(),
        plain.results(),
        plain.recommended(),
        plain.warnings(),
        plain.design(),
        Stream.concat(drawn() ? more.figures().stream() : Stream.empty(), plain.figures().stream())
            .toList(),
        Stream.concat(more.tables().stream(), plain.tables().stream()).toList());
  }

  // The figures of the data need no curves, so they are left out only where curves are declined.
  private boolean drawn() {
    return !options.has(Options.CURVES) || options.get(Options.CURVES);
  }

  private Analysis analyse(@Nullable String group, List<String> earlier) {
    StudyDesign<D> design = study.design();
    FitLog.of(options, study.id()).debug(() -> "analysing " + data.observed() + " seen");
    tests.addAll(design.tests(study.data()));
    selection.entries().forEach(entry -> runs.add(run(entry)));
    List<String> warnings = new ArrayList<>(earlier);
    gaps.ifPresent(found -> impute(found, warnings));
    runs.forEach(run -> tests.addAll(run.findings().tests()));
    Recommendation answer =
        selection.recommend()
            ? design
                .recommend(study.data(), this, options)
                .map(this::allowed)
                .map(this::candid)
                .map(found -> Discord.noted(found, usual(found), tests))
                .orElse(null)
            : null;
    List<MethodResult> results =
        new ArrayList<>(Ranking.weighted(runs.stream().map(MethodRun::result).toList()));
    if (answer != null) {
      results.replaceAll(result -> withInterval(result, answer));
    }
    if (selection.average()) {
      results.add(
          settled(
                  ModelAverage.DESCRIPTOR.withTraits(
                      Descriptor.Trait.HANDLES_LOSSES, Descriptor.Trait.HANDLES_EFFORT),
                  ModelAverage.of(results))
              .result());
    }
    Analysis draft =
        new Analysis(
            group, data, tests, results, answer, List.of(), design.descriptor(), List.of());
    results.replaceAll(result -> draft.unsuitable(result) ? unsuitable(result) : result);
    if (answer != null && !answer.caution().isEmpty()) {
      warnings.add(0, answer.caution());
    }
    warnings.addAll(OptionChecks.idle(catalogue, design, options, results, group != null));
    if (options.has(Options.ALLOWANCE)
        && options.get(Options.ALLOWANCE) == Options.AllowanceType.USUAL
        && (answer == null || study.allowance(options).isEmpty())) {
      warnings.add(
          answer == null
              ? "--allowance bears only on the recommended answer, so it had no effect."
              : "This kind of study has no allowance, so --allowance had no effect.");
    }
    warnings.addAll(design.warnings(study.data(), draft, options));

    return new Analysis(
        group,
        data,
        tests,
        results,
        answer,
        warnings,
        design.descriptor(),
        drawn() ? figures(draft) : List.of(),
        draft.ranked().stream()
            .limit(1)
            .flatMap(result -> run(result.method()).stream())
            .flatMap(run -> run.findings().tables().stream())
            .toList());
  }

  // Each random imputation is made once, and serves every method that reads the covariates.
  private void impute(Imputation found, List<String> warnings) {
    List<Selection.Entry> entries = selection.entries();
    Map<Integer, BetweenImputations> spreads = new TreeMap<>();
    for (int k = 0; k < entries.size(); k++) {
      if (Imputation.reads(runs.get(k).descriptor())
          && runs.get(k).estimate().status().hasEstimate()) {
        spreads.put(k, new BetweenImputations(runs.get(k), entries.get(k).options()));
      }
    }
    for (int draw = 0; !spreads.isEmpty() && draw < found.draws(); draw++) {
      Data other = found.drawn(draw);
      DesignedData<D> drawn =
          new DesignedData<>(study.design(), other.as(study.design().takes()).orElseThrow());
      spreads.forEach(
          (k, spread) -> {
            Selection.Entry entry = entries.get(k);
            Options own = entry.options().without(Options.INTERVALS);
            spread.add(run(new Selection.Entry(entry.method(), own, false), other, drawn));
          });
    }
    spreads.forEach(
        (k, spread) -> runs.set(k, spread.widened(entries.get(k).method(), found, catalogue)));
    if (!spreads.isEmpty()) {
      warnings.add(found.note());
    }
  }

  // The design's, and then those of the first fit that draws any.
  private List<Figure> figures(Analysis draft) {
    return Stream.concat(
            study.design().figures(study.data(), draft).stream(),
            draft.ranked().stream()
                .flatMap(result -> run(result.method()).stream())
                .map(run -> run.findings().figures())
                .filter(figures -> !figures.isEmpty())
                .limit(1)
                .flatMap(List::stream))
        .toList();
  }

  @Override
  public List<MethodResult> results() {
    return Ranking.weighted(
        IntStream.range(0, selection.entries().size())
            .filter(i -> selection.entries().get(i).candidate())
            .mapToObj(i -> runs.get(i).result())
            .toList());
  }

  // The design's own methods, which naming another never changes.
  private List<MethodResult> usual(Recommendation answer) {
    List<String> ids = study.design().defaults(study.data(), options);
    return runs.stream()
        .filter(
            run ->
                ids.contains(run.descriptor().id())
                    || answer.method().equals(run.descriptor().id()))
        .map(MethodRun::result)
        .toList();
  }

  @Override
  public Optional<MethodResult> fit(String id, Options own) {
    return catalogue
        .find(id)
        .filter(method -> method.descriptor().obstacle(data, own).isEmpty())
        .map(
            method -> {
              MethodRun fresh = run(new Selection.Entry(method, own, true));
              run(id)
                  .ifPresentOrElse(
                      earlier -> runs.set(runs.indexOf(earlier), fresh), () -> runs.add(fresh));
              return fresh.result();
            });
  }

  @Override
  public List<TestResult> tests() {
    return List.copyOf(tests);
  }

  @Override
  public Optional<Interval> interval(MethodResult result, List<String> types) {
    return run(result.method()).flatMap(run -> run.intervals().first(types));
  }

  private Optional<MethodRun> run(String method) {
    return runs.stream().filter(run -> run.descriptor().id().equals(method)).findFirst();
  }

  // Whatever goes wrong inside one method fails its own row and no other.
  private MethodRun run(Selection.Entry entry) {
    return run(entry, data, study);
  }

  private MethodRun run(Selection.Entry entry, Data sample, DesignedData<D> designed) {
    Descriptor<?> method = entry.method().descriptor();
    FitLog log = FitLog.of(options, method.id());
    Interrupts.check();
    try {
      log.debug(() -> "starting");
      MethodRun run =
          MethodRun.of(
              method,
              Estimations.of(entry.method(), sample, entry.options()),
              designed,
              catalogue,
              entry.options());
      log.debug(() -> run.estimate().toString());
      return run;
    } catch (CancellationException e) {
      throw e;
    } catch (InputException e) {
      if (!selection.everything()) {
        throw e;
      }
      return settled(method, Estimations.refusal(e));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      log.failure(e);
      return settled(
          method, Estimate.notEstimable("The method failed, which is a defect in it: " + e));
    }
  }

  private MethodRun settled(Descriptor<?> method, Estimate estimate) {
    return MethodRun.of(method, outcome(method.id(), data, estimate), study, catalogue, options);
  }

  // Repeating such an outcome takes the whole analysis again.
  private Estimation outcome(String id, Data sample, Estimate estimate) {
    Options inner = Replicates.inner(options).with(Options.INTERVALS, List.of());
    return new Estimations.Settled(
        sample,
        estimate,
        other -> outcome(id, other, of(catalogue, inner, other).result(id).estimate()));
  }

  private static MethodResult unsuitable(MethodResult result) {
    return new MethodResult(
        result.descriptor(),
        result
            .estimate()
            .withNote("Unsuitable: this method assumes a closed population, and this one was not."),
        result.intervals(),
        result.model(),
        result.derived(),
        result.curves());
  }

  // A design may build its answer an interval that no method gave.
  private static MethodResult withInterval(MethodResult result, Recommendation answer) {
    if (!result.method().equals(answer.method())
        || !answer.quantity().isSize()
        || result.intervals().isEmpty()
        || result.intervals().contains(answer.modelInterval())) {
      return result;
    }
    return new MethodResult(
        result.descriptor(),
        result.estimate(),
        Stream.concat(result.intervals().stream(), Stream.of(answer.modelInterval())).toList(),
        result.model(),
        result.derived(),
        result.curves());
  }

  private Recommendation allowed(Recommendation answer) {
    return study
        .allowance(options)
        .flatMap(
            allowance ->
                run(answer.method())
                    .map(
                        run ->
                            new Widening(allowance, options)
                                .of(
                                    answer,
                                    run.result(),
                                    run.estimation()::profile,
                                    data.observed())))
        .orElse(answer);
  }

  private Recommendation candid(Recommendation answer) {
    Interval interval = answer.interval();
    if (answer.estimate() == null
        || options.get(Options.SIDES) != Options.Sides.BOTH
        || interval.upper() < LOOSE * interval.lower()) {
      return answer;
    }
    String why =
        interval.bounded() && interval.lower() > 0
            ? String.format(
                Locale.ROOT,
                "the upper limit is %.1f times the lower",
                interval.upper() / interval.lower())
            : "they leave a limit open";
    return answer.saying(
        "",
        "These data cannot support a tight answer: "
            + why
            + ". Report the "
            + (answer.widened() ? "wider " : "")
            + "interval, and not the estimate alone.");
  }
}
