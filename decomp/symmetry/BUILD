load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "symmetry",
    deps = [
        "//decomp:component",
        "//decomp/charts",
    ],
)
