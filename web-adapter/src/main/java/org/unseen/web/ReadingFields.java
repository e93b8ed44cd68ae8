package org.unseen.web;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.application.Inspection;
import org.unseen.core.Catalogue;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Units;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.LayoutDescriptor;
import org.unseen.core.spi.StudyDesign;
import org.unseen.io.read.Outline;
import org.unseen.io.read.ReadOptions;
import org.unseen.io.read.Readers;
import org.unseen.web.Field.Choice;
import org.unseen.web.Field.Group;
import org.unseen.web.Field.Kind;

/** The roles, and the options of reading, that suit some data. */
final class ReadingFields {
  static final List<String> LENGTHS = List.of("m", "km", "cm", "mm", "ft", "yd", "mi", "nmi");
  static final List<String> AREAS = List.of("ha", "km2", "m2", "acre", "mi2", "nmi2");

  // Any layout takes these beside its own.
  private static final List<ColumnRole> DESCRIPTIVE =
      List.of(
          ColumnRole.SITE,
          ColumnRole.SESSION,
          ColumnRole.COVARIATE,
          ColumnRole.CATEGORY,
          ColumnRole.IGNORE);
  private static final List<Option<?>> IN_FRONT =
      List.of(
          ReadOptions.TRANSECT,
          ReadOptions.DISTANCE_UNIT,
          ReadOptions.EFFORT_UNIT,
          ReadOptions.AREA_UNIT);
  private static final List<Option<?>> OF_TRUNCATION =
      List.of(ReadOptions.TRUNCATE, ReadOptions.LEFT_TRUNCATE, ReadOptions.BINS);
  // These have controls of their own.
  private static final List<Option<?>> ELSEWHERE =
      List.of(
          ReadOptions.ROLES,
          ReadOptions.WHERE,
          ReadOptions.COLUMNS,
          ReadOptions.SHEET,
          ReadOptions.JOIN,
          ReadOptions.TRAPS,
          ReadOptions.HABITAT);

  private final Catalogue catalogue;
  private final Inspection found;
  private final Options options;
  private final List<LayoutDescriptor> layouts;

  ReadingFields(Catalogue catalogue, Inspection found, Options options) {
    this.catalogue = catalogue;
    this.found = found;
    this.options = options;
    String design = found.design().map(DesignDescriptor::id).orElse(options.get(Options.DESIGN));
    List<LayoutDescriptor> all = Readers.layouts(catalogue);
    // The layout that was read may hold a design that it does not list.
    String likeliest = found.outline().map(Outline::layout).orElse("");
    List<LayoutDescriptor> own =
        all.stream()
            .filter(
                layout ->
                    layout.designs().contains(design)
                        || (layout.id().equals(likeliest) && found.input().isPresent()))
            .toList();
    layouts =
        (own.isEmpty() ? all : own)
            .stream()
                .sorted(Comparator.comparing(layout -> !layout.id().equals(likeliest)))
                .toList();
  }

  /** Returns the roles that a table of this design can have, or all of them if that is unknown. */
  List<ColumnRole> roles() {
    return Stream.concat(slots(), DESCRIPTIVE.stream()).distinct().toList();
  }

  /** Tells whether a table of this design can hold many sites that share one fit. */
  boolean manySites() {
    return slots().anyMatch(ColumnRole.AREA::equals);
  }

  private Stream<ColumnRole> slots() {
    return layouts.stream()
        .flatMap(layout -> layout.slots().stream())
        .map(LayoutDescriptor.Slot::role);
  }

  /**
   * Returns the fields.
   *
   * @param wanted the names of options that are set or that a message names, which always have one
   */
  List<Field> fields(Set<String> wanted) {
    Map<String, String> taken = taken();
    Set<String> offered = new HashSet<>(wanted);
    Stream.of(
            found.outline().map(Outline::options).orElse(List.of()),
            List.of(
                ReadOptions.BY,
                ReadOptions.LAYOUT,
                ReadOptions.HEADER,
                ReadOptions.DECIMAL,
                ReadOptions.ENCODING))
        .flatMap(List::stream)
        .forEach(option -> offered.add(option.name()));
    Stream<Option<?>> ofReaders =
        catalogue.readers().stream()
            .flatMap(reader -> reader.options().stream())
            .filter(option -> found.outline().isEmpty() || wanted.contains(option.name()));
    return Stream.of(
            Stream.of(design()),
            ReadOptions.all().stream()
                .filter(option -> offered.contains(option.name()) && !ELSEWHERE.contains(option))
                .map(this::field),
            ofReaders.map(option -> Fields.plain(option, Group.READING)))
        .flatMap(fields -> fields)
        .map(field -> field.unset(taken.getOrDefault(field.name(), "")))
        .toList();
  }

  // What the reader made of the options that most need a check, unless the user set them.
  private Map<String, String> taken() {
    Map<String, String> taken = new HashMap<>();
    found.design().ifPresent(design -> taken.put(Options.DESIGN.name(), design.id()));
    found
        .input()
        .flatMap(input -> input.groups().get(0).data().as(Distances.class))
        .ifPresent(
            survey -> {
              Units units = survey.survey().units();
              taken.put(ReadOptions.TRANSECT.name(), Option.text(survey.transect()));
              taken.put(
                  ReadOptions.DISTANCE_UNIT.name(), units.stated() ? units.distance() : "unknown");
              taken.put(
                  ReadOptions.EFFORT_UNIT.name(), units.stated() ? units.effort() : "unknown");
              taken.put(ReadOptions.AREA_UNIT.name(), units.stated() ? units.area() : "unknown");
            });
    taken.keySet().removeAll(options.asText().keySet());
    return taken;
  }

  private Field design() {
    return new Field(
        Options.DESIGN.name(),
        "It decides the roles and the methods",
        Group.STUDY,
        Kind.ONE,
        catalogue.designs().stream()
            .map(StudyDesign::descriptor)
            .map(design -> new Choice(design.id(), design.id() + ": " + design.description(), ""))
            .toList());
  }

  private Field field(Option<?> option) {
    Group group =
        IN_FRONT.contains(option)
            ? Group.STUDY
            : OF_TRUNCATION.contains(option) ? Group.TRUNCATION : Group.READING;
    if (option.equals(ReadOptions.BY)) {
      return new Field(
          option.name(),
          option.description(),
          Group.ROWS,
          Kind.MANY,
          new ColumnChoices(found).labels());
    }
    if (option.equals(ReadOptions.LAYOUT)) {
      Map<String, Choice> choices = new LinkedHashMap<>();
      layouts.forEach(
          layout ->
              choices.putIfAbsent(
                  layout.id(),
                  new Choice(layout.id(), layout.id() + ": " + layout.description(), "")));
      return new Field(
          option.name(), option.description(), group, Kind.ONE, List.copyOf(choices.values()));
    }
    if (option.equals(ReadOptions.AREA_UNIT)) {
      return Fields.of(option, group, Kind.ONE, AREAS);
    }
    if (option.equals(ReadOptions.DISTANCE_UNIT) || option.equals(ReadOptions.EFFORT_UNIT)) {
      return Fields.of(option, group, Kind.ONE, LENGTHS);
    }
    if (option.equals(ReadOptions.ENCODING)) {
      return Fields.of(option, group, Kind.TEXT, List.of("UTF-8", "windows-1252", "UTF-16"));
    }
    return Fields.plain(option, group);
  }
}
