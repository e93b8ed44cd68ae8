package org.unseen.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.Option;
import org.unseen.core.data.Captures;
import org.unseen.core.data.Data;
import org.unseen.core.data.Distances;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Survey;
import org.unseen.core.result.Detail;

/** What was read, in words and as the usual summary. */
final class Description {
  private static final int MOST_FREQUENCIES = 20;

  private Description() {}

  static Page source(Input input) {
    Page page = new Page().heading("Read " + input.name()).paragraph(input.layout());
    input.notes().forEach(page::bullet);
    return page;
  }

  static String sentence(Data data) {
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
          + Figures.range(distances.left(), distances.width())
          + (survey.units().stated() ? " " + survey.units().distance() : "")
          + ".";
    }
    Frequencies f = ((Captures) data).frequencies();
    String columns =
        data instanceof Histories histories && !histories.design().ordered()
            ? " lists"
            : " occasions";
    String counts =
        IntStream.range(0, Math.min(f.size(), MOST_FREQUENCIES))
            .mapToObj(
                row ->
                    f.count(row)
                        + (f.times(row) == 1
                            ? " once"
                            : f.times(row) == 2 ? " twice" : " seen " + f.times(row) + " times"))
            .collect(Collectors.joining(", "));
    return f.observed()
        + " seen on "
        + f.occasions()
        + columns
        + (counts.isEmpty() ? "" : ": " + counts)
        + (f.size() > MOST_FREQUENCIES ? ", ..." : ".");
  }

  static String text(Input input) {
    Page page = source(input);
    for (Input.Group group : input.groups()) {
      Data data = group.data();
      page.heading(group.name() == null ? "Summary" : "Group " + group.name())
          .paragraph(sentence(data));
      page.paragraph(
          data.covariates().columns().isEmpty()
              ? ""
              : "Covariates: " + String.join(", ", data.covariates().names()) + ".");
      page.gap().details(List.of(summary(data)));
      if (data instanceof Histories) {
        page.gap()
            .paragraph(
                "On occasion j: caught is n_j, new is u_j, marked is M_j (seen before j), and frequency is f_j (seen exactly j times).");
      }
    }
    return page.toString();
  }

  static String csv(Input input) {
    return Csv.of(
        input.groups().stream()
            .flatMap(
                group ->
                    summary(group.data()).rows().stream()
                        .map(
                            row ->
                                Stream.concat(
                                        Stream.of(
                                            text(
                                                "group",
                                                Objects.requireNonNullElse(group.name(), ""))),
                                        row.stream())
                                    .toList()))
            .toList());
  }

  static Detail.Table summary(Data data) {
    List<List<Detail>> rows = new ArrayList<>();
    if (data instanceof Histories histories) {
      long marked = 0;
      for (int j = 0; j < histories.occasions(); j++) {
        rows.add(
            List.of(
                count("j", j + 1L),
                text("name", histories.design().names().get(j)),
                count("caught", histories.caught(j)),
                count("new", histories.firstCaught(j)),
                count("marked", marked),
                count("lost", histories.lost(j)),
                count("frequency", histories.frequencies().f(j + 1L))));
        marked += histories.firstCaught(j);
      }
    } else if (data instanceof Captures captures) {
      Frequencies f = captures.frequencies();
      IntStream.range(0, f.size())
          .forEach(
              row -> rows.add(List.of(count("j", f.times(row)), count("frequency", f.count(row)))));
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

  private static Detail count(String name, long count) {
    return new Detail.Value(name, (double) count);
  }

  private static Detail text(String name, String text) {
    return new Detail.Text(name, text);
  }
}
