package org.unseen.core.literature;

/** Sources that several methods share, so that a list of references names each once. */
public final class Citations {
  /** The thesis. */
  public static final String BURNHAM =
      "Burnham, K. P. (1972). Estimation of population size in multiple capture-recapture studies when capture probabilities vary among animals. Ph.D. thesis, Oregon State University.";

  /** The jackknife. */
  public static final String BURNHAM_OVERTON =
      "Burnham, K. P. and Overton, W. S. (1979). Robust estimation of population size when capture probabilities vary among animals. Ecology 60, 927-936.";

  /** The coverage-adjusted estimators, and the table of their rivals. */
  public static final String ASHBRIDGE_GOUDIE =
      "Ashbridge, J. and Goudie, I. B. J. (2000). Coverage-adjusted estimators for mark-recapture in heterogeneous populations. Communications in Statistics - Simulation and Computation 29, 1215-1237.";

  /** The likelihood-ratio interval, and the models of a covariate's distribution. */
  public static final String LIU =
      "Liu, Y., Liu, Y., Fan, Y. and Geng, H. (2018). Likelihood ratio confidence interval for the abundance under binomial detectability models. Metrika, doi:10.1007/s00184-018-0655-2.";

  /** Classes with their own probabilities on each occasion. */
  public static final String TAKAHASI =
      "Takahasi, K. (1961). Model for the estimation of the size of a population by using capture-recapture method.";

  /** The lower bound, and the interval that is log-normal in the unseen. */
  public static final String CHAO =
      "Chao, A. (1987). Estimating the population size for capture-recapture data with unequal catchability. Biometrics 43, 783-791.";

  /** Spatial capture-recapture. */
  public static final String BORCHERS_EFFORD =
      "Borchers, D. L. and Efford, M. G. (2008). Spatially explicit maximum likelihood methods for capture-recapture studies. Biometrics 64, 377-385.";

  /** Bayesian model averaging. */
  public static final String HOETING =
      "Hoeting, J. A., Madigan, D., Raftery, A. E. and Volinsky, C. T. (1999). Bayesian model averaging: a tutorial. Statistical Science 14, 382-417.";

  /** Log-linear models of lists. */
  public static final String FIENBERG =
      "Fienberg, S. E. (1972). The multiple recapture census for closed populations and incomplete 2^k contingency tables. Biometrika 59, 591-603.";

  /** Regression for one register. */
  public static final String VAN_DER_HEIJDEN =
      "van der Heijden, P. G. M., Bustami, R., Cruyff, M. J. L. F., Engbersen, G. and van Houwelingen, H. C. (2003). Point and interval estimation of the population size using the truncated Poisson regression model. Statistical Modelling 3, 305-322.";

  /** The classical estimators of marking and removal. */
  public static final String SEBER =
      "Seber, G. A. F. (1982). The Estimation of Animal Abundance and Related Parameters, 2nd edition. Griffin, London.";

  /** Multiple imputation. */
  public static final String RUBIN =
      "Rubin, D. B. (1987). Multiple Imputation for Nonresponse in Surveys. Wiley, New York.";

  private Citations() {}
}
