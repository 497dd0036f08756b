load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "poly",
    deps = [
        "//arith",
        "//base",
    ],
)

exports_files(["tuning.h"])
