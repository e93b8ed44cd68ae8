/** Captures at traps whose places are known. Only the modules of Unseen see this package. */
package org.unseen.core.spatial;
