load("//tools:archive.bzl", "static_archive")

exports_files(["README.md"])

# The whole library, for other workspaces. They must compile as C++20.
cc_library(
    name = "lasker",
    hdrs = ["lasker.h"],
    visibility = ["//visibility:public"],
    deps = [
        "//decomp",
        "//factor",
        "//ideal",
        "//io",
        "//rings",
    ],
)

static_archive(
    name = "archive",
    library = ":lasker",
    stem = "lasker",
)
