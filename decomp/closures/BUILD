load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "closures",
    deps = [
        "//decomp/problem",
        "//decomp/charts",
        "//decomp/slices",
        "//modular",
    ],
)
