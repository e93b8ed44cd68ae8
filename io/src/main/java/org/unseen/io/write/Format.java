package org.unseen.io.write;

/** The form of the output. */
public enum Format {
  /** A page for people, at most 100 columns wide. */
  TEXT,
  /** Everything, at full precision. */
  JSON,
  /** One table for a spreadsheet. */
  CSV
}
