package org.unseen.core.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shapes whose areas and centres are plain geometry. */
class HabitatTest {
  private static List<Place> ring(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(k -> new Place(xy[2 * k], xy[2 * k + 1]))
        .toList();
  }

  // The outline is clockwise and the hole anticlockwise, against GeoJSON's rule.
  private static final Habitat HOLED =
      Habitat.of(List.of(List.of(ring(0, 0, 0, 10, 10, 10, 10, 0), ring(1, 1, 3, 1, 3, 3, 1, 3))));

  @Test
  void aHoleIsNoLandWhicheverWayItIsWritten() {
    assertThat(HOLED.area()).isCloseTo(96, within(1e-12));
    assertThat(HOLED.centroid().x()).isCloseTo((100 * 5 - 4 * 2) / 96.0, within(1e-12));
    assertThat(ring(5, 5, 2, 2, 11, 5, 0.5, 2))
        .map(HOLED::contains)
        .containsExactly(true, false, false, true);
  }

  @Test
  void aBoxKeepsItsOwnPart() {
    assertThat(HOLED.within(new Box(2, 2, 20, 4)).area()).isCloseTo(8 * 2 - 1, within(1e-12));
    assertThat(HOLED.within(new Box(20, 20, 30, 30)).area()).isZero();
    // A box that cuts both arms of a U keeps two pieces.
    Habitat bent =
        Habitat.of(List.of(List.of(ring(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3))));
    assertThat(bent.within(new Box(-1, 2, 4, 4)).area()).isCloseTo(2, within(1e-12));
  }

  @Test
  void theSpacingIsTheMedianDistanceToANeighbour() {
    assertThat(Place.spacing(ring(0, 0, 0, 0, 3, 4, 6, 8, 100, 0))).isEqualTo(5);
    assertThat(Place.spacing(ring(1, 1))).isZero();
  }
}
