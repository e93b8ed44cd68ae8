/** The cells of overlapping lists, which the fitted and the Bayesian log-linear models share. */
package org.unseen.core.overlap;
