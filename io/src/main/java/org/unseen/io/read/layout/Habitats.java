package org.unseen.io.read.layout;

import java.util.Comparator;
import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.spatial.Box;
import org.unseen.core.spatial.Habitat;
import org.unseen.core.spatial.Place;
import org.unseen.io.read.source.GeoJson;
import org.unseen.io.read.source.Notes;

/** The habitat of a study, checked against its traps. */
final class Habitats {
  private static final int LINES = 200;
  // Neighbouring polygons may overlap by this share, from the rounding of their corners.
  private static final double SLIVERS = 1e-3;

  private Habitats() {}

  static Habitat of(GeoJson file, Projection projection, List<Place> traps, Notes notes) {
    Habitat land =
        Habitat.of(
            file.polygons().stream()
                .map(
                    polygon ->
                        polygon.stream()
                            .map(ring -> ring.stream().map(projection::place).toList())
                            .toList())
                .toList());
    long outside = traps.stream().filter(trap -> !land.contains(trap)).count();
    if (outside == traps.size()
        || !file.polygons().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .allMatch(projection::near)) {
      throw new InputException(
          file.name()
              + ": The habitat holds no trap, or reaches too far from them. Give it in the same coordinates as the traps: "
              + (projection.degrees
                  ? "longitude and then latitude, within 500 km."
                  : "x and y in " + projection.units.distance() + "."));
    }
    if (overlaps(land)) {
      throw new InputException(
          file.name()
              + ": The polygons overlap or cross themselves, so they have no one area. Dissolve them into polygons that do not.");
    }
    if (outside > 0) {
      notes.add(
          "Traps on the edge of the habitat or outside it, where no activity centre can lie: "
              + outside
              + ".");
    }
    return land;
  }

  // Along lines from west to east, the rings must wind once around land and never around the rest.
  private static boolean overlaps(Habitat land) {
    Box box = Box.around(land.rings().stream().flatMap(List::stream).toList());
    double sound = 0;
    double unsound = 0;
    for (int line = 0; line < LINES; line++) {
      int winding = 0;
      double from = 0;
      for (Habitat.Crossing crossing :
          land.crossings(box.south() + box.height() * (line + 0.5) / LINES).stream()
              .sorted(Comparator.comparingDouble(Habitat.Crossing::x))
              .toList()) {
        sound += winding == 1 ? crossing.x() - from : 0;
        unsound += winding > 1 || winding < 0 ? crossing.x() - from : 0;
        winding += crossing.turn();
        from = crossing.x();
      }
    }
    return unsound > SLIVERS * sound;
  }
}
