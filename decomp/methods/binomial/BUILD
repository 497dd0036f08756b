load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "binomial",
    deps = [
        "//decomp/charts",
        "//decomp/methods/laplagne",
        "//decomp/redundancy",
    ],
)
