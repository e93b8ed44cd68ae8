package org.unseen.io.read.layout;

import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Histories;
import org.unseen.core.numeric.Subsets;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.source.Unclear;
import org.unseen.io.read.table.Table;

/**
 * MARK's histories with two digits for each occasion: seen alive on it, and found dead after it.
 */
final class LiveDead {
  private LiveDead() {}

  /** Returns the live encounters of such histories, and asks where histories look like them. */
  static Histories read(Histories data, Table table, Options options, Notes notes) {
    ReadFlags.Encounters stated = options.get(ReadFlags.ENCOUNTERS);
    if (stated == ReadFlags.Encounters.DETECT && resembles(data)) {
      throw table.refusal(
          "No history opens on an even digit, so these look like MARK's live and dead encounters, with two digits for each occasion. Which are they (--encounters)?",
          Unclear.Answer.of(
              "Pairs of live and dead encounters, of which the live are used",
              ReadFlags.ENCOUNTERS,
              ReadFlags.Encounters.LIVE_DEAD),
          Unclear.Answer.of(
              "Each digit is an occasion", ReadFlags.ENCOUNTERS, ReadFlags.Encounters.LIVE));
    }
    if (stated != ReadFlags.Encounters.LIVE_DEAD) {
      return data;
    }
    if (data.occasions() % 2 != 0) {
      throw table.refusal(
          "The histories have "
              + data.occasions()
              + " digits, and live and dead encounters come in pairs. Leave out --encounters.");
    }
    long dead = deadPlaces(data).mapToLong(data::caught).sum();
    if (dead > 0) {
      notes.warn(
          "Only the live encounters are used. The "
              + dead
              + " recoveries of the dead were left out, and show that the population was not closed.");
    }
    Histories live =
        Subsets.select(data, history -> true, deadPlaces(data).map(j -> j - 1).toArray());
    return Histories.of(
        Histories.Design.occasions(live.occasions()),
        IntStream.range(0, live.size()).mapToObj(live::history).toList(),
        IntStream.range(0, live.size()).mapToLong(live::count).toArray(),
        live.covariates());
  }

  private static IntStream deadPlaces(Histories data) {
    return IntStream.range(0, data.occasions() / 2).map(k -> 2 * k + 1);
  }

  // No one is first seen dead. That is no chance if none is seen after death, or many arrive late.
  private static boolean resembles(Histories data) {
    boolean ends =
        IntStream.range(0, data.size())
            .mapToObj(data::history)
            .allMatch(
                history ->
                    IntStream.range(0, history.times() - 1)
                        .allMatch(k -> history.occasion(k) % 2 == 0));
    return data.occasions() >= 4
        && data.occasions() % 2 == 0
        && data.design().ordered()
        && deadPlaces(data).allMatch(j -> data.firstCaught(j) == 0)
        && data.observed() - (ends ? 0 : data.firstCaught(0)) >= Doubts.ENOUGH_SEEN;
  }
}
