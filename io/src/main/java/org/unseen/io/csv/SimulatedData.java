package org.unseen.io.csv;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.core.InputException;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.Scenario;
import org.unseen.core.ScenarioOptions;
import org.unseen.core.Version;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Counts;
import org.unseen.core.data.Covariate;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Sites;
import org.unseen.core.data.Survey;
import org.unseen.core.data.Units;
import org.unseen.core.result.Detail;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.io.document.SafeText;
import org.unseen.io.document.StudySections;

/** Data as a CSV file that the readers take back whole. */
public final class SimulatedData {
  private SimulatedData() {}

  public static String of(Data data, Scenario scenario) {
    StringBuilder head =
        new StringBuilder(
            "# Simulated data, not observations. Unseen "
                + Version.current()
                + ", seed "
                + scenario.options().get(Options.SEED)
                + ".\n");
    head.append("# Simulated from: ")
        .append(SafeText.clean(StudySections.settings(scenario, ScenarioOptions.ofData())))
        .append('\n');
    // Counts do not show what they count.
    if (scenario.options().has(Options.DESIGN)) {
      head.append("# design: ")
          .append(SafeText.clean(scenario.options().get(Options.DESIGN)))
          .append('\n');
    }
    List<List<Detail>> rows = new ArrayList<>();
    if (data instanceof Histories passes
        && !passes.design().efforts().isEmpty()
        && passes.removal()
        && data.covariates().columns().isEmpty()) {
      IntStream.range(0, passes.occasions())
          .forEach(
              j ->
                  rows.add(
                      List.of(
                          new Detail.Value("pass", j + 1),
                          new Detail.Value("catch", (double) passes.caught(j)),
                          new Detail.Value("effort", passes.effort(j)))));
    } else if (data instanceof Histories census && census.totalsOnly()) {
      IntStream.range(0, census.occasions())
          .forEach(
              j ->
                  rows.add(
                      List.of(
                          new Detail.Value("occasion", j + 1),
                          new Detail.Value("caught", (double) census.caught(j)),
                          new Detail.Value(
                              "recaptured", (double) (census.caught(j) - census.firstCaught(j))),
                          new Detail.Value("dead", (double) census.lost(j)))));
    } else if (data instanceof Histories histories) {
      head.append("# order: ").append(histories.design().ordered() ? "time" : "none").append('\n');
      head.append(histories.partlySampled() > 0 ? "# missing: no-effort\n" : "");
      IntStream.range(0, histories.size())
          .forEach(row -> rows.add(withCovariates(history(histories, row), data, row)));
      if (rows.isEmpty()) {
        rows.add(marks(histories, History.of(), 0));
      }
    } else if (data instanceof Captures captures) {
      head.append("# occasions: ").append(captures.frequencies().occasions()).append('\n');
      if (data instanceof Counts counts) {
        IntStream.range(0, counts.size())
            .forEach(
                row ->
                    rows.add(
                        withCovariates(count(counts.times(row), counts.count(row)), data, row)));
      } else {
        Frequencies f = captures.frequencies();
        IntStream.range(0, f.size()).forEach(row -> rows.add(count(f.times(row), f.count(row))));
      }
      if (rows.isEmpty()) {
        rows.add(count(1, 0));
      }
    } else if (data instanceof SpatialCaptures spatial) {
      head.append(SimulatedCaptures.head(spatial.layout()));
      rows.addAll(
          SimulatedCaptures.rows(spatial, (cells, animal) -> withCovariates(cells, data, animal)));
    } else if (data instanceof Sites sites) {
      SimulatedSites.write(sites, head, rows);
    } else if (data instanceof Distances distances) {
      survey(distances, head, rows);
    } else {
      throw new InputException(
          "Data of the type "
              + data.kind()
              + " cannot be written as a file. They can still be used in a study.");
    }
    return head + CsvTable.of(rows);
  }

  private static List<Detail> history(Histories data, int row) {
    List<Detail> cells = marks(data, data.history(row), data.count(row));
    if (IntStream.range(0, data.occasions()).anyMatch(j -> data.lost(j) > 0)) {
      cells.add(new Detail.Value("lost", data.history(row).lost() ? 1 : 0));
    }
    return cells;
  }

