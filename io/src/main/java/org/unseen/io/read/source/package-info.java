/** The first stage: bytes to rows of cells. */
package org.unseen.io.read.source;
