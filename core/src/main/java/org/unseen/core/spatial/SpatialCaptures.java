package org.unseen.core.spatial;

import java.util.List;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;

/**
 * Marked animals at traps whose places are known.
 *
 * @param layout the traps and their effort
 * @param animals those that were caught. An id in two sessions is two animals
 * @param covariates a row for each animal
 */
public record SpatialCaptures(TrapLayout layout, List<Animal> animals, Covariates covariates)
    implements Data {

  /** The id of the design. */
  public static final String DESIGN = "spatial";

  /** Copies the list. */
  public SpatialCaptures {
    animals = List.copyOf(animals);
  }

  /**
   * The records of an animal at one trap on one occasion.
   *
   * @param occasion the index of the occasion within its session
   * @param trap the index of the trap
   * @param count their number, which only {@link Detector#COUNT} lets exceed 1
   */
  public record Capture(int occasion, int trap, long count) {}

  /**
   * One animal.
   *
   * @param session the index of its session
   * @param captures one or more, in the order of their occasions
   * @param lost whether it was not released after the last
   */
  public record Animal(int session, List<Capture> captures, boolean lost) {
    /** Copies the list. */
    public Animal {
      captures = List.copyOf(captures);
    }

    /** Returns the number of its records. */
    public long records() {
      return captures.stream().mapToLong(Capture::count).sum();
    }
  }

  @Override
  public long observed() {
    return animals.size();
  }

  @Override
  public String kind() {
    return "spatial-captures";
  }

  /** Returns the number of all records. */
  public long records() {
    return animals.stream().mapToLong(Animal::records).sum();
  }

  /** Returns the place of each of an animal's captures. */
  public List<Place> track(Animal animal) {
    return animal.captures().stream()
        .map(capture -> layout.traps().get(capture.trap()).place())
        .toList();
  }

  /** Returns the number of recaptures in another place than the capture before. */
  public long movements() {
    long movements = 0;
    for (Animal animal : animals) {
      List<Place> track = track(animal);
      for (int k = 1; k < track.size(); k++) {
        movements += track.get(k).equals(track.get(k - 1)) ? 0 : 1;
      }
    }
    return movements;
  }
}
