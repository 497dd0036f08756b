load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "modular",
    hdrs = glob(
        ["*.h"],
        exclude = ["witnesses.h"],
    ),
    private_hdrs = ["witnesses.h"],
    private_deps = ["//groebner:groebner_whole"],
    deps = [
        "//arith",
        "//base",
        "//groebner",
        "//poly",
    ],
)
