/** Logistic regression of capture on individual covariates, time and behaviour. */
package org.unseen.models.huggins;
