load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "ideal",
    deps = [
        "//base",
        "//factor",
        "//groebner",
        "//modular",
        "//poly",
    ],
)
