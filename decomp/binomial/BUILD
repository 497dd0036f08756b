load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "binomial",
    deps = [
        "//decomp/laplagne",
    ],
)
