package org.unseen.io.read;

import java.util.List;
import java.util.stream.Stream;

/** What a column can be for, with the names that head it, in the order of preference. */
enum Role {
  ID(
      "id animalid individualid tagid tag animal individual ind ring band mark tagno tagnumber ringno ringnumber pit pittag eartag"),
  SPECIES("species taxon otu"),
  SITE("site plot sample quadrat"),
  SESSION("session"),
  HISTORY("ch history capturehistory encounterhistory"),
  FREQUENCY("frequency freq fj f count n individuals"),
  LOST("lost"),
  CAPTURES("captures times j sightings abundance ncaptures timescaught timesseen"),
  OCCASION("occasion occ night day visit"),
  DATE("date capturedate datecaught datetime timestamp"),
  PASS("pass"),
  CATCH("catch"),
  DISTANCE("distance"),
  REGION("regionlabel"),
  AREA("area"),
  SAMPLE("samplelabel"),
  EFFORT("effort"),
  SIZE("size groupsize clustersize");

  private final String keys;

  Role(String keys) {
    this.keys = keys;
  }

  List<String> keys() {
    return List.of(keys.split(" "));
  }

  /** Returns the usual name. */
  String header() {
    return keys().get(0);
  }

  /** Tells whether a cell names a role. One letter is as likely to be a value. */
  static boolean named(String cell) {
    String key = " " + Cells.key(cell) + " ";
    return key.length() > 3
        && Stream.of(values()).anyMatch(role -> (" " + role.keys + " ").contains(key));
  }
}
