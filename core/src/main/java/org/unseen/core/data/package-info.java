/**
 * What was seen. Every kind of {@link Data} is immutable.
 *
 * <p>Begin with the factory that fits what you hold.
 *
 * <ul>
 *   <li>{@link Histories}: who was seen on which occasion or list. It also holds removal passes and
 *       the totals of a mark-recapture census.
 *   <li>{@link Counts}: how often each individual was seen, with its {@link Covariates}.
 *   <li>{@link Frequencies}: how many individuals or species were seen once, twice and so on.
 *   <li>{@link Distances}: detections from the lines or points of a {@link Survey}.
 *   <li>{@link Sites}: counts, passes or distances at many sites, with no marks.
 * </ul>
 *
 * <p>The first three are {@link Captures}. Each can be reduced to those after it, so a method for
 * frequencies takes all three.
 *
 * <p>The readers of the module {@code org.unseen.io} return an {@link Input}, which holds one or
 * more groups of data and says how the file was read. Captures at traps with known places come only
 * from them.
 */
package org.unseen.core.data;
