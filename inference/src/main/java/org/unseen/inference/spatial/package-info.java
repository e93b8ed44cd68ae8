/**
 * The likelihood of captures at traps, given that each animal was caught (Borchers and Efford
 * 2008). {@code MaskSearch} is the way in.
 */
package org.unseen.inference.spatial;
