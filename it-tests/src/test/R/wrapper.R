# Run by WrappersIT, with the installed package. Its argument is the folder of the examples.
library(unseen)
examples <- commandArgs(TRUE)[1]
example <- function(name) {
  read.csv(file.path(examples, paste0("simulated-", name, ".csv")), comment.char = "#")
}
near <- function(a, b) isTRUE(all.equal(a, b, tolerance = 1e-4))

# A factor of numbers is a category, and another reference turns a coefficient's sign.
voles <- example("voles")
plain <- unseen(voles, covariates = "sex", method = "huggins")$coefficients
stopifnot(identical(plain$name, c("intercept", "sex=m")))
names(voles)[names(voles) == "sex"] <- "sex, coded"
voles$`sex, coded` <- factor(ifelse(voles$`sex, coded` == "m", 7, 2), c(7, 2))
fit <- unseen(voles, covariates = "sex, coded", strata = "sex, coded", method = "huggins")
stopifnot(
  fit$coefficients$name[2] == "sex, coded=2",
  near(fit$coefficients$estimate[2], -plain$estimate[2]),
  setequal(fit$abundance$stratum, c("2", "7", "Total"))
)

# The levels of a factor give the order of the occasions.
months <- c("May", "June", "July")
log <- data.frame(
  id = c(1:4, 1:10, 3:8) * 1e5,
  occasion = factor(rep(months[c(3, 1, 2)], c(4, 10, 6)), months)
)
fit <- suppressWarnings(unseen(log, method = "m0"))
stopifnot(any(grepl("in this order: May, June, July", fit$notes$text)))

# A header of digits is no animal: 6 marked, 5 caught and 2 recaptured give 7 * 6 / 3 - 1 = 13.
two <- cbind(`0` = rep(c(1, 1, 0), c(2, 4, 3)), `1` = rep(c(1, 0, 1), c(2, 4, 3)))
stopifnot(near(suppressWarnings(unseen(two, method = "chapman"))$results$estimate, 13))

mice <- unseen(example("mice"), traps = example("mice-traps"), method = "half-normal")
stopifnot(identical(mice$coefficients$name, c("g0", "sigma")))

counts <- data.frame(count = c(1, 1, 1, 1, 2, 2, 3, 5, 1, 2, 9, 1))
asked <- tryCatch(unseen(counts), unseen_question = identity)
richness <- Filter(function(choice) "richness" %in% choice$args, asked$choices)[[1]]
fit <- suppressWarnings(unseen(counts, args = richness$args, method = "chao"))
# Chao's bound is 12 + 6^2 / (2 * 3) = 18.
stopifnot(near(fit$results$estimate, 18), grepl(richness$summary, asked$message, fixed = TRUE))

lost <- tryCatch(unseen(counts, command = "nowhere"), error = conditionMessage)
stopifnot(grepl("not found as 'nowhere'", lost))
cat("passed\n")
