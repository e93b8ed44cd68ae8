# Calls Unseen on a data frame, and returns a list of data frames. It needs the package jsonlite.
# This file is the whole of the package in its folder, and can also be sourced alone.
# man/unseen.Rd describes the arguments and the result.
unseen <- function(data, ..., args = character(), command = Sys.getenv("UNSEEN")) {
  flags <- Filter(Negate(is.null), list(...))
  if (length(flags) > 0 && (is.null(names(flags)) || any(names(flags) == ""))) {
    stop("Name every flag, as in level = 0.9.", call. = FALSE)
  }
  program <- .unseen_program(command)
  data <- .unseen_flat(data)
  terms <- as.character(c(flags[["covariates"]], flags[["abundance"]]))
  modelled <- intersect(names(data), c(terms, trimws(unlist(strsplit(terms, "[,:]")))))
  marked <- Filter(function(name) .unseen_needs_marks(data[[name]]), modelled)
  for (name in marked) data[[name]] <- .unseen_with_marks(data[[name]])
  report <- .unseen_run(program, data, flags, args)

  # Occasions with names are read in the order in which they first appear.
  late <- Filter(function(column) {
    column$role %in% c("occasion", "pass", "visit") &&
      .unseen_out_of_order(data[[column$name]], column$name %in% marked)
  }, report$input$columns)
  if (length(late) > 0) {
    sorted <- do.call(order, lapply(late, function(column) data[[column$name]]))
    report <- .unseen_run(program, data[sorted, , drop = FALSE], flags, args)
  }

  rows <- .unseen_rows(report)
  tables <- lapply(split(unname(rows), factor(names(rows), unique(names(rows)))), .unseen_frame)
  if (length(marked) > 0) tables <- lapply(tables, .unseen_without_marks)
  said <- tables[["warnings"]]
  for (text in paste0(ifelse(is.na(said$group), "", paste0(said$group, ": ")), said$text)) {
    warning(text, call. = FALSE)
  }
  tables
}

# The installed package sets this to the launchers of the zip or checkout that it came from.
.unseen_beside <- character()

.unseen_program <- function(command) {
  places <- if (nzchar(command)) path.expand(command) else c("unseen", .unseen_beside)
  found <- Filter(nzchar, Sys.which(places))
  if (length(found) == 0) {
    stop("Unseen was not found as '", places[1], "'. Put its folder bin on the PATH, ",
      "or set the environment variable UNSEEN to the place of bin/unseen.",
      call. = FALSE
    )
  }
  found[[1]]
}

# A data frame of plain columns, with any names of rows as the first.
.unseen_flat <- function(data) {
  data <- as.data.frame(data, check.names = FALSE)
  if (any(vapply(data, NCOL, 1) > 1)) {
    settings <- list(check.names = FALSE, row.names = attr(data, "row.names"))
    data <- do.call(data.frame, c(data, settings))
  }
  if (!is.character(attr(data, "row.names"))) {
    return(data)
  }
  stats::setNames(cbind(row.names(data), data), c("", names(data)))
}

.unseen_numbered <- function(column) any(!is.na(suppressWarnings(as.numeric(levels(column)))))

.unseen_needs_marks <- function(column) {
  nlevels(column) > 0 &&
    (.unseen_numbered(column) || order(levels(column), method = "radix")[1] != 1)
}

# Apostrophes make Unseen take labels as text, with the first level sorting first. Filters and
# joins ignore them.
.unseen_with_marks <- function(column) {
  others <- rep(if (.unseen_numbered(column)) "'" else "", nlevels(column) - 1)
  levels(column) <- paste0(c("''", others), levels(column))
  column
}

.unseen_without_marks <- function(table) {
  for (key in intersect(c("group", "stratum", "name", "covariate"), names(table))) {
    if (is.character(table[[key]])) table[[key]] <- gsub("(^|=|, )''?", "\\1", table[[key]])
  }
  table
}

# Levels in alphabetical order are only the default, and say nothing of time.
.unseen_out_of_order <- function(column, marked) {
  is.factor(column) && (is.ordered(column) || marked || is.unsorted(levels(column))) &&
    is.unsorted(unique(as.integer(column)), na.rm = TRUE)
}

# Unlike write.csv, this keeps every letter in any locale, and never writes an id as 1e+05.
.unseen_write <- function(data, file) {
  quoted <- function(text) sprintf("\"%s\"", gsub("\"", "\"\"", enc2utf8(text), fixed = TRUE))
  cells <- lapply(unname(as.list(data)), function(column) {
    plain <- is.numeric(column)
    text <- if (plain) sprintf("%.15g", as.double(column)) else quoted(as.character(column))
    ifelse(is.na(column), "NA", text)
  })
  top <- paste(quoted(names(data)), collapse = ",")
  writeLines(c(top, do.call(paste, c(cells, sep = ","))), file, useBytes = TRUE)
  file
}

