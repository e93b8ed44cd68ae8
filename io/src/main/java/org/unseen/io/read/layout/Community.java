package org.unseen.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Map<String, Found> counts = new HashMap<>();

  // The counts of one species, by rising number of the site. A table can hold millions of them.
  private static final class Found {
    private int[] sites = new int[2];
    private long[] counts = new long[2];
    private int size;

    void add(int site, long count) {
      int at =
          size == 0 || sites[size - 1] < site ? ~size : Arrays.binarySearch(sites, 0, size, site);
      if (at >= 0) {
        counts[at] += count;
        return;
      }
      if (size == sites.length) {
        sites = Arrays.copyOf(sites, size + size / 2);
        counts = Arrays.copyOf(counts, sites.length);
      }
      at = ~at;
      System.arraycopy(sites, at, sites, at + 1, size - at);
      System.arraycopy(counts, at, counts, at + 1, size - at);
      sites[at] = site;
      counts[at] = count;
      size++;
    }
  }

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
      counts.computeIfAbsent(species, key -> new Found()).add(site, count);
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
            .map(found -> History.of(Arrays.copyOf(found.sites, found.size)))
            .toList());
  }

  /** Returns the abundances of all sites together. */
  Frequencies pooled(Occasions occasions) {
    return frequencies(
        occasions, counts.values().stream().mapToLong(found -> Arrays.stream(found.counts).sum()));
  }

  /** Returns the abundances of each site, and then of all together. */
  List<Input.Group> eachSite(Occasions occasions) {
    List<LongStream.Builder> abundances =
        Stream.generate(LongStream::builder).limit(sites.size()).toList();
    for (Found found : counts.values()) {
      for (int k = 0; k < found.size; k++) {
        abundances.get(found.sites[k]).add(found.counts[k]);
      }
    }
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
