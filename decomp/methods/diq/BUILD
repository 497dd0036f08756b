load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "diq",
    deps = [
        "//decomp/localize",
        "//decomp/search",
    ],
)
