/** One analysis: the choice of design and methods, their results, and their ranking. */
package org.unseen.inference.analysis;
