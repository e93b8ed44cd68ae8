\name{unseen}
\alias{unseen}
\title{Estimate the size of a population}
\description{Runs \code{unseen estimate} on a data frame.}
\usage{unseen(data, ..., args = character(), command = Sys.getenv("UNSEEN"))}
\arguments{
  \item{data}{A data frame or a matrix. A factor among the covariates is a category, and its first
    level is the reference.}
  \item{...}{Flags of \code{unseen estimate}, with \code{_} for \code{-}. \code{traps} and
    \code{join} may be data frames.}
  \item{args}{Further words of the command, such as those of a question's choice.}
  \item{command}{The program. By default it is sought on the PATH, and then in the folder from which
    this package was installed.}
}
\value{
  A list of data frames: \code{answer}, \code{results} and \code{columns}, and any of
  \code{coefficients}, \code{notes}, \code{abundance}, \code{density}, \code{tests} and the design's
  other tables. Unseen's warnings become R warnings, and a refusal becomes an error. Where the data
  can be read in several ways, that error has the class \code{unseen_question}, and each of its
  \code{choices} has a \code{summary} and \code{args}.
}
\examples{
\dontrun{
unseen(data.frame(marked = 120, caught = 95, recaptured = 22))$answer
}
}
