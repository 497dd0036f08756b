load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "diq",
    deps = [
        "//decomp/local",
        "//decomp/splitting",
        "//decomp/subquotient",
        "//modular",
    ],
)
