/** Models in which capture probabilities follow a beta distribution. */
package org.unseen.models.beta;
