package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unseen.core.Option;
import org.unseen.core.Options;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spatial.SpatialOptions;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.source.Faults;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.Row;
import org.unseen.io.read.table.Table;

/** The records of each animal, as the captures that a kind of detector can make. */
final class TrapCaptures {
  /** One row of the log, which stands for a number of records. */
  record Sighting(Row row, int occasion, int trap, long count, boolean lost) {}

  /** One animal's sightings, in the order of their occasions. */
  record Seen(int session, List<Sighting> sightings) {}

  private final List<Seen> animals;
  final Detector detector;

  /** Takes the stated detector, or else the first that the records allow. */
  TrapCaptures(List<Seen> animals, Options options, boolean dated, Notes notes) {
    this.animals = animals;
    if (options.has(SpatialOptions.DETECTOR)) {
      detector = options.get(SpatialOptions.DETECTOR);
      return;
    }
    List<List<SpatialCaptures.Capture>> all = animals.stream().map(TrapCaptures::merged).toList();
    detector =
        all.stream().flatMap(List::stream).anyMatch(capture -> capture.count() > 1)
            ? Detector.COUNT
            : all.stream()
                    .anyMatch(
                        own ->
                            own.stream().map(SpatialCaptures.Capture::occasion).distinct().count()
                                < own.size())
                ? Detector.PROXIMITY
                : Detector.MULTI;
    notes.add(
        "The detector was taken as "
            + Option.text(detector)
            + ", as "
            + switch (detector) {
              case COUNT -> "some animals have several records at one trap on one occasion";
              case PROXIMITY -> "some animals were at several traps on one occasion";
              case MULTI, SINGLE -> "no animal has two records on one occasion";
            }
            + ". --detector states it: multi for traps that hold an animal, and proximity or count for cameras and hair snags.");
    if (detector == Detector.COUNT && dated) {
      notes.warn(
          "Each of an animal's records at one trap on one day counts as a separate visit. If one visit can give several, as a burst of pictures does, give --detector proximity.");
    }
  }

  private static List<SpatialCaptures.Capture> merged(Seen animal) {
    Map<SpatialCaptures.Capture, Long> counts = new LinkedHashMap<>();
    animal.sightings.forEach(
        each ->
            counts.merge(
                new SpatialCaptures.Capture(each.occasion, each.trap, 0), each.count, Long::sum));
    return counts.entrySet().stream()
        .map(
            each ->
                new SpatialCaptures.Capture(
                    each.getKey().occasion(), each.getKey().trap(), each.getValue()))
        .toList();
  }

  /** Returns the animals, and refuses one that a trap held while another caught it. */
  List<SpatialCaptures.Animal> animals(Table log, Column where, Notes notes) {
    Map<Row, Row> twice = new LinkedHashMap<>();
    List<SpatialCaptures.Animal> all = new ArrayList<>();
    long repeats = 0;
    for (Seen animal : animals) {
      List<Sighting> sightings = animal.sightings;
      for (int k = 1; k < sightings.size() && detector.holds(); k++) {
        if (sightings.get(k).occasion == sightings.get(k - 1).occasion
            && sightings.get(k).trap != sightings.get(k - 1).trap) {
          twice.put(sightings.get(k).row, sightings.get(k - 1).row);
        }
      }
      int last = sightings.get(sightings.size() - 1).occasion;
      sightings.stream()
          .filter(each -> each.lost && each.occasion < last)
          .findFirst()
          .ifPresent(each -> LogRows.warnOfReturn(each.row, notes));
      List<SpatialCaptures.Capture> captures = merged(animal);
      if (detector != Detector.COUNT) {
        repeats += captures.stream().mapToLong(each -> each.count() - 1).sum();
        captures =
            captures.stream()
                .map(each -> new SpatialCaptures.Capture(each.occasion(), each.trap(), 1))
                .toList();
      }
      all.add(
          new SpatialCaptures.Animal(
              animal.session,
              captures,
              sightings.stream().anyMatch(each -> each.lost && each.occasion == last)));
    }
    Faults.check(
        List.copyOf(twice.keySet()),
        row -> {
          throw log.fault(
              row,
              where.index,
              "Row "
                  + Objects.requireNonNull(twice.get(row)).line()
                  + " has this animal at another trap on the same occasion, which --detector "
                  + Option.text(detector)
                  + " does not allow. Mend the log, or give --detector proximity.");
        });
    notes.count("Repeat records at one trap on one occasion count once", repeats);
    return all;
  }
}
