/**
 * The interfaces that built-in methods and plug-ins implement. A program that only runs analyses
 * needs none of them.
 *
 * <p>Begin with the smallest one that fits.
 *
 * <ul>
 *   <li>{@link Estimator}: a formula or a rule that gives N.
 *   <li>{@link DetectionFunction}: a curve of detection against distance, for surveys and for
 *       traps.
 *   <li>{@link DetectabilityModel}: a {@link Likelihood} with a probability of being seen at all.
 *       It gets fitting, intervals and ranking with no further code.
 *   <li>{@link GeneralModel}: any other likelihood, with the {@link Target}s that follow from its
 *       parameters.
 *   <li>{@link IntervalMethod}: a type of interval.
 *   <li>{@link TableLayout} or {@link DataReader}: a shape of table, or a format of file.
 *   <li>{@link StudyDesign}: a kind of study, with its default methods and its recommended answer.
 * </ul>
 *
 * <p>A method names itself with a {@link Descriptor}. Declare a provider in {@code
 * module-info.java} or {@code META-INF/services}, or give it to {@link
 * org.unseen.core.Catalogue#with}. It must be safe to call from several threads, and it throws
 * {@link NotEstimableException} where the data are too thin. The other types are what these
 * interfaces take and return.
 */
package org.unseen.core.spi;
