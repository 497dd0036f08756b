load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "base",
    deps = [
        "//third_party:tbb",
    ],
)

exports_files(["tuning.h"])
