/** Distance sampling: the key functions, and the model that any detection function becomes. */
package org.unseen.models.distance;
