load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "graph",
    deps = [
        "//base",
        "//base/saved",
        "//third_party:tbb",
    ],
)
