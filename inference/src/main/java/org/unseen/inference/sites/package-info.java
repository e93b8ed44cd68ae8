/** Many sites from one fit: the model of their numbers, and the ways of observing them. */
package org.unseen.inference.sites;
