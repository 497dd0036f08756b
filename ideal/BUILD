load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "ideal",
    deps = [
        "//base",
        "//groebner",
        "//poly",
    ],
)
