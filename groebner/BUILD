load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "groebner",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(["**/*.h"]),
    deps = [
        "//arith",
        "//base",
        "//factor",
        "//poly",
    ],
)
