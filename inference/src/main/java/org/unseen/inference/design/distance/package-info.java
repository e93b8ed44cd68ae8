/** Distance sampling: density, abundance, tests of fit and the choice of a detection function. */
package org.unseen.inference.design.distance;
