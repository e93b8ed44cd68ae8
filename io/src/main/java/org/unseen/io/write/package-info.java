/**
 * Results as text, JSON, CSV, HTML and SVG. Writers show results and compute none.
 *
 * <p>Begin with {@link Writers#report}, which takes a {@link org.unseen.core.result.Report} and a
 * {@link Format}, and returns a string. {@link org.unseen.core.result.Report#of} makes a report
 * from one analysis. {@link Writers} also makes a page to hand on and each figure as a {@link
 * Chart}, from an analysis that was run with {@link org.unseen.core.Options#CURVES} set.
 */
package org.unseen.io.write;
