package org.unseen.io.read.schema;

import java.util.List;
import java.util.Optional;
import org.unseen.io.read.profile.Column;
import org.unseen.io.read.table.Labels;
import org.unseen.io.read.table.Table;

/**
 * How a table gives the places of traps, and when they worked.
 *
 * @param name the column that names each trap. Without one, a trap is known by its place or its row
 * @param degrees whether x and y are named as longitude and latitude
 * @param usage how the efforts are written
 * @param efforts their columns
 * @param deployed the first and last days, or numbered occasions, on which a row's trap was out, if
 *     they are given
 * @param broken spans of days on which it did not work
 */
public record TrapSchema(
    Table table,
    Optional<Column> name,
    Column x,
    Column y,
    boolean degrees,
    Usage usage,
    List<Column> efforts,
    Optional<Span> deployed,
    List<Span> broken) {

  /** A way to write efforts. */
  public enum Usage {
    /** Every trap has an effort of 1. */
    NONE,
    /** A column for each occasion. */
    COLUMNS,
    /** One cell, such as 01101 or "0.5 1 1". */
    STRING,
    /** One number for all the occasions together. */
    TOTAL
  }

  /** The columns of a first and a last day. */
  public record Span(Column from, Column to) {}

  /** Returns what the spellings of a trap's name share, such as A-1 and a1, or 07 and 7. */
  public static String look(String name) {
    return Labels.look(name).replaceFirst("^0+(?=\\d+$)", "");
  }
}
