/** Takahasi's model of unobserved classes, fitted by maximum likelihood. */
package org.unseen.models.latent;
