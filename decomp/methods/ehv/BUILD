load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "ehv",
    deps = [
        "//decomp/closures",
        "//decomp/localize",
        "//decomp/search",
    ],
)
