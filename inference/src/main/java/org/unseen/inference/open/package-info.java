/** Open populations: the test that finds one, the Jolly-Seber model, and the answer. */
package org.unseen.inference.open;
