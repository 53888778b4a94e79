# Bivariate logistic fits by evd::fbvevd, with "gumbel" or "gev" marginals. A line holds every x, then every y.
source("src/bench/peers/common.R")

pairs_of <- function(line) matrix(line, ncol = 2)
marginals <- list(loc1 = start_location, scale1 = start_scale, loc2 = start_location, scale2 = start_scale)
shapes <- list(shape1 = 0, shape2 = 0)

report(
  lapply(seq_len(nrow(samples)), function(i) apply(pairs_of(samples[i, ]), 2, standardized)),
  function(z) {
    start <- c(marginals, dep = sqrt(1 - cor(z)[1, 2]))
    if (arguments[1] == "gev") {
      fbvevd(z, model = "log", start = c(start, shapes), std.err = FALSE)
    } else {
      fbvevd(z, model = "log", start = start, shape1 = 0, shape2 = 0, std.err = FALSE)
    }
  },
  function(fit, line) {
    p <- fit$param
    x <- pairs_of(line)[, 1]
    flood <- mean(x) + sd(x) * qgev(0.99, p[["loc1"]], p[["scale1"]], p[["shape1"]])
    jacobian <- length(x) * sum(log(apply(pairs_of(line), 2, sd)))
    c(-fit$deviance / 2 - jacobian, flood, range(-p[c("shape1", "shape2")]))
  }
)
