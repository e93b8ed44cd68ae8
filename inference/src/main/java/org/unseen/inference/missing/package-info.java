/** Covariates with gaps, filled by imputation. */
package org.unseen.inference.missing;
