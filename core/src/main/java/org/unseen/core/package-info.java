/**
 * The options of an analysis, the catalogue of installed methods, and the error for bad input.
 *
 * <p>Begin with {@link Options}. It is an immutable set of typed {@link Option}s, whose constants
 * stand in it, in {@link MethodOptions} and, for simulated data, in {@link ScenarioOptions}. A
 * whole analysis takes options and {@linkplain org.unseen.core.data data} to the {@code Analyser}
 * of the module {@code org.unseen.inference}, and gets back a {@linkplain org.unseen.core.result
 * result}.
 *
 * <p>{@link Catalogue#installed()} finds every method on the module path or class path. Ask it for
 * an estimator to run just one, or add a provider of your own to it.
 *
 * <p>Bad input throws {@link InputException}, whose message gives the place and a remedy. Where a
 * table can be read in several ways, it holds a {@link Question}. Thin data are not bad input: they
 * give a result that says why there is no estimate.
 */
package org.unseen.core;
