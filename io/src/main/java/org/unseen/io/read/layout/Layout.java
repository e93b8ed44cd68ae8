package org.unseen.io.read.layout;

import java.util.List;
import org.unseen.core.data.ColumnRole;
import org.unseen.core.spi.LayoutDescriptor;
import org.unseen.core.spi.LayoutDescriptor.Slot;
import org.unseen.io.read.schema.Schema;
import org.unseen.io.read.schema.Selection;
import org.unseen.io.read.source.Notes;

/**
 * One shape of table: the slots that it declares, and how it reads a table whose schema fills them.
 */
public final class Layout {
  private final LayoutDescriptor descriptor;
  private final Opener opener;

  Layout(LayoutDescriptor descriptor, Opener opener) {
    this.descriptor = descriptor;
    this.opener = opener;
  }

  public LayoutDescriptor descriptor() {
    return descriptor;
  }

  public Opener opener() {
    return opener;
  }

  /** The built-in layouts. Of two readings with equal evidence, the earlier is offered first. */
  public static List<Layout> builtIn() {
    return List.of(
        HistoryTable.COLUMNS,
        HistoryTable.STRINGS,
        CaptureLog.NUMBERED,
        CaptureLog.DATED,
        CaptureLog.SOURCES,
        SpatialLog.NUMBERED,
        SpatialLog.DATED,
        RegisterLog.LAYOUT,
        CountTable.FREQUENCIES,
        CountTable.COUNTS,
        SpeciesRecords.LAYOUT,
        CommunityTable.SITES_BY_SPECIES,
        CommunityTable.SPECIES_BY_SITES,
        MarkTable.LAYOUT,
        BatchMarks.LAYOUT,
        PassTable.PASSES,
        PassTable.INDIVIDUALS,
        PassTable.SITES_BY_PASSES,
        PassTable.SITES_BY_VISITS,
        VisitRows.LAYOUT,
        DistanceTable.EXACT,
        DistanceTable.BINS,
        DistanceTable.BANDS);
  }

  /** Sets up a layout, and never guesses. */
  public interface Opener {
    RowReader open(Selection rows, Schema schema, Notes notes);
  }

  static Layout of(
      String id, String description, List<String> designs, Opener opener, Slot... slots) {
    return new Layout(new LayoutDescriptor(id, description, designs, List.of(slots)), opener);
  }

  public String id() {
    return descriptor.id();
  }

  public boolean takes(ColumnRole role) {
    return descriptor.slots().stream().anyMatch(slot -> slot.role() == role);
  }

  public boolean requires(ColumnRole role) {
    return descriptor.slots().stream().anyMatch(slot -> slot.role() == role && slot.least() > 0);
  }
}
