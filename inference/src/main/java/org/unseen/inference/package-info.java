/**
 * Whole analyses, single fits and simulations.
 *
 * <p>Begin with {@link Analyser#withDefaults()}, and give it {@linkplain org.unseen.core.data
 * data}. It tests the assumptions, runs the design's methods and recommends one answer. Most
 * methods come from the modules {@code org.unseen.models} and {@code org.unseen.estimators}, which
 * must be present at run time.
 *
 * <p>{@link Analyser#fit} returns one model's {@link Fit}, with its covariance and profile
 * likelihood. {@link Simulator} simulates data, measures methods on them and plans a study. {@link
 * Verification} checks a model or a detection function of your own.
 */
package org.unseen.inference;
