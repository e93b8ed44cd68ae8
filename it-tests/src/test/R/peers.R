# Times the R peers that are installed. Each line of output is: timed WORK MILLISECONDS.
# Arguments: the folder of public data, the made file for huggins, and the number of resamples.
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

made <- read.csv(arguments[2])
timed("huggins", "VGAM", 1, 3, function() {
  VGAM::vglm(cbind(y1, y2, y3, y4, y5, y6) ~ x, VGAM::posbernoulli.t, data = made)
})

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
