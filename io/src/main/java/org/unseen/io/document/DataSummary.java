package org.unseen.io.document;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.Captures;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Sites;
import org.unseen.core.data.Survey;
import org.unseen.core.result.Detail;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.core.spi.DesignDescriptor;

/** What was read, in words and as the usual summary. */
public final class DataSummary {
  private static final int MOST_FREQUENCIES = 8;
  private static final int MOST_NAMES = 6;

  private DataSummary() {}

  public static String sentence(Data data, DesignDescriptor words) {
    if (data instanceof Distances distances) {
      Survey survey = distances.survey();
      String samplers =
          survey.samplers().isEmpty()
              ? ""
              : " on "
                  + survey.samplers().size()
                  + " "
                  + Option.text(distances.transect())
                  + " transect"
                  + (survey.samplers().size() == 1 ? "" : "s");
      return data.observed()
          + " detections"
          + samplers
          + ", at distances from "
          + Numerals.range(distances.left(), distances.width())
          + (survey.units().stated() ? " " + survey.units().distance() : "")
          + ".";
    }
    if (data instanceof SpatialCaptures spatial) {
      TrapLayout layout = spatial.layout();
      return Numerals.count(data.observed())
          + " "
          + words.individuals()
          + " caught at "
          + Numerals.count(layout.traps().size())
          + " traps on "
          + (layout.sessions().size() > 1 ? "up to " : "")
          + (layout.occasions() == 1 ? "1 occasion" : layout.occasions() + " " + words.occasions())
          + (layout.sessions().size() > 1 ? " in " + layout.sessions().size() + " sessions" : "")
          + ", with "
          + Numerals.count(spatial.records() - data.observed())
          + " recaptures, "
          + Numerals.count(spatial.movements())
          + " of them at another trap.";
    }
    if (data instanceof Sites sites) {
      return (data instanceof Sites.Visits ? "At least " : "")
          + Numerals.count(data.observed())
          + " "
          + words.individuals()
          + " seen at "
          + Numerals.count(sites.sites().size())
          + " sites"
          + (data instanceof Sites.Sightings survey
              ? ", at distances from "
                  + Numerals.range(survey.cuts().get(0), survey.cuts().get(sites.visits()))
              : ", on up to "
                  + sites.visits()
                  + (data instanceof Sites.Visits ? " visits" : " passes"))
          + ".";
    }
    if (!(data instanceof Captures captures)) {
      return Numerals.count(data.observed()) + " " + words.individuals() + " seen.";
    }
    if (data instanceof Histories histories && (histories.removal() || captures.totalsOnly())) {
      return Numerals.count(data.observed())
          + " "
          + words.individuals()
          + " caught on "
          + histories.occasions()
          + " "
          + words.occasions()
          + (histories.removal()
              ? ": "
                  + IntStream.range(0, Math.min(histories.occasions(), MOST_FREQUENCIES))
                      .mapToObj(j -> Long.toString(histories.caught(j)))
                      .collect(Collectors.joining(", "))
                  + (histories.occasions() > MOST_FREQUENCIES ? ", ..." : ".")
              : ", with "
                  + Numerals.count((long) histories.frequencies().captures() - data.observed())
                  + " recaptures.");
    }
    Frequencies f = captures.frequencies();
    String counts =
        IntStream.range(0, Math.min(f.size(), MOST_FREQUENCIES))
            .mapToObj(
                row ->
                    f.count(row)
                        + (f.times(row) == 1
                            ? " once"
                            : f.times(row) == 2 ? " twice" : " seen " + f.times(row) + " times"))
            .collect(Collectors.joining(", "));
    return Numerals.count(f.observed())
        + " "
        + words.individuals()
        + " seen"
        + (f.occasions().unlimited() ? "" : " on " + f.occasions() + " " + words.occasions())
        + (counts.isEmpty() ? "" : ": " + counts)
        + (f.size() > MOST_FREQUENCIES ? ", ..." : ".");
  }

