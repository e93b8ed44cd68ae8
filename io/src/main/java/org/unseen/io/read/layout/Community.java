package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.core.Options;
import org.unseen.core.data.Frequencies;
import org.unseen.core.data.Histories;
import org.unseen.core.data.History;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.table.Table;

/** The counts of species at sites, however the table held them. */
final class Community {
  private final List<String> sites = new ArrayList<>();
  private final Map<String, Integer> siteNumbers = new HashMap<>();
  // By species, then by the number of the site.
  private final Map<String, SortedMap<Integer, Long>> counts = new HashMap<>();

  /** Returns the number of a site, which is new if the site is. */
  int site(String name) {
    return siteNumbers.computeIfAbsent(
        name,
        key -> {
          sites.add(name);
          return sites.size() - 1;
        });
  }

  /** Adds a site under the next number, even if another has its name. */
  void addSite(String name) {
    sites.add(name);
  }

  void add(String species, int site, long count) {
    if (count > 0) {
      counts.computeIfAbsent(species, key -> new TreeMap<>()).merge(site, count, Long::sum);
    }
  }

  /** Leaves out the names that identify no species, unless the options keep them. */
  Community identified(boolean listed, Options options, Notes notes) {
    counts.keySet().removeAll(Taxa.unidentified(counts.keySet(), listed, options, notes));
    return this;
  }

  /** Returns the presence of each species at each site. */
  Histories incidences(Table table) {
    if (sites.size() > Occasions.LIMIT) {
      throw table.refusal(
          "There are " + sites.size() + " sites, and the limit is 10,000. Pool them.");
    }
    return Histories.of(
        new Histories.Design(sites, false),
        counts.values().stream()
            .map(found -> History.of(found.keySet().stream().mapToInt(Integer::intValue).toArray()))
            .toList());
  }

  /** Returns the abundances of all sites together. */
  Frequencies pooled(Occasions occasions) {
    return frequencies(
        occasions,
        counts.values().stream()
            .mapToLong(found -> found.values().stream().mapToLong(Long::longValue).sum()));
  }

  /** Returns the abundances of each site, and then of all together. */
  List<Input.Group> eachSite(Occasions occasions) {
    List<LongStream.Builder> abundances =
        Stream.generate(LongStream::builder).limit(sites.size()).toList();
    counts
        .values()
        .forEach(found -> found.forEach((site, count) -> abundances.get(site).add(count)));
    List<Input.Group> groups = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      groups.add(
          new Input.Group(sites.get(site), frequencies(occasions, abundances.get(site).build())));
    }
    if (occasions.unlimited()) {
      groups.add(new Input.Group(Input.Group.POOLED, pooled(occasions)));
    }
    return groups;
  }

  private static Frequencies frequencies(Occasions occasions, LongStream abundances) {
    long[] times = abundances.toArray();
    return Frequencies.tally(occasions, times, LongStream.of(times).map(count -> 1).toArray());
  }
}
