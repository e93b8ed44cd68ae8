/** The design of marked animals at traps whose places are known: spatial capture-recapture. */
package org.unseen.inference.design.spatial;
