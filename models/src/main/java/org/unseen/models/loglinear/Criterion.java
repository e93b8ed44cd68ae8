package org.unseen.models.loglinear;

/** An information criterion: −2ℓ plus a penalty for each parameter. */
enum Criterion {
  AIC,
  BIC;

  double penalty(long observed) {
    return this == AIC ? 2 : Math.log((double) observed);
  }
}
