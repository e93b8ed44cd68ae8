package org.unseen.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unseen.application.Inspection;
import org.unseen.core.Catalogue;
import org.unseen.core.MethodOptions;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.spi.Descriptor;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.inference.Analyser;
import org.unseen.web.Field.Choice;
import org.unseen.web.Field.Group;
import org.unseen.web.Field.Kind;

/** The methods and the options of an analysis that suit some data, as their descriptors say. */
final class AnalysisFields {
  // Groups are alike in what suits them, so a long list of them need not all be asked.
  private static final int GROUPS_ASKED = 20;
  private static final List<Option<?>> OF_MODELS =
      List.of(
          MethodOptions.COVARIATES,
          MethodOptions.ABUNDANCE,
          MethodOptions.STRATA,
          MethodOptions.EFFECTS,
          MethodOptions.TOTAL);
  private static final List<Option<?>> OF_INTERVALS =
      List.of(Options.LEVEL, Options.SIDES, Options.ALLOWANCE, Options.INTERVALS);

  // The others are detected or chosen where they are not set.
  private static final List<Option<?>> WITH_DEFAULTS =
      List.of(Options.SIDES, Options.ALLOWANCE, Options.REPLICATES, Options.SEED);

  private final Catalogue catalogue;
  private final Inspection found;
  private final Options options;
  private final ColumnChoices columns;
  private final List<Descriptor<?>> suited = new ArrayList<>();
  private final Set<String> usual = new HashSet<>();
  private final List<Option<?>> ofDesign;

  AnalysisFields(Catalogue catalogue, Inspection found, Options options) {
    this.catalogue = catalogue;
    this.found = found;
    this.options = options;
    columns = new ColumnChoices(found);
    ofDesign =
        catalogue.designs().stream()
            .filter(design -> found.design().filter(design.descriptor()::equals).isPresent())
            .flatMap(design -> design.options().stream())
            .toList();
    found.input().ifPresent(this::ask);
  }

  // A method that is named must suit every group.
  private void ask(Input input) {
    Analyser analyser = Analyser.of(catalogue, options);
    suited.addAll(analyser.methods(input, input.groups().get(0)));
    for (Input.Group group : input.groups().stream().limit(GROUPS_ASKED).toList()) {
      List<String> own = analyser.methods(input, group).stream().map(Descriptor::id).toList();
      suited.removeIf(method -> !own.contains(method.id()));
      analyser.defaults(input, group).forEach(method -> usual.add(method.id()));
    }
  }

  /**
   * Returns the fields.
   *
   * @param manySites whether the design can have one fit of many sites
   * @param wanted the names of options that are set or that a message names, which always have one
   */
  List<Field> fields(boolean manySites, Set<String> wanted) {
    List<String> named = options.get(Options.METHODS);
    boolean defaults = named.isEmpty() || named.contains(Options.RECOMMENDED);
    List<Descriptor<?>> running =
        suited.stream()
            .filter(
                method ->
                    named.contains(method.id())
                        || named.contains(Options.ALL)
                        || (defaults && usual.contains(method.id())))
            .toList();
    List<Option<?>> offered = new ArrayList<>(OF_INTERVALS);
    offered.add(Options.METHODS);
    // Covariates change which methods run, so they are offered if any that suits can take them.
    OF_MODELS.stream()
        .filter(
            option ->
                suited.stream().anyMatch(method -> method.options().contains(option))
                    || (option.equals(MethodOptions.ABUNDANCE) && manySites)
                    || (option.equals(MethodOptions.TOTAL) && additive()))
        .forEach(offered::add);
    offered.addAll(ofDesign);
    running.forEach(method -> offered.addAll(method.options()));
    if (running.stream().anyMatch(this::model)) {
      offered.addAll(List.of(Options.LIKELIHOOD, Options.INFORMATION));
    }
    catalogue.intervals().stream()
        .map(IntervalMethod::descriptor)
        .filter(type -> options.get(Options.INTERVALS).contains(type.id()))
        .forEach(type -> offered.addAll(type.options()));
    offered.addAll(List.of(Options.REPLICATES, Options.SEED, Options.DETAIL));
    Stream.concat(Options.ofAnalysis().stream(), catalogue.options().stream())
        .filter(option -> wanted.contains(option.name()) && !option.equals(Options.DESIGN))
        .forEach(offered::add);
    Set<String> met = new HashSet<>();
    return offered.stream()
        .filter(option -> met.add(option.name()))
        .map(this::field)
        .filter(
            field ->
                (field.kind() != Kind.ONE && field.kind() != Kind.MANY)
                    || !field.choices().isEmpty()
                    || options.asText().containsKey(field.name()))
        .toList();
  }

