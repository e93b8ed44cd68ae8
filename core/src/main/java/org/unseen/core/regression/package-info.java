/** What the averages of regressions take from the models, which do not know the engine. */
package org.unseen.core.regression;