.unseen_run <- function(program, data, flags, args) {
  folder <- tempfile("unseen")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  files <- file.path(folder, c("data.csv", "result.json", "messages.txt"))
  # A header such as 0, 1 would be taken for a row of data. Flags find _0 as 0.
  if (all(grepl("^[0-9]+$", names(data)))) names(data) <- paste0("_", names(data))
  # A comma would part a name in two within a flag, so it travels as a semicolon.
  odd <- grep(",", names(data), value = TRUE, fixed = TRUE)
  sent <- gsub(",", ";", odd, fixed = TRUE)
  names(data) <- gsub(",", ";", names(data), fixed = TRUE)
  .unseen_write(data, files[1])

  values <- vapply(seq_along(flags), function(k) {
    value <- flags[[k]]
    if (is.data.frame(value)) {
      file <- file.path(folder, paste0(names(flags)[k], ".csv"))
      value <- .unseen_write(.unseen_flat(value), file)
    }
    if (is.numeric(value)) value <- sprintf("%.15g", as.double(value))
    paste(.unseen_swap(as.character(value), odd, sent), collapse = ",")
  }, "")
  given <- sprintf("--%s=%s", gsub("_", "-", names(flags)), values)
  arguments <- shQuote(c("estimate", files[1], unlist(args), given, "--format=json"))
  if (system2(program, arguments, stdout = files[2], stderr = files[3]) != 0) {
    stop(.unseen_refusal(files))
  }
  rapply(jsonlite::read_json(files[2]), .unseen_swap, "character",
    how = "replace", from = sent, to = odd
  )
}

.unseen_swap <- function(text, from, to) {
  for (k in seq_along(from)) text <- gsub(from[k], to[k], text, fixed = TRUE)
  text
}

.unseen_refusal <- function(files) {
  lines <- function(file) paste(readLines(file, encoding = "UTF-8", warn = FALSE), collapse = "\n")
  named <- function(text) gsub(files[1], "data", text, fixed = TRUE)
  question <- if (startsWith(lines(files[2]), "{")) jsonlite::read_json(files[2])$question
  if (length(question$choices) == 0) {
    return(simpleError(named(lines(files[3]))))
  }
  choices <- lapply(question$choices, function(choice) {
    list(summary = choice$summary, args = unlist(choice$args))
  })
  offers <- vapply(choices, function(choice) {
    paste0("\n  ", choice$summary, "\n    args = ", paste(deparse(choice$args), collapse = ""))
  }, "")
  errorCondition(paste(c(named(question$text), offers), collapse = ""),
    text = named(question$text), choices = choices, class = "unseen_question"
  )
}

# Some rows, each named by its table.
.unseen_in <- function(table, rows, labels = list()) {
  rows <- lapply(rows, function(row) c(labels, if (is.list(row)) row else list(text = row)))
  stats::setNames(rows, rep(table, length(rows)))
}

# The rows of each array in an object, but for some.
.unseen_arrays <- function(parent, labels, others) {
  arrays <- Filter(function(value) is.list(value) && is.null(names(value)), parent)
  do.call(c, lapply(setdiff(names(arrays), others), function(key) {
    .unseen_in(if (key == "parameters") "coefficients" else key, arrays[[key]], labels)
  }))
}

.unseen_rows <- function(report) {
  c(
    .unseen_in("columns", report$input$columns),
    .unseen_in("notes", report$input$notes, list(group = NULL, method = NULL)),
    .unseen_arrays(report, list(), "analyses"),
    do.call(c, lapply(report$analyses, function(analysis) {
      group <- list(group = analysis$group)
      results <- lapply(analysis$results, function(result) {
        intervals <- if (length(result$intervals) > 0) result$intervals else list(list())
        c(
          .unseen_in("results", intervals, c(group, result)),
          .unseen_arrays(result, c(group, result["method"]), "intervals")
        )
      })
      c(
        .unseen_answer(analysis$recommended, group, analysis$data["observed"]),
        do.call(c, results),
        .unseen_arrays(analysis, group, "results")
      )
    }))
  )
}

.unseen_answer <- function(answer, group, seen) {
  if (is.null(answer)) {
    return(list())
  }
  own <- list(modelUpper = min(answer$modelInterval$upper, Inf))
  c(
    list(answer = c(group, seen, answer, answer$interval, own)),
    .unseen_in("allowance", answer[["density"]], c(quantity = "density", group)),
    .unseen_in("allowance", answer[["abundance"]], c(quantity = "abundance", group))
  )
}

# The plain fields of some rows. A missing upper limit means that there is none.
.unseen_frame <- function(rows) {
  rows <- lapply(rows, Filter, f = Negate(is.list))
  keys <- unique(unlist(lapply(rows, names)))
  columns <- lapply(stats::setNames(nm = keys), function(key) {
    unlist(lapply(rows, function(row) if (is.null(row[[key]])) NA else row[[key]]))
  })
  if (all(c("lower", "upper") %in% keys)) {
    columns$upper[is.na(columns$upper) & !is.na(columns$lower)] <- Inf
  }
  as.data.frame(columns, check.names = FALSE)
}
