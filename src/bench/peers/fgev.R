# GEV fits by evd::fgev, whose shape has the opposite sign to Hosking's.
source("src/bench/peers/common.R")

report(
  lapply(seq_len(nrow(samples)), function(i) standardized(samples[i, ])),
  function(z) fgev(z, start = list(loc = start_location, scale = start_scale, shape = 0), std.err = FALSE),
  function(fit, x) {
    p <- fit$param
    flood <- mean(x) + sd(x) * qgev(0.99, p[["loc"]], p[["scale"]], p[["shape"]])
    c(-fit$deviance / 2 - length(x) * log(sd(x)), flood, -p[["shape"]], -p[["shape"]])
  }
)
