package org.unseen.inference.engine;

/**
 * What is known at one point of a posterior.
 *
 * @param logDensity the log of prior times likelihood or, once it is sampled, of the point's share
 *     of their integral
 * @param quantity what follows from the parameters there
 * @param <T> the type of that
 */
public record Draw<T>(double logDensity, T quantity) {}
