package org.unseen.inference.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;
import org.unseen.core.MethodOptions;
import org.unseen.core.Options;
import org.unseen.core.Progress;
import org.unseen.core.Version;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.numeric.Replicates;
import org.unseen.core.option.Shortlist;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Report;
import org.unseen.core.result.Supplement;
import org.unseen.core.spi.Descriptor;
import org.unseen.inference.open.OpenAnswer;

/** The analyses of all the groups of a source, with their comparison and any total. */
public final class ReportRun {
  // From this many groups, threads share out the groups and not each one's replicates.
  private static final int MANY = 8;

  private static final Set<ColumnRole> OF_PASSES =
      Set.of(ColumnRole.CATCH, ColumnRole.PASS, ColumnRole.EFFORT);

  private ReportRun() {}

  /** Returns the report, which records the options as given. */
  public static Report of(
      Catalogue catalogue, Input input, Options given, Options designed, List<String> doubts) {
    Options options =
        outlined(
            input,
            splitByStrata(input, designed)
                ? asTotal(input, designed)
                : ofSessions(input, designed));
    List<String> named = options.get(Options.METHODS);
    // A model of an open population spans the sessions.
    boolean open =
        !named.isEmpty()
            && named.stream()
                .allMatch(
                    id ->
                        catalogue
                            .find(id)
                            .filter(method -> method.descriptor().has(Descriptor.Trait.OPEN))
                            .isPresent());
    List<Input.Group> groups = open ? SessionSeries.joined(input.groups()) : input.groups();
    boolean sessions = groups.stream().anyMatch(group -> group.session() != null);
    if (sessions && GroupTotal.wanted(options)) {
      throw new InputException(
          "Sessions share individuals, so their numbers do not add up. Leave out --total, or give --sessions none.");
    }
    IntPredicate listed =
        k -> !options.get(Options.OUTLINE) || k < Shortlist.ROWS || pooled(groups.get(k));

    // The pooled answer is set beside those of its parts, and a shared fit beside those of its
    // sites.
    boolean anyPooled = groups.stream().anyMatch(ReportRun::pooled);
    Options own =
        groups.size() < MANY
            ? options
            : options.with(Options.THREADS, 1).withProgress(Progress.NONE);
    Function<Integer, Analysis> analyse =
        k ->
            listed.test(k)
                ? AnalysisRun.of(catalogue, own, groups.get(k), doubts)
                : AnalysisRun.unlisted(
                    catalogue, own, groups.get(k), anyPooled || SharedFits.takes(groups.get(k)));
    List<Integer> indices = IntStream.range(0, groups.size()).boxed().toList();
    List<Analysis> analyses =
        new ArrayList<>(
            groups.size() < MANY
                ? indices.stream().map(analyse).toList()
                : Replicates.each("groups", indices, options, analyse));
    List<Analysis> parts =
        analyses.stream().filter(analysis -> !Input.Group.POOLED.equals(analysis.group())).toList();
    Supplement comparison = Supplement.NONE;
    if (sessions) {
      comparison =
          OneSided.limits(
              SessionSeries.of(catalogue, groups, analyses, OneSided.twoSided(options)), options);
    } else if (parts.size() > 1 && parts.stream().map(Analysis::design).distinct().count() == 1) {
      comparison =
          OneSided.limits(
              DesignedData.design(catalogue, parts.get(0))
                  .compare(parts, OneSided.twoSided(options)),
              options);
    }
    if (parts.size() > 1 && !DesignedData.design(catalogue, parts.get(0)).additive()) {
      analyses.replaceAll(
          analysis ->
              Input.Group.POOLED.equals(analysis.group())
                  ? PooledExcess.noted(analysis, parts)
                  : analysis);
    }
    if (named.isEmpty() || named.contains(Options.ALL)) {
      analyses = SharedFits.added(catalogue, groups, analyses, options.without(Options.METHODS));
    }
    if (GroupTotal.wanted(options) && groups.get(0).name() != null) {
      analyses.add(GroupTotal.of(catalogue, parts, options));
    }
    for (int k = 0; k < groups.size(); k++) {
      if (!listed.test(k)) {
        Analysis partial = analyses.get(k);
        analyses.set(k, AnalysisRun.blank(partial.group(), partial.data(), partial.design()));
      }
    }
    return new Report(Version.current(), input, given, analyses, comparison);
  }

  private static boolean pooled(Input.Group group) {
    return Input.Group.POOLED.equals(group.name());
  }

  // A total and a series of sessions draw on all that is known of every group.
  private static Options outlined(Input input, Options options) {
    return Shortlist.cuts(input.groups().size(), Shortlist.ROWS)
            && !options.get(Options.DETAIL)
            && !GroupTotal.wanted(options)
            && input.groups().stream().allMatch(group -> group.session() == null)
        ? options
        : options.without(Options.OUTLINE);
  }

  // Each session gets a closed estimate, so that all are of one quantity.
  private static Options ofSessions(Input input, Options options) {
    return input.groups().get(0).session() == null || options.has(OpenAnswer.CLOSED)
        ? options
        : options.with(OpenAnswer.CLOSED, true);
  }

  // The strata of a removal table are read as groups, which share no fit and add up.
  private static boolean splitByStrata(Input input, Options options) {
    Predicate<String> named = options.get(MethodOptions.STRATA)::equalsIgnoreCase;
    return options.has(MethodOptions.STRATA)
        && input.columns().stream()
            .filter(column -> !OF_PASSES.contains(column.role()))
            .map(Input.Column::name)
            .anyMatch(named)
        && input.groups().stream()
            .anyMatch(group -> group.data() instanceof Histories passes && passes.removal())
        && input.groups().stream()
            .allMatch(
                group ->
                    group.name() != null
                        && group.data().covariates().names().stream().noneMatch(named));
  }

  // The name of a group joins its labels with commas. Years or species must not be added up
  // unasked.
  private static Options asTotal(Input input, Options options) {
    String strata = options.get(MethodOptions.STRATA);
    if (!options.has(MethodOptions.TOTAL)
        && (!options.asText().getOrDefault("by", strata).equalsIgnoreCase(strata)
            || input.groups().stream()
                .anyMatch(group -> String.valueOf(group.name()).contains(", ")))) {
      throw new InputException(
          "The groups differ in more than '"
              + strata
              + "', so --strata would add up years or species too. Keep one of them with --where, or give --total sum to add up every group.");
    }
    return options
        .without(MethodOptions.STRATA)
        .with(MethodOptions.TOTAL, options.get(MethodOptions.TOTAL));
  }
}
