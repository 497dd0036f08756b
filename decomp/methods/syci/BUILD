load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "syci",
    deps = [
        "//decomp/localize",
        "//decomp/redundancy",
        "//decomp/search",
    ],
)
