load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "primes",
    deps = ["//decomp/problem"],
)
