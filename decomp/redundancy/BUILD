load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "redundancy",
    deps = ["//decomp/problem"],
)
