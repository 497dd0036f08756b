load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "slices",
    deps = [
        "//decomp/fibres",
        "//decomp/localize",
        "//decomp/monomial",
    ],
)
