load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "arith",
    deps = [
        "//base",
        "//third_party:gmp",
    ],
)
