/** Models in which the capture probability varies unseen between individuals. */
package org.unseen.models.mixture;
