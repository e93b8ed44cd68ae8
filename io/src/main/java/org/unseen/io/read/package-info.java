/**
 * Reads delimited text, workbooks and MARK files.
 *
 * <p>Begin with {@link Readers#read(java.nio.file.Path, org.unseen.core.Options)}. It detects the
 * layout and each column's role, and returns an {@link org.unseen.core.data.Input} that says what
 * it took them to be. {@link ReadOptions} states what need not be guessed. Where a table can be
 * read in several ways, the {@link org.unseen.core.InputException} holds a {@link
 * org.unseen.core.Question}, each of whose choices gives the options to read it with.
 *
 * <p>{@link Preview} holds a table's first rows, for a program that shows them. {@link Scenarios}
 * holds a file of scenarios to simulate.
 */
package org.unseen.io.read;
