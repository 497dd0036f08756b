load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "sy",
    deps = [
        "//decomp/gtz",
        "//decomp/splitting",
    ],
)
