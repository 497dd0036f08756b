load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "monomial",
    deps = ["//decomp/problem"],
)
