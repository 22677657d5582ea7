# mgcv on the regression that Workloads.java times. Its answer is the residual SD.
suppressPackageStartupMessages(library(mgcv))

input <- jsonlite::fromJSON(file.path(commandArgs(TRUE)[1], "input.json"))
n <- length(input$outcomes)
data <- list(
  y = input$outcomes,
  glucose = input$quantiles[, 1, ], speed = input$quantiles[, 2, ], acceleration = input$quantiles[, 3, ],
  p = matrix((1:100 - 0.5) / 100, n, 100, byrow = TRUE),
  weight = matrix(1 / 100, n, 100)
)
fit <- function() {
  gam(
    y ~ te(glucose, p, by = weight, bs = "ps", k = 7) + te(speed, p, by = weight, bs = "ps", k = 7) +
      te(acceleration, p, by = weight, bs = "ps", k = 7),
    data = data, method = "REML"
  )
}
answer <- sqrt(fit()$sig2)
cat("regression", 1000 * median(replicate(5, system.time(fit())[["elapsed"]])), answer, "\n")
