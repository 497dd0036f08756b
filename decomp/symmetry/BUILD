load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "symmetry",
    deps = [
        "//decomp/problem",
        "//decomp/charts",
    ],
)
