package org.unseen.core.spi;

import java.util.List;
import org.unseen.core.data.ColumnRole;

/**
 * What a layout of a table is called, and the columns that it takes.
 *
 * @param id lower-case letters, digits and hyphens
 * @param description what its rows and columns are, in a sentence
 * @param designs the ids of the kinds of study that it can hold, the usual one first
 * @param slots its columns, in the order in which they are looked for
 * @since 0.3
 */
public record LayoutDescriptor(
    String id, String description, List<String> designs, List<Slot> slots) {
  /** Checks the id, and copies the lists. */
  public LayoutDescriptor {
    Descriptor.requireId(id);
    designs = List.copyOf(designs);
    slots = List.copyOf(slots);
    if (designs.isEmpty() || slots.stream().noneMatch(slot -> slot.least() > 0)) {
      throw new IllegalArgumentException("The layout " + id + " needs a design and a column");
    }
  }

  /** What most cells of a column must hold. Later releases may add kinds. */
  public enum Values {
    /** Anything. */
    ANY,
    /** Text or whole numbers that name things. */
    LABELS,
    /** Numbers. */
    NUMBERS,
    /** Whole numbers that are not negative. */
    COUNTS,
    /** 0 and 1, or words for them. */
    MARKS
  }

  /**
   * A place for some columns with one role.
   *
   * @param role their role, as {@code --role} states it
   * @param least the fewest columns
   * @param most the most columns
   * @param values what they hold
   * @param names headers that suggest them besides the role's usual ones, in any case and spelling
   */
  public record Slot(ColumnRole role, int least, int most, Values values, List<String> names) {
    /** Copies the names. */
    public Slot {
      names = List.copyOf(names);
    }

    /** Returns a slot for just one column. */
    public static Slot one(ColumnRole role, Values values, String... names) {
      return new Slot(role, 1, 1, values, List.of(names));
    }

    /** Returns a slot for one column or none. */
    public static Slot optional(ColumnRole role, Values values, String... names) {
      return new Slot(role, 0, 1, values, List.of(names));
    }

    /** Returns a slot for some columns or more. */
    public static Slot several(ColumnRole role, int least, Values values, String... names) {
      return new Slot(role, least, Integer.MAX_VALUE, values, List.of(names));
    }
  }
}
