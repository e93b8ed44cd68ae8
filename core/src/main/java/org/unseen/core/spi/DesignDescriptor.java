package org.unseen.core.spi;

/**
 * What a kind of study is called, and the words for its units.
 *
 * @param id lower-case letters, digits and hyphens, as {@code --design} takes it
 * @param description one line
 * @param individuals what is counted, in the plural, such as "species"
 * @param occasions the chances of being seen, in the plural, such as "samples"
 * @param size what N is called, such as "Number of species"
 * @since 0.2
 */
public record DesignDescriptor(
    String id, String description, String individuals, String occasions, String size) {
  /** Stands in where nothing states a design. */
  public static final DesignDescriptor UNSTATED = of("unstated", "A study of no stated kind");

  /** Checks the id. */
  public DesignDescriptor {
    Descriptor.requireId(id);
  }

  /** Returns the descriptor of a study of individuals on occasions. */
  public static DesignDescriptor of(String id, String description) {
    return new DesignDescriptor(id, description, "individuals", "occasions", "Population");
  }
}
