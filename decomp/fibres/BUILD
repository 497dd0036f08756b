load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "fibres",
    deps = [
        "//decomp/problem",
        "//modular",
    ],
)
