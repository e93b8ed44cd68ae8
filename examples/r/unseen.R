# Calls Unseen on a data frame, and returns a list of data frames. It needs the package jsonlite.
#
#   source("unseen.R")
#   fit <- unseen(traps, covariates = c("mass", "sex"), strata = "sex")
#   fit$answer
#
# Each further argument is a flag of `unseen estimate`, with _ for -. The list holds `answer`,
# `results` and `columns`, and any of `abundance`, `density`, `tests`, `diversity` and the design's
# other tables. Unseen's warnings become R warnings, and a refusal becomes an error.
unseen <- function(data, ..., command = Sys.getenv("UNSEEN", "unseen")) {
  files <- tempfile(c("data", "result", "messages"), fileext = c(".csv", ".json", ".txt"))
  on.exit(unlink(files))
  data <- as.data.frame(data)
  utils::write.csv(data, files[1],
    row.names = is.character(attr(data, "row.names")), fileEncoding = "UTF-8"
  )

  given <- list(...)
  if (length(given) > 0 && (is.null(names(given)) || any(names(given) == ""))) {
    stop("Name every flag, as in level = 0.9.", call. = FALSE)
  }
  values <- vapply(given, function(value) {
    paste(format(value, scientific = FALSE, trim = TRUE, justify = "none", digits = 15), collapse = ",")
  }, "")
  flags <- sprintf("--%s=%s", gsub("_", "-", names(given)), values)
  arguments <- c("estimate", files[1], flags, "--format=json", paste0("--output=", files[2]))
  if (system2(command, shQuote(arguments), stdout = files[3], stderr = files[3]) != 0) {
    stop(paste(readLines(files[3], encoding = "UTF-8"), collapse = "\n"), call. = FALSE)
  }
  report <- jsonlite::read_json(files[2])

  # A row holds the plain fields of some objects. A missing upper limit means that there is none.
  rows <- list()
  add <- function(table, ...) {
    fields <- Filter(Negate(is.list), c(...))
    if ("upper" %in% names(fields) && is.null(fields$upper) && !is.null(fields$lower)) {
      fields$upper <- Inf
    }
    rows[[table]] <<- c(rows[[table]], list(fields))
  }
  for (column in report$input$columns) add("columns", column)
  for (row in report$equalCoverage) add("equalCoverage", row)
  for (analysis in report$analyses) {
    group <- list(group = analysis$group)
    for (text in analysis$warnings) warning(paste(c(analysis$group, text), collapse = ": "), call. = FALSE)
    answer <- analysis$recommended
    if (!is.null(answer)) {
      own <- list(modelUpper = min(answer$modelInterval$upper, Inf))
      add("answer", group, analysis$data["observed"], answer, answer$interval, own)
    }
    for (result in analysis$results) {
      for (interval in if (length(result$intervals)) result$intervals else list(NULL)) {
        add("results", group, result, interval)
      }
      for (table in c("abundance", "density")) {
        for (row in result[[table]]) add(table, group, result["method"], row)
      }
    }
    for (table in setdiff(names(analysis), c("group", "design", "data", "results", "recommended", "warnings"))) {
      for (row in analysis[[table]]) add(table, group, row)
    }
  }
  lapply(rows, function(table) {
    keys <- unique(unlist(lapply(table, names)))
    columns <- lapply(keys, function(key) {
      unlist(lapply(table, function(row) if (is.null(row[[key]])) NA else row[[key]]))
    })
    as.data.frame(stats::setNames(columns, keys))
  })
}
