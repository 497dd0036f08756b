load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "syci",
    deps = [
        "//decomp/local",
        "//decomp/splitting",
    ],
)