  private static List<Detail> marks(Histories data, History history, long count) {
    List<Detail> cells = new ArrayList<>();
    for (int j = 0; j < data.occasions(); j++) {
      cells.add(
          new Detail.Value(
              !data.design().days().isEmpty()
                  ? LocalDate.ofEpochDay(Math.round(data.design().days().get(j))).toString()
                  : data.design().ordered() ? "y" + (j + 1) : data.design().names().get(j),
              !history.sampled(j) ? Double.NaN : history.seen(j) ? 1 : 0));
    }
    cells.add(new Detail.Value("freq", (double) count));
    return cells;
  }

  private static List<Detail> count(long times, long count) {
    return List.of(
        new Detail.Value("captures", (double) times),
        new Detail.Value("frequency", (double) count));
  }

  private static void survey(Distances data, StringBuilder head, List<List<Detail>> rows) {
    head.append("# transect: ").append(Option.text(data.transect())).append('\n');
    head.append("# truncate: ").append(data.width()).append('\n');
    head.append(data.left() > 0 ? "# left-truncate: " + data.left() + "\n" : "");
    head.append(data.bins().isEmpty() ? "" : "# bins: " + Option.text(data.bins()) + "\n");
    Units units = data.survey().units();
    if (units.stated()) {
      head.append(
          "# distance-unit: "
              + units.distance()
              + "\n# effort-unit: "
              + units.effort()
              + "\n# area-unit: "
              + units.area()
              + "\n");
    }
    for (Survey.Divisor divisor : data.survey().divisors()) {
      head.append(
          "# divide-by: "
              + divisor.name().replaceAll("[^\\p{L}\\d.]", "_")
              + "="
              + divisor.value()
              + ":"
              + divisor.se()
              + ":"
              + divisor.df()
              + "\n");
    }
    BitSet used = new BitSet();
    for (int row = 0; row < data.detections().size(); row++) {
      Distances.Detection detection = data.detections().get(row);
      used.set(detection.sampler());
      rows.add(withCovariates(sighting(data, detection), data, row));
    }
    for (int k = used.nextClearBit(0);
        k < Math.max(1, data.survey().samplers().size());
        k = used.nextClearBit(k + 1)) {
      rows.add(
          withCovariates(
              sighting(data, new Distances.Detection(Double.NaN, Double.NaN, k)), data, -1));
    }
  }

  private static List<Detail> sighting(Distances data, Distances.Detection detection) {
    Survey survey = data.survey();
    List<Detail> cells = new ArrayList<>();
    if (!survey.samplers().isEmpty()) {
      Survey.Sampler sampler = survey.samplers().get(detection.sampler());
      Survey.Stratum stratum = survey.strata().get(sampler.stratum());
      cells.add(new Detail.Text("Region.Label", (stratum.label() + " " + stratum.group()).strip()));
      cells.add(new Detail.Value("Area", stratum.area()));
      cells.add(new Detail.Text("Sample.Label", sampler.label()));
      cells.add(new Detail.Value("Effort", sampler.effort()));
    }
    cells.add(
        Double.isNaN(detection.distance())
            ? new Detail.Text("distance", "NA")
            : new Detail.Value("distance", detection.distance()));
    cells.add(new Detail.Value("size", detection.size()));
    if (data.twoObservers()) {
      cells.add(
          new Detail.Value("observer1", detection.seenBy() == Distances.SeenBy.SECOND ? 0 : 1));
      cells.add(
          new Detail.Value("observer2", detection.seenBy() == Distances.SeenBy.FIRST ? 0 : 1));
    }
    return cells;
  }

  static List<Detail> withCovariates(List<Detail> own, Data data, int row) {
    List<Detail> cells = new ArrayList<>(own);
    for (Covariate column : data.covariates().columns()) {
      if (own.stream().noneMatch(cell -> cell.name().equalsIgnoreCase(column.name()))) {
        cells.add(cell(column.name(), column, row));
      }
    }
    return cells;
  }

  static Detail cell(String name, Covariate column, int row) {
    double value = row < 0 ? Double.NaN : column.value(row);
    return column.levels().isEmpty() || Double.isNaN(value)
        ? new Detail.Value(name, value)
        : new Detail.Text(name, column.levels().get((int) value));
  }
}
