package org.unseen.io.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.unseen.core.Option;
import org.unseen.core.result.Detail;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.io.read.words.Terms;

/**
 * Captures at traps as one log, in which a row with the id NONE gives each trap of each session.
 */
final class SimulatedCaptures {
  private SimulatedCaptures() {}

  /** Returns the comments that declare the options. */
  static String head(TrapLayout layout) {
    return "# detector: "
        + Option.text(layout.detector())
        + "\n# distance-unit: "
        + layout.units().distance()
        + "\n# area-unit: "
        + layout.units().area()
        + "\n";
  }

  /**
   * Returns the rows.
   *
   * @param withCovariates adds to some cells the covariates of an animal, or blanks for −1
   */
  static List<List<Detail>> rows(
      SpatialCaptures data, BiFunction<List<Detail>, Integer, List<Detail>> withCovariates) {
    TrapLayout layout = data.layout();
    Effort even = Effort.of(layout.traps().size(), trap -> 1);
    boolean uneven =
        !layout.sessions().stream()
            .flatMap(session -> session.occasions().stream())
            .allMatch(even::equals);
    List<List<Detail>> rows = new ArrayList<>();
    for (int i = 0; i < data.animals().size(); i++) {
      SpatialCaptures.Animal animal = data.animals().get(i);
      for (SpatialCaptures.Capture capture : animal.captures()) {
        List<Detail> row =
            withCovariates.apply(
                row(
                    layout,
                    animal.session(),
                    "A" + (i + 1),
                    capture.occasion(),
                    capture.trap(),
                    uneven),
                i);
        rows.addAll(Collections.nCopies(Math.toIntExact(capture.count()), row));
      }
    }
    for (int session = 0; session < layout.sessions().size(); session++) {
      for (int trap = 0; trap < layout.traps().size(); trap++) {
        int last = layout.sessions().get(session).occasions().size() - 1;
        rows.add(withCovariates.apply(row(layout, session, Terms.NO_ONE, last, trap, uneven), -1));
      }
    }
    return rows;
  }

  private static List<Detail> row(
      TrapLayout layout, int session, String id, int occasion, int trap, boolean uneven) {
    TrapLayout.Session own = layout.sessions().get(session);
    Place place = layout.traps().get(trap).place();
    List<Detail> cells = new ArrayList<>();
    if (layout.sessions().size() > 1) {
      cells.add(new Detail.Text("session", own.name()));
    }
    cells.addAll(
        List.of(
            new Detail.Text("id", id),
            new Detail.Value("occasion", occasion + 1),
            new Detail.Text("trap", "T" + (trap + 1)),
            new Detail.Value("x", place.x()),
            new Detail.Value("y", place.y())));
    if (uneven) {
      cells.add(
          new Detail.Text(
              "usage",
              own.occasions().stream()
                  .map(
                      effort ->
                          BigDecimal.valueOf(effort.at(trap)).stripTrailingZeros().toPlainString())
                  .collect(Collectors.joining(" "))));
    }
    return cells;
  }
}
