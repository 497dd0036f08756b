load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "sy",
    deps = [
        "//decomp/methods/gtz",
        "//decomp/search",
    ],
)
