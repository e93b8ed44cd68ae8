/**
 * Estimators that need no likelihood.
 *
 * <p>Begin with {@link org.unseen.core.Catalogue#estimator}, which finds each by its id, such as
 * {@code chao} or {@code jackknife-interpolated}. Their classes are not exported. {@link Jackknife}
 * is for work on the method itself: it gives the weights of any order, for any rate of bias and any
 * linear starting estimator.
 */
package org.unseen.estimators;
