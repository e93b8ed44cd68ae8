/** Models of the distribution of a measured trait, such as body mass, that governs capture. */
package org.unseen.models.trait;
