load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "factor",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(["**/*.h"]),
    deps = [
        "//arith",
        "//base",
        "//poly",
    ],
)
