load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "laplagne",
    deps = [
        "//decomp/fibres",
        "//decomp/primes",
    ],
)
