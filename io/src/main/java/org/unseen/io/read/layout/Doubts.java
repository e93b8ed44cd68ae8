package org.unseen.io.read.layout;

import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.data.Captures;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.data.Data;
import org.unseen.core.data.Histories;
import org.unseen.core.data.Input;
import org.unseen.core.data.Occasions;

/** The signs of a misreading that several layouts share. */
public final class Doubts {
  /** Fewer individuals may have no recapture by chance. */
  static final int ENOUGH_SEEN = 10;

  /** More lists than this are more likely species, places or names. */
  static final int MOST_LISTS = 16;

  private Doubts() {}

  /**
   * Tells whether data could be a study's: something was seen, and not on one pass or sample alone.
   */
  public static boolean study(Data data) {
    return data.observed() > 0
        && !(data instanceof Captures captures
            && captures.frequencies().occasions().equals(Occasions.of(1)));
  }

  /** Tells whether no one was seen twice, though enough were seen. */
  public static boolean barren(List<Input.Group> groups) {
    return groups.stream().mapToLong(group -> group.data().observed()).sum() >= ENOUGH_SEEN
        && groups.stream()
            .allMatch(
                group ->
                    group.data() instanceof Captures captures
                        && captures.frequencies().mostTimes() < 2
                        && !(captures instanceof Histories passes
                            && passes.removal()
                            && passes.occasions() > 1));
  }

  static List<RowReader.Doubt> ofRecaptures(List<Input.Group> groups, ColumnRole role) {
    return barren(groups)
        ? List.of(new RowReader.Doubt(role, "Read so, there is no recapture."))
        : List.of();
  }

  static List<RowReader.Doubt> ofLists(List<Input.Group> groups, ColumnRole role, Options options) {
    int lists = ((Histories) groups.get(0).data()).occasions();
    return lists > MOST_LISTS && !Designs.stated(options, Designs.RICHNESS)
        ? List.of(new RowReader.Doubt(role, "Read so, there are " + lists + " lists."))
        : ofRecaptures(groups, role);
  }
}
