/** What follows from a fitted detection function: density, abundance, tests of fit and advice. */
package org.unseen.inference.distance;
