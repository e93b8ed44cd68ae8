package org.unseen.io.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Distances;
import org.unseen.core.literature.Citations;
import org.unseen.core.literature.MethodNames;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Interval;
import org.unseen.core.result.MethodResult;
import org.unseen.core.result.Report;
import org.unseen.core.result.Status;
import org.unseen.core.result.Study;
import org.unseen.core.result.TestResult;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.core.spi.Method;
import org.unseen.io.document.GroupSummary;
import org.unseen.io.document.IntervalNames;
import org.unseen.io.document.Numerals;

/** A paragraph on the methods that were run, with numbered references, to paste into a paper. */
final class MethodsText {
  private final Catalogue catalogue;
  private final List<String> references = new ArrayList<>();

  MethodsText(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void write(HtmlPage page, Report report) {
    List<MethodResult> results =
        report.analyses().stream().flatMap(analysis -> analysis.results().stream()).toList();
    List<String> sentences =
        new ArrayList<>(List.of("The data were analysed with Unseen " + report.version() + "."));
    sentences.addAll(ChoicesText.ofData(report));
    List<String> densities =
        results.stream()
            .flatMap(result -> result.density().stream())
            .map(row -> row.interval().type())
            .distinct()
            .toList();
    Set<String> chosen = new LinkedHashSet<>();
    report
        .analyses()
        .forEach(
            analysis ->
                Optional.ofNullable(analysis.recommended())
                    .ifPresent(answer -> chosen.add(answer.method())));
    Map<Boolean, List<Descriptor<?>>> methods =
        results.stream()
            .filter(result -> result.estimate().status() != Status.NOT_ESTIMABLE)
            .<Descriptor<?>>map(MethodResult::descriptor)
            .collect(
                Collectors.toMap(
                    Descriptor::id, method -> method, (first, same) -> first, LinkedHashMap::new))
            .values()
            .stream()
            .collect(Collectors.partitioningBy(method -> chosen.contains(method.id())));
    sentence(sentences, "The reported estimate comes from ", methods.getOrDefault(true, List.of()));
    String level = Numerals.percent(report.options().get(Options.LEVEL));
    List<String> answered =
        report.analyses().stream()
            .flatMap(analysis -> Stream.ofNullable(analysis.recommended()))
            .map(answer -> IntervalNames.of(answer.modelInterval().type()))
            .distinct()
            .toList();
    if (report.analyses().stream()
        .anyMatch(analysis -> analysis.results().stream().anyMatch(analysis::unsuitable))) {
      sentences.add(
          "Tests of closure and of survival both rejected at the 1% level, so it is the superpopulation of an open population, with constant survival and with any effects of time and of the individual on capture chosen by AICc.");
    }
    if (GroupSummary.sessions(report)) {
      sentences.add(
          "Each session was analysed alone. Survival between sessions comes from the Jolly-Seber model"
              + catalogue.methods().stream()
                  .map(Method::descriptor)
                  .filter(method -> method.has(Descriptor.Trait.OPEN))
                  .limit(1)
                  .map(method -> cite(method.citation()))
                  .collect(Collectors.joining())
              + ", with each session as one occasion.");
    }
    if (!answered.isEmpty()) {
      sentences.add("It is given with its " + level + " " + String.join(" or ", answered) + ".");
      sentences.addAll(ChoicesText.ofAllowance(report));
    }
    if (methods.getOrDefault(true, List.of()).stream()
        .anyMatch(method -> method.has(Descriptor.Trait.UNPUBLISHED))) {
      sentences.add(
          "The rule is Unseen's own and is unpublished: it builds on the work cited, and the manual of Unseen gives its priors.");
    }
    sentence(
        sentences,
        chosen.isEmpty() ? "Estimates come from " : "It was compared with ",
        methods.getOrDefault(false, List.of()));

    intervals(
        sentences,
        results.stream()
            .filter(result -> !chosen.contains(result.method()))
            // The tables give density, whose intervals have a sentence below.
            .filter(result -> densities.isEmpty() || report.options().has(Options.INTERVALS))
            .flatMap(result -> result.intervals().stream())
            .map(Interval::type),
        (chosen.isEmpty() ? "Each" : "Each of those") + " has a " + level + " ",
        densities.isEmpty()
            ? ""
            : ", for the " + report.analyses().get(0).design().size().toLowerCase(Locale.ROOT));
    List<String> tables =
        report.analyses().stream()
            .flatMap(analysis -> analysis.tables().stream())
            .map(
                table ->
                    Character.toLowerCase(table.title().charAt(0)) + table.title().substring(1))
            .distinct()
            .toList();
    if (!tables.isEmpty()) {
      sentences.add("We also report " + listed(tables, "and") + ".");
    }
    results.stream()
        .flatMap(result -> result.estimate().effect(Effect.Kind.COVARIATES).stream())
        .findFirst()
        .ifPresent(
            effect -> sentences.add("The regressions had terms for " + effect.terms() + "."));
    if (results.stream()
        .flatMap(result -> result.estimate().details().stream())
        .anyMatch(detail -> detail.name().equals("imputations"))) {
      sentences.add(
          "Missing covariates were taken to be missing at random and imputed, and the intervals include the variance between imputations"
              + cite(Citations.RUBIN)
              + ".");
    }
    if (report.analyses().get(0).data() instanceof SpatialCaptures spatial) {
      sentences.add(
          "Density comes from spatial capture-recapture with "
              + (spatial.layout().detector().holds()
                  ? "multi-catch traps"
                  : Option.text(spatial.layout().detector()) + " detectors")
              + ", by the likelihood given capture. Its variance takes the number caught as Poisson, and includes the error in the detection function.");
    } else if (results.stream().anyMatch(result -> result.model() != null)) {
      sentences.add(
          "Models were fitted by maximum likelihood ("
              + Option.text(report.options().get(Options.LIKELIHOOD))
              + ", where they have one) and weighed by AICc.");
    }
    if (!densities.isEmpty() && report.analyses().get(0).data() instanceof Distances) {
      sentences.add(
          "A model's density comes from its conditional fit. The variance of density comes from the spread among transects, the detection function and any divisors.");
    }
    if (!densities.isEmpty()) {
      sentences.add(
          "Densities have " + level + " " + String.join(" or ", densities) + " intervals.");
    }
    List<String> tests =
        report.analyses().stream()
            .flatMap(analysis -> analysis.tests().stream())
            .map(TestResult::test)
            .distinct()
            .toList();
    if (!tests.isEmpty()) {
      sentences.add(
          "Assumptions were checked at the 5% level by tests of "
              + listed(tests, "and")
                  .replace('-', ' ')
                  .replace("cramer von mises", "Cramér-von Mises")
              + ".");
    }
    finish(page, sentences);
  }

  void write(HtmlPage page, Study study) {
    List<Study.Performance> results =
        study.cells().stream().flatMap(cell -> cell.results().stream()).toList();
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "Data were simulated and analysed with Unseen "
                    + study.version()
                    + ", with an independent random stream for each data set."));
    sentence(
        sentences,
        "The methods were ",
        results.stream()
            .map(Study.Performance::method)
            .distinct()
            .flatMap(id -> catalogue.find(id).stream())
            .<Descriptor<?>>map(Method::descriptor)
            .toList());
    if (results.stream().anyMatch(result -> result.method().equals(Options.RECOMMENDED))) {
      sentences.add("The rows named recommended follow the answer that Unseen gives by default.");
    }
    intervals(
        sentences,
        results.stream().flatMap(result -> result.intervals().stream()).map(Study.Coverage::type),
        "Each interval was a ",
        "");
    sentences.add(
        "They were judged by coverage and by the interval score"
            + cite(
                "Gneiting, T. and Raftery, A. E. (2007). Strictly proper scoring rules, prediction, and estimation. Journal of the American Statistical Association 102, 359-378.")
            + ".");
    finish(page, sentences);
  }

  private void intervals(
      List<String> sentences, Stream<String> types, String opening, String closing) {
    Set<String> used = types.collect(Collectors.toSet());
    List<String> names =
        catalogue.intervals().stream()
            .map(IntervalMethod::descriptor)
            .filter(type -> used.contains(type.id()))
            .map(type -> IntervalNames.of(type.id()) + cite(type.citation()))
            .toList();
    if (!names.isEmpty()) {
      sentences.add(opening + listed(names, "or") + closing + ".");
    }
  }

  private void sentence(List<String> sentences, String opening, List<Descriptor<?>> items) {
    List<String> names = new ArrayList<>();
    for (Descriptor<?> item : items) {
      names.add(MethodNames.of(item) + cite(item.citation()));
    }
    if (!names.isEmpty()) {
      sentences.add(opening + listed(names, "and") + ".");
    }
  }

  private static String listed(List<String> names, String word) {
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last))
        + (last == 0 ? "" : " " + word + " ")
        + names.get(last);
  }

  private String cite(String reference) {
    if (!reference.isEmpty() && !references.contains(reference)) {
      references.add(reference);
    }
    return reference.isEmpty() ? "" : " [" + (references.indexOf(reference) + 1) + "]";
  }

  private void finish(HtmlPage page, List<String> sentences) {
    page.section("Methods").paragraph(String.join(" ", sentences));
    references.forEach(page::numbered);
  }
}
