load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "closures",
    deps = [
        "//decomp:component",
        "//decomp/charts",
        "//decomp/slices",
        "//modular",
    ],
)
