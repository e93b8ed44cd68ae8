package org.unseen.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.unseen.application.CommandLines;
import org.unseen.application.DataSource;
import org.unseen.application.Estimating;
import org.unseen.application.OptionParser;
import org.unseen.application.Simulating;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;

/** Starts the analyses and the plans that the page asks for. */
final class Work {
  static final String CV = "cv";
  static final String COVERAGE = "coverage";
  static final String GROUP = "like-group";

  private final Catalogue catalogue;
  private final Wording wording;
  private final Jobs jobs;

  Work(Catalogue catalogue, Wording wording, Jobs jobs) {
    this.catalogue = catalogue;
    this.wording = wording;
    this.jobs = jobs;
  }

  /** Starts an analysis, and returns the id of its job. */
  String estimate(Request request) {
    Options options =
        new OptionParser(catalogue).parse(request.options(), false).with(Options.CURVES, true);
    DataSource source = request.data().warning(request.changes());
    String command = command("estimate", request.arguments(), request.options(), false);
    return jobs.start(
        command,
        progress ->
            Result.of(
                new Estimating(catalogue).report(source, options.withProgress(progress)),
                catalogue,
                command,
                wording));
  }

  /** Starts a plan from a pilot or, with no files, from a population that the form describes. */
  String plan(Request request) {
    Map<String, String> form = new LinkedHashMap<>(request.options());
    Optional<String> group = Optional.ofNullable(form.remove(GROUP));
    boolean species = form.containsKey(COVERAGE);
    String aim = species ? COVERAGE : CV;
    String text = Objects.requireNonNullElse(form.remove(aim), "");
    double share = Option.number(aim, "", Double.NaN, 0, 1).parse(text);
    Options given = new OptionParser(catalogue).parse(form, true);
    Options options = species ? given.with(MethodOptions.COVERAGES, List.of(share)) : given;
    List<String> words = new ArrayList<>();
    Optional<DataSource> pilot =
        request.files().isEmpty()
            ? Optional.empty()
            : Optional.of(group.map(request.data()::only).orElse(request.data()));
    if (pilot.isPresent()) {
      words.addAll(List.of("--like", request.arguments().get(0)));
    }
    group.ifPresent(name -> words.addAll(List.of("--" + GROUP, name)));
    words.addAll(List.of("--" + aim, text));
    // The command line takes a pilot in one file only.
    boolean repeatable = pilot.isEmpty() || request.arguments().size() == 1;
    return jobs.start(
        repeatable ? command("plan", words, form, true) : "",
        progress ->
            Result.of(
                new Simulating(catalogue).plan(pilot, options.withProgress(progress), share),
                wording));
  }

  /** Returns the command that gives the same result. */
  static String command(
      String verb, List<String> first, Map<String, String> options, boolean scenario) {
    List<String> words = new ArrayList<>(List.of(verb));
    words.addAll(first);
    options.forEach((name, value) -> words.addAll(flag(name, value, scenario)));
    return CommandLines.of(words);
  }

  private static List<String> flag(String name, String value, boolean scenario) {
    if (name.equals(Options.DETAIL.name())) {
      return !scenario && Options.DETAIL.parse(value) ? List.of("--" + name) : List.of();
    }
    return OptionParser.flag(name, scenario)
        ? List.of("--" + name, value)
        : List.of("--option", name + "=" + value);
  }
}
