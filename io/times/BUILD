load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "times",
    deps = [
        "//base",
        "//base/graph",
        "//base/saved",
    ],
)
