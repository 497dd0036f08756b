load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "interpolation",
    deps = [
        "//decomp/methods/binomial",
        "//decomp/methods/laplagne",
    ],
)