  public static Detail.Table summary(Data data) {
    List<List<Detail>> rows = new ArrayList<>();
    if (data instanceof Histories histories) {

      for (int j = 0; j < histories.occasions(); j++) {
        rows.add(
            List.of(
                count("j", j + 1L),
                text("name", histories.design().names().get(j)),
                count("caught", histories.caught(j)),
                count("new", histories.firstCaught(j)),
                count("marked", histories.marked(j)),
                count("lost", histories.lost(j)),
                new Detail.Value(
                    "frequency",
                    histories.totalsOnly()
                        ? Double.NaN
                        : (double) histories.frequencies().f(j + 1L))));
        if (!histories.design().efforts().isEmpty()) {
          rows.set(
              j,
              Stream.concat(
                      rows.get(j).stream(),
                      Stream.of(new Detail.Value("effort", histories.effort(j))))
                  .toList());
        }
      }
    } else if (data instanceof Sites sites) {
      for (int j = 0; j < sites.visits(); j++) {
        int visit = j;
        DoubleSummaryStatistics made =
            sites.sites().stream()
                .filter(site -> site.made(visit))
                .mapToDouble(site -> site.counts().get(visit))
                .summaryStatistics();
        rows.add(
            List.of(
                count("j", j + 1L),
                count("sites", made.getCount()),
                count("seen", (long) made.getSum())));
      }
    } else if (data instanceof Captures captures) {
      Frequencies f = captures.frequencies();
      IntStream.range(0, f.size())
          .forEach(
              row -> rows.add(List.of(count("j", f.times(row)), count("frequency", f.count(row)))));
    } else if (data instanceof SpatialCaptures spatial) {
      IntStream.range(0, spatial.layout().sessions().size())
          .forEach(k -> rows.add(session(spatial, k)));
    } else if (data instanceof Distances distances) {
      Survey survey = distances.survey();
      for (int i = 0; i < survey.strata().size(); i++) {
        int stratum = i;
        List<Survey.Sampler> samplers =
            survey.samplers().stream().filter(sampler -> sampler.stratum() == stratum).toList();
        long seen =
            samplers.isEmpty()
                ? 0
                : distances.detections().stream()
                    .filter(
                        detection ->
                            survey.samplers().get(detection.sampler()).stratum() == stratum)
                    .count();
        rows.add(
            List.of(
                text("stratum", survey.strata().get(i).label()),
                new Detail.Value("area", survey.strata().get(i).area()),
                count("samplers", samplers.size()),
                new Detail.Value(
                    "effort", samplers.stream().mapToDouble(Survey.Sampler::effort).sum()),
                count("detections", seen)));
      }
    }
    return new Detail.Table("summary", rows);
  }

  private static List<Detail> session(SpatialCaptures data, int index) {
    TrapLayout.Session session = data.layout().sessions().get(index);
    List<SpatialCaptures.Animal> animals =
        data.animals().stream().filter(animal -> animal.session() == index).toList();
    Effort effort = Effort.sum(session.occasions());
    return List.of(
        text("session", session.name().isEmpty() ? "all" : session.name()),
        count("occasions", session.occasions().size()),
        count("traps", effort.inUse()),
        new Detail.Value("effort", effort.total()),
        count("animals", animals.size()),
        count("captures", animals.stream().mapToLong(SpatialCaptures.Animal::records).sum()));
  }

  private static Detail count(String name, long count) {
    return new Detail.Value(name, (double) count);
  }

  private static Detail text(String name, String text) {
    return new Detail.Text(name, text);
  }

  /** Returns the line that names a design, or nothing where none is stated. */
  public static String design(DesignDescriptor design) {
    return design.id().equals(DesignDescriptor.UNSTATED.id())
        ? ""
        : "Design: " + design.id() + " (" + design.description() + ").";
  }

  /** Returns a row for each column, under a header: its name, its role and the reason. */
  public static List<List<String>> columns(Input input) {
    return Stream.concat(
            Stream.of(List.of("column", "role", "why")),
            input.columns().stream()
                .map(column -> List.of(column.name(), Option.text(column.role()), column.why())))
        .toList();
  }

  /**
   * Returns the roles in a sentence, with the first few columns of each, or nothing for no table.
   */
  public static String roles(Input input) {
    Map<ColumnRole, List<String>> names =
        input.columns().stream()
            .collect(
                Collectors.groupingBy(
                    Input.Column::role,
                    LinkedHashMap::new,
                    Collectors.mapping(
                        column -> column.name().isEmpty() ? "one with no name" : column.name(),
                        Collectors.toList())));
    List<String> parts = new ArrayList<>();
    names.forEach(
        (role, all) ->
            parts.add(
                (all.size() > MOST_NAMES
                        ? all.get(0) + " and " + (all.size() - 1) + " more"
                        : String.join(", ", all))
                    + " ("
                    + Option.text(role)
                    + ")"));
    return parts.isEmpty() ? "" : "Columns: " + String.join("; ", parts) + ".";
  }
}
