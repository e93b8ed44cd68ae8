/** Log-linear models of overlapping lists, and the search among them. */
package org.unseen.models.loglinear;
