load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "splitting",
    deps = [
        "//decomp/local",
        "//decomp/zerodim",
        "//modular",
    ],
)
