load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "ehv",
    deps = [
        "//decomp/charts",
        "//decomp/localize",
        "//decomp/search",
    ],
)
