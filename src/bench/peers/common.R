# What both R peers share. Peer.java describes their input and output.
library(evd)

arguments <- commandArgs(trailingOnly = TRUE)
samples <- as.matrix(read.csv(tail(arguments, 1), header = FALSE))

# The Gumbel fit by moments of standardized values, which is where Crecida starts too.
start_scale <- sqrt(6) / pi
start_location <- digamma(1) * start_scale

standardized <- function(x) (x - mean(x)) / sd(x)

# Times fit() over the inputs, after a warm-up, and prints describe() of each fit that converged.
report <- function(inputs, fit, describe) {
  attempt <- function(input) tryCatch(suppressWarnings(fit(input)), error = function(e) NULL)
  lapply(head(inputs, 20), attempt)
  seconds <- system.time(fits <- lapply(inputs, attempt))[["elapsed"]]
  cat(seconds, "\n", sep = "")
  for (i in seq_along(fits)) {
    converged <- !is.null(fits[[i]]) && fits[[i]]$convergence == "successful"
    cells <- if (converged) sprintf("%.17g", describe(fits[[i]], samples[i, ])) else "failed"
    cat(paste(cells, collapse = ","), "\n", sep = "")
  }
}
