/**
 * What was concluded. Every result is immutable.
 *
 * <p>Begin with {@link Analysis#recommended()}, the one answer to report, and read {@link
 * Analysis#warnings()} before you use it. A {@link Recommendation} names its quantity, which may be
 * a density or an abundance and not N. Its estimate is null where the data cannot give one, and the
 * upper limit of its {@link Interval} may be infinite.
 *
 * <p>{@link Analysis#results()} holds a {@link MethodResult} for each method: an {@link Estimate}
 * of N with its {@link Status}, the intervals, any {@link ModelSummary}, and each {@link
 * DerivedQuantity}, such as density by stratum. Diversity and a design's other tables are {@link
 * EstimateTable}s. A {@link Report} holds an analysis for each group of one source, and is what the
 * writers take.
 *
 * <p>Simulations give a {@link Study} or a {@link Plan}, and trials on known populations a {@link
 * Validation}.
 */
package org.unseen.core.result;
