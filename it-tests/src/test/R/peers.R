# Times the R peers that are installed. Each line of output is: timed WORK MILLISECONDS.
# Arguments: the folder of public data, the simulated file for huggins, and the number of resamples.
arguments <- commandArgs(TRUE)
public <- function(name) read.csv(file.path(arguments[1], name))

# The median of several batches, after a first call that loads and compiles.
timed <- function(work, package, calls, batches, job) {
  if (!requireNamespace(package, quietly = TRUE)) {
    return(message("The peer of ", work, " is skipped: ", package, " is not installed"))
  }
  quiet <- function() suppressWarnings(suppressMessages(job()))
  quiet()
  seconds <- replicate(batches, system.time(for (i in seq_len(calls)) quiet())[["elapsed"]])
  cat("timed", work, sprintf("%.4f", 1000 * median(seconds) / calls), "\n")
}

hares <- public("hare.csv")
timed("m0", "Rcapture", 20, 5, function() Rcapture::closedpCI.0(hares, m = "M0"))
timed("mt", "Rcapture", 20, 5, function() Rcapture::closedpCI.t(hares, m = "Mt"))

birds <- public("amakihi.csv")
timed("hazard-rate", "Distance", 1, 1, function() {
  Distance::ds(birds, 82.5, transect = "point", key = "hr", formula = ~ OBs + MAS, quiet = TRUE)
})

whales <- public("minke.csv")
timed("survey", "Distance", 1, 3, function() {
  for (key in c("hn", "hr", "unif")) Distance::ds(whales, 1.5, key = key, quiet = TRUE)
})

simulated <- read.csv(arguments[2])
timed("huggins", "VGAM", 1, 3, function() {
  VGAM::vglm(cbind(y1, y2, y3, y4, y5, y6) ~ x, VGAM::posbernoulli.t, data = simulated)
})

ants <- c(230, public("../field/ants.csv")$count)
timed("diversity", "iNEXT", 1, 1, function() {
  iNEXT::iNEXT(ants, q = c(0, 1, 2), datatype = "incidence_freq", nboot = 200)
})

farms <- public("../field/cattle-submissions.csv")
register <- function(model) {
  function() {
    singleRcapture::estimatePopsize(TOTAL_SUB ~ log_size + log_distance + C_TYPE, farms, model)
  }
}
timed("poisson-regression", "singleRcapture", 1, 3, register(singleRcapture::ztpoisson))
timed("negative-binomial-regression", "singleRcapture", 1, 1, register(singleRcapture::ztnegbin))

trapping <- function(study, occasions, buffer, ...) {
  function() {
    traps <- public(paste0("../field/", study, "-traps.csv"))
    log <- public(paste0("../field/", study, "-captures.csv"))
    if (is.null(log$session)) log$session <- 1
    layout <- secr::read.traps(data = data.frame(traps[c("x", "y")], row.names = traps$trap), detector = "multi")
    captures <- secr::make.capthist(log[c("session", "id", "occasion", "trap")], layout, noccasions = occasions)
    secr::derived(secr::secr.fit(captures, CL = TRUE, buffer = buffer, ncores = 1, trace = FALSE, ...))
  }
}
timed("deer-mouse", "secr", 1, 3, trapping("deer-mouse", 6, 80))
timed("deer-mouse-time", "secr", 1, 1, trapping("deer-mouse", 6, 80, model = g0 ~ t))
timed("ovenbird", "secr", 1, 1, trapping("ovenbird", 9, 400))

# A sampler's time is that of 1,000 effective draws, by the autocorrelation of their normal scores.
if (requireNamespace("LCMCR", quietly = TRUE)) {
  lists <- public("kosovo.csv")
  lists[1:4] <- lapply(lists[1:4], factor)
  names(lists)[5] <- "Freq"
  chain <- LCMCR::lcmCR(lists, tabular = TRUE, K = 10, a_alpha = 0.25, b_alpha = 0.25, seed = 1,
    buffer_size = 10000, thinning = 100, verbose = FALSE)
  seconds <- system.time(draws <- LCMCR::lcmCR_PostSampl(chain, burnin = 10000, samples = 10000,
    thinning = 100, output = FALSE))[["elapsed"]]
  lags <- acf(qnorm((rank(draws) - 0.5) / length(draws)), 1000, plot = FALSE)$acf
  effective <- length(draws) / (2 * sum(lags[seq_len(which(lags < 0)[1] - 1)]) - 1)
  cat("timed latent-class-bayes", sprintf("%.4f", 1e6 * seconds / effective), "\n")
}

# Estimator Y of Ashbridge and Goudie (2000), and their bootstrap: vectorised within a resample.
occasions <- ncol(hares)
j <- seq_len(occasions)
coverage <- function(f) {
  missed <- f[1] - 2 * f[2] / (occasions - 1) + 6 * f[3] / ((occasions - 1) * (occasions - 2))
  min(1, 1 - missed / sum(j * f))
}
estimate <- function(f) sum(f / (1 - (1 - j * coverage(f) / occasions)^occasions))
times <- rowSums(hares)
f <- tabulate(times, occasions)
unseen <- round(estimate(f)) - length(times)
chances <- c(coverage(f) * times, (1 - coverage(f)) * sum(times) * (2 * seq_len(unseen) - 1) / unseen^2)
chances <- chances / occasions
timed("bootstrap", "base", 1, 3, function() {
  sd(vapply(seq_len(as.integer(arguments[3])), function(resample) {
    estimate(tabulate(rbinom(length(chances), occasions, chances), occasions))
  }, 0))
})
