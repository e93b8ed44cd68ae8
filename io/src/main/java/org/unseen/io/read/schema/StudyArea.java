package org.unseen.io.read.schema;

import java.util.Optional;
import org.unseen.io.read.source.GeoJson;

/**
 * What the files beside a log say of the ground: where the traps are, and where animals can live.
 */
public record StudyArea(Optional<TrapSchema> traps, Optional<GeoJson> habitat) {
  public static final StudyArea UNKNOWN = new StudyArea(Optional.empty(), Optional.empty());
}