  private boolean additive() {
    return found.input().filter(input -> input.groups().size() > 1).isPresent()
        && catalogue.designs().stream()
            .anyMatch(
                design ->
                    design.additive()
                        && found.design().filter(design.descriptor()::equals).isPresent());
  }

  private boolean model(Descriptor<?> method) {
    return catalogue.find(method.id()).filter(each -> !(each instanceof Estimator)).isPresent();
  }

  private Field field(Option<?> option) {
    Group group =
        OF_MODELS.contains(option) || ofDesign.contains(option)
            ? Group.MODEL
            : OF_INTERVALS.contains(option) ? Group.INTERVAL : Group.TUNING;
    if (option.equals(Options.METHODS)) {
      return new Field(
          option.name(),
          "With none ticked, the usual ones run. Ticking another never changes the recommended answer.",
          Group.METHODS,
          Kind.MANY,
          methods());
    }
    if (option.equals(Options.INTERVALS)) {
      return new Field(
          option.name(),
          "With none ticked, each method gives its own.",
          Group.TUNING,
          Kind.MANY,
          catalogue.intervals().stream()
              .map(type -> choice(type.descriptor(), "All the types"))
              .toList());
    }
    if (option.equals(Options.DETAIL)) {
      return new Field(
          option.name(),
          "Give each group a section with its figures, tests and notes, and show every row of a long table.",
          Group.REPORT,
          Kind.TICK,
          List.of());
    }
    if (option.equals(Options.LEVEL)) {
      return new Field(
          option.name(),
          "In per cent",
          group,
          Kind.PERCENT,
          List.of(),
          Option.text(option.fallback()));
    }
    if (option.equals(MethodOptions.COVARIATES) || option.equals(MethodOptions.ABUNDANCE)) {
      return Fields.of(option, group, Kind.MANY, withPairs(option));
    }
    if (option.equals(MethodOptions.STRATA)) {
      return new Field(option.name(), option.description(), group, Kind.MANY, columns.labels());
    }
    if (option.equals(MethodOptions.EFFECTS)) {
      return Fields.of(option, group, Kind.MANY, List.of("time", "behaviour"));
    }
    if (option.equals(MethodOptions.INTERACTIONS) && !columns.pairsOfLists().isEmpty()) {
      return Fields.of(
          option,
          group,
          Kind.MANY,
          Stream.concat(Stream.of("none"), columns.pairsOfLists().stream()).toList());
    }
    Field plain = Fields.plain(option, group);
    return WITH_DEFAULTS.contains(option) ? plain.unset(Option.text(option.fallback())) : plain;
  }

  // Two covariates that are ticked can also interact.
  private List<String> withPairs(Option<?> option) {
    boolean ofSites = option.equals(MethodOptions.ABUNDANCE);
    List<String> all = ofSites ? columns.ofSites() : columns.ofDetection();
    List<String> set = options.get(ofSites ? MethodOptions.ABUNDANCE : MethodOptions.COVARIATES);
    return Stream.concat(
            all.stream(), ColumnChoices.pairs(all.stream().filter(set::contains).toList()).stream())
        .toList();
  }

  private List<Choice> methods() {
    if (suited.isEmpty()) {
      return List.of();
    }
    List<Choice> choices =
        new ArrayList<>(
            List.of(
                new Choice(Options.RECOMMENDED, "The recommended answer", ""),
                new Choice(Options.ALL, "Every method that can run on these data", "")));
    Map<Boolean, List<Descriptor<?>>> byUse =
        suited.stream().collect(Collectors.partitioningBy(method -> usual.contains(method.id())));
    byUse
        .getOrDefault(true, List.of())
        .forEach(method -> choices.add(choice(method, "The usual methods")));
    List<Descriptor<?>> others = byUse.getOrDefault(false, List.of());
    others.stream()
        .filter(this::model)
        .forEach(method -> choices.add(choice(method, "Other likelihood models")));
    // The average of the models is the one method that the catalogue does not hold.
    Analyser.of(catalogue, options).methods().stream()
        .filter(method -> catalogue.find(method.id()).isEmpty())
        .filter(average -> suited.stream().filter(this::model).count() > 1)
        .forEach(average -> choices.add(choice(average, "Other likelihood models")));
    others.stream()
        .filter(method -> !model(method))
        .forEach(method -> choices.add(choice(method, "Other estimators")));
    return choices;
  }

  private static Choice choice(Descriptor<?> method, String heading) {
    return new Choice(method.id(), method.id() + ": " + method.description(), heading);
  }
}
