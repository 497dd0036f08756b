load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "zerodim",
    deps = ["//decomp/fibres"],
)
