load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "modular",
    deps = [
        "//arith",
        "//base",
        "//groebner",
        "//poly",
    ],
)
