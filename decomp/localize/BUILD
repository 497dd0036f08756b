load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "localize",
    deps = [
        "//decomp/primes",
        "//modular",
    ],
)
