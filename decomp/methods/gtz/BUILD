load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "gtz",
    deps = [
        "//decomp/fibres",
        "//decomp/localize",
        "//decomp/redundancy",
    ],
)
