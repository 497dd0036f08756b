load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "ehv",
    deps = [
        "//decomp/local",
        "//decomp/splitting",
    ],
)
