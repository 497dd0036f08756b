load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "groebner",
    deps = [
        "//arith",
        "//base",
        "//factor",
        "//poly",
    ],
)
