package org.unseen.core.spatial;

import java.util.List;
import java.util.Optional;
import org.unseen.core.data.Units;

/**
 * Where and when animals were looked for.
 *
 * @param traps the traps, each of which was in use at some time
 * @param sessions one or more closed populations that they sampled
 * @param sessionName what the source calls a session, or empty text
 * @param detector what a trap can record
 * @param units the units of distance and area
 * @param habitat the land on which activity centres can lie, if that is not all of it
 */
public record TrapLayout(
    List<Trap> traps,
    List<Session> sessions,
    String sessionName,
    Detector detector,
    Units units,
    Optional<Habitat> habitat) {

  /** Copies the lists. */
  public TrapLayout {
    traps = List.copyOf(traps);
    sessions = List.copyOf(sessions);
  }

  /** A trap or a camera. */
  public record Trap(String name, Place place) {}

  /** The effort on each occasion on which one closed population was sampled. */
  public record Session(String name, List<Effort> occasions) {
    /** Copies the list. */
    public Session {
      occasions = List.copyOf(occasions);
    }
  }

  /** Returns the place of each trap. */
  public List<Place> places() {
    return traps.stream().map(Trap::place).toList();
  }

  /** Returns the number of occasions in the longest session. */
  public int occasions() {
    return sessions.stream().mapToInt(session -> session.occasions().size()).max().orElse(0);
  }

  /** Returns the usual distance between neighbouring traps. */
  public double spacing() {
    return Place.spacing(places());
  }
}
