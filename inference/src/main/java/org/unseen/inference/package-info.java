/** Whole analyses through {@link org.unseen.inference.Analyser}, and single likelihood fits. */
package org.unseen.inference;
