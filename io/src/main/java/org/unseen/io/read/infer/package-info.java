/** The last stage: the evidence for each reading, and the choice among them. */
package org.unseen.io.read.infer;
