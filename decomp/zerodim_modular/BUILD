load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "zerodim_modular",
    deps = [
        "//decomp:component",
        "//factor",
        "//groebner",
        "//ideal",
        "//modular",
    ],
)
