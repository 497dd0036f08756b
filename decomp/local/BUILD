load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "local",
    deps = [
        "//decomp:component",
        "//ideal",
        "//modular",
    ],
)
