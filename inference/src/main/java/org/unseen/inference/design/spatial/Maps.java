package org.unseen.inference.design.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Place;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.TrapLayout;
import org.unseen.inference.spatial.SpatialFit;

/** The maps of a study: what was seen, and where the animals probably live. */
final class Maps {
  private static final int SQUARES = 100;
  // Tracks that share a trap stand this share of the spacing from it, so that each shows.
  private static final double APART = 0.14;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Maps() {}

  static Figure movements(SpatialCaptures data) {
    double apart = APART * data.layout().spacing();
    List<List<Curve.Point>> tracks = new ArrayList<>();
    for (SpatialCaptures.Animal animal : data.animals()) {
      double angle = GOLDEN_ANGLE * tracks.size();
      tracks.add(
          data.track(animal).stream()
              .map(
                  place ->
                      new Curve.Point(
                          place.x() + apart * Math.cos(angle), place.y() + apart * Math.sin(angle)))
              .toList());
    }
    return map(
        "movements",
        "The traps and each animal's movements",
        "A line joins the captures of one animal in turn, and a lone dot is an animal that was caught at one trap. Each is drawn a little beside its traps.",
        data.layout(),
        new Figure.Paths("Captures of one animal", true, tracks));
  }

  static Figure centres(SpatialFit fit) {
    TrapLayout layout = fit.detection().data.layout();
    double margin = Math.min(fit.buffer(), 3 * fit.falloff().sigma());
    Box shown = Box.around(layout.places()).widened(margin);
    double side = Math.max(shown.width(), shown.height()) / SQUARES;
    int across = (int) Math.ceil(shown.width() / side / 2);
    int up = (int) Math.ceil(shown.height() / side / 2);
    Place middle = shown.centre();
    double[][] numbers = new double[2 * up][2 * across];
    fit.centres(
        side,
        shown.diagonal(),
        (place, number) -> {
          double column = Math.floor((place.x() - middle.x()) / side) + across;
          double row = Math.floor((place.y() - middle.y()) / side) + up;
          if (column >= 0 && column < 2 * across && row >= 0 && row < 2 * up) {
            numbers[(int) row][(int) column] += number;
          }
        });
    double area = side * side * layout.units().areaPerSquareDistance() * layout.sessions().size();
    List<Figure.Square> squares = new ArrayList<>();
    for (int row = 0; row < 2 * up; row++) {
      for (int column = 0; column < 2 * across; column++) {
        squares.add(
            new Figure.Square(
                middle.x() + (column - across + 0.5) * side,
                middle.y() + (row - up + 0.5) * side,
                numbers[row][column] / area));
      }
    }
    return map(
        "centres",
        "Where the activity centres probably lie",
        "The probability density of each caught animal's centre, summed over the animals"
            + (layout.sessions().size() > 1 ? " and averaged over the sessions" : "")
            + ". Animals that were never caught are not shown, so the map fades away from the traps.",
        layout,
        new Figure.Shading("Centres per " + layout.units().area(), side, squares));
  }

  private static Figure map(
      String name, String title, String caption, TrapLayout layout, Figure.Series main) {
    List<Figure.Series> series = new ArrayList<>(List.of(main));
    layout
        .habitat()
        .ifPresent(
            land ->
                series.add(
                    new Figure.Paths(
                        "Edge of the habitat",
                        false,
                        land.rings().stream()
                            .map(
                                ring ->
                                    points(Stream.concat(ring.stream(), Stream.of(ring.get(0)))))
                            .toList())));
    series.add(new Figure.Points("Trap", points(layout.places().stream())));
    String unit = " (" + layout.units().distance() + ")";
    return new Figure(
        name,
        title,
        caption,
        Figure.Scale.of("East" + unit),
        Figure.Scale.of("North" + unit),
        series);
  }

  private static List<Curve.Point> points(Stream<Place> places) {
    return places.map(place -> new Curve.Point(place.x(), place.y())).toList();
  }
}
