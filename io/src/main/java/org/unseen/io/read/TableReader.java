package org.unseen.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.core.spi.TableLayout;
import org.unseen.io.read.infer.Ranking;
import org.unseen.io.read.layout.Designs;
import org.unseen.io.read.layout.Layout;
import org.unseen.io.read.layout.PluginLayout;
import org.unseen.io.read.profile.Profile;
import org.unseen.io.read.recode.NamedLists;
import org.unseen.io.read.recode.PresenceCodes;
import org.unseen.io.read.recode.SampleRows;
import org.unseen.io.read.recode.SourceTables;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.schema.StudyArea;
import org.unseen.io.read.source.Declarations;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;
import org.unseen.io.read.table.Tables;

/** Takes a source through the stages. What several attempts share is worked out once. */
final class TableReader {
  /** Opens the source under some options. */
  interface Source {
    Tables.Opened open(Options options, Notes notes);
  }

  /** Opens the files that describe the ground of a log. */
  interface Ground {
    Ground NONE = (log, options, notes) -> StudyArea.UNKNOWN;

    StudyArea open(Table log, Options options, Notes notes);
  }

  private record Prepared(Tables.Opened opened, Profile first, Notes notes) {}

  // The options that change what the table is.
  private static final List<Option<?>> OF_TABLES =
      List.of(
          ReadFlags.SHEET,
          ReadFlags.GROUPS,
          ReadFlags.HEADER,
          ReadFlags.DECIMAL,
          ReadFlags.ENCODING);

  private final String name;
  private final String hash;
  private final Source source;
  private final Ground ground;
  private final List<Layout> layouts;
  private final @Nullable Consumer<Outline> shown;
  private final Map<List<Object>, Prepared> tables = new HashMap<>();
  private final Map<List<Object>, Selection> selections = new HashMap<>();
  private boolean first = true;

  TableReader(
      String name,
      String hash,
      Source source,
      Ground ground,
      List<TableLayout> plugins,
      @Nullable Consumer<Outline> shown) {
    this.name = name;
    this.hash = hash;
    this.source = source;
    this.ground = ground;
    this.shown = shown;
    layouts =
        Stream.concat(Layout.builtIn().stream(), plugins.stream().map(PluginLayout::of)).toList();
  }

  Input read(Options options) {
    return Questions.read(this::attempt, designed(options));
  }

  private Input attempt(Options given) {
    boolean own = first;
    first = false;
    List<Object> key =
        Stream.concat(
                OF_TABLES.stream().map(given::get),
                Stream.of(SourceTables.lists(given) && !given.has(ReadFlags.SHEET)))
            .map(Object.class::cast)
            .toList();
    Prepared table = tables.computeIfAbsent(key, same -> prepare(given));
    Notes notes = table.notes.copy();
    boolean stacked = table.opened.sheets().size() > 1;
    Options options =
        stacked
            ? SourceTables.options(given)
            : Designs.implied(Declarations.under(table.opened.declared(), given, name));
    Profile profile =
        stacked
            ? new Profile(SourceTables.stack(name, table.opened.sheets(), given, notes))
            : NamedLists.rewrite(
                PresenceCodes.rewrite(SampleRows.without(table.first, options, notes), notes),
                options,
                notes);
    if (!own || shown == null) {
      return choose(rank(profile, options, notes), options, own);
    }
    Ranking ranking = null;
    try {
      ranking = rank(profile, options, notes);
      return choose(ranking, options, true);
    } finally {
      shown.accept(
          ranking == null
              ? Outline.of(profile, "", List.of())
              : Outline.of(profile, ranking.layout(), ranking.options()));
    }
  }

  private Ranking rank(Profile profile, Options options, Notes notes) {
    StudyArea area =
        Designs.stated(options, SpatialCaptures.DESIGN)
            ? ground.open(profile.table, options, notes)
            : StudyArea.UNKNOWN;
    Selection rows =
        selections.computeIfAbsent(
            List.of(
                profile,
                area,
                options.get(ReadFlags.WHERE),
                options.get(ReadFlags.BY),
                options.get(ReadFlags.DATES)),
            same -> new Selection(profile, area, options));
    return new Ranking(rows, options, layouts, hash, notes);
  }

  private static Input choose(Ranking ranking, Options options, boolean own) {
    if (!own || !options.get(ReadFlags.EXPLAIN)) {
      return ranking.choose(own);
    }
    try {
      Input read = ranking.choose(own);
      return new Input(
          read.name(),
          read.sha256(),
          read.layout(),
          Stream.concat(read.notes().stream(), ranking.explanation().stream()).toList(),
          read.groups(),
          read.design(),
          read.columns(),
          read.warnings());
    } catch (Unclear unclear) {
      throw new Unclear(
          String.join("\n", ranking.explanation()) + "\n" + unclear.text(), unclear.answers());
    }
  }

  private static Options designed(Options options) {
    return options.has(SpatialOptions.TRAPS) && !options.has(Options.DESIGN)
        ? options.with(Options.DESIGN, SpatialCaptures.DESIGN)
        : options;
  }

  private Prepared prepare(Options given) {
    Notes notes = new Notes();
    Tables.Opened opened = source.open(given, notes);
    return new Prepared(opened, new Profile(opened.first()), notes);
  }
}
