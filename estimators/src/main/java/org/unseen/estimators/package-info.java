/** The general jackknife. The estimators themselves are found through the catalogue. */
package org.unseen.estimators;
