load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "ideal",
    private_deps = [
        "//groebner:groebner_whole",
        "//modular",
    ],
    deps = [
        "//base",
        "//factor",
        "//groebner",
        "//poly",
    ],
)

exports_files(["tuning.h"])
