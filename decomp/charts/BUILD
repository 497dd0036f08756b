load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "charts",
    deps = [
        "//decomp/problem",
        "//modular",
    ],
)
