# R runs this once, in the package's folder, as it installs. The code stays in one file there,
# which a project can also copy and source.
source("unseen.R", local = TRUE, encoding = "UTF-8")

if (endsWith(getwd(), "/examples/r")) {
  .unseen_beside <- file.path(dirname(dirname(getwd())), c("bin/unseen", "unseen"))
}
