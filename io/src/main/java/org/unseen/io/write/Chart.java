package org.unseen.io.write;

/**
 * One figure.
 *
 * @param name a name that is safe for a file, in lower-case letters, digits and hyphens
 * @param title what it shows, in a few words
 * @param caption how to read it
 * @param svg the figure, as a whole SVG document
 */
public record Chart(String name, String title, String caption, String svg) {}
