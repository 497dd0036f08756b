load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "subquotient",
    deps = [
        "//decomp/local",
        "//decomp/splitting",
    ],
)
