package org.unseen.io.read.infer;

/** Every weight and threshold by which a table's reading is chosen. */
final class Scale {
  private Scale() {}

  /**
   * What a piece of evidence is worth. A reading scores that for its weakest required slot, plus
   * that for or against it as a whole.
   */
  enum Weight {
    /** The user said so, or the whole name does. */
    NAME(6),
    /** A word in the name says so. */
    WORD(5),
    /** The values have a shape that few other columns have. */
    SHAPE(4),
    /** The values alone suggest it. The column is taken, with a warning. */
    LIKELY(3),
    /** It could be so, and the answer would differ. The user is asked. */
    OPEN(2),
    /** It could just be so. The column is left, with a warning. */
    TRACE(1),
    /** The column could hold it. It is offered only for a slot that nothing else fills. */
    REMOTE(0),
    /** The columns relate as those of such a study do. */
    FOR(2),
    /** The table has a sign of another kind. */
    AGAINST(-3),
    /** The table has a sign that such a study never has. */
    RULED_OUT(-6);

    final int points;

    Weight(int points) {
      this.points = points;
    }

    boolean atLeast(Weight other) {
      return points >= other.points;
    }
  }

  /** Where a number of things, or their share, becomes a sign. */
  enum Limit {
    /** The lead that a reading needs to be taken unasked. */
    CLEAR_LEAD(2),
    /** The most rows that an id has on average. More, and it names a net or an observer. */
    ROWS_PER_ID(10),
    /** The most different lists, rounds or samples that a column of labels names. */
    FEW_LABELS(12),
    /** The most days of a trapping study with no named places. */
    MANY_DAYS(100),
    /** The fewest days between two sessions. */
    SESSION_BREAK(14),
    /** How many times the longest gap within a session the shortest between two is. */
    SESSION_CONTRAST(5),
    /** The fewest rows in which a pattern is no accident. */
    ENOUGH_ROWS(15),
    /** The share of the rows of histories that hold a mark. */
    MARKED_SHARE(0.9),
    /** The share of a table's rows that is most of them. */
    MOST_ROWS(0.75),
    /** The share of a log's rows that repeat an id, beyond what slips of the pen would give. */
    REPEATED_SHARE(0.02),
    /** How often chance would make a column a row's only mark, for its never being so to count. */
    SOLE_MARKS(1.5),
    /** The share of all possible patterns, or of all ids on all occasions, that fills a table. */
    FULL_SHARE(0.5),
    /** How many times the later half of a falling series the earlier half is. */
    FALL(1.8),
    /** The most passes that a removal has, unless a name or the user says that they are passes. */
    MOST_PASSES(8),
    /** The share of a community table's columns that make a style of name the usual one. */
    STYLE_SHARE(0.66),
    /** The fewest species in a table of many sites. */
    FEW_SPECIES(5),
    /** The share of the values above 1 that are multiples of 5 in a table of cover. */
    ROUND_SHARE(0.6),
    /** The share of an id's successive records that differ in sex, where it names several. */
    CHANGING_SHARE(0.2),
    /**
     * The most values of a text, all different, that is kept as a covariate or offered for groups.
     */
    MOST_LEVELS(1000);

    final double value;

    Limit(double value) {
      this.value = value;
    }
  }
}
