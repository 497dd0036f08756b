load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "factor",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(["**/*.h"]),
    # For the loops around the number-theoretic transforms.
    copts = ["-ftree-vectorize"],
    deps = [
        "//arith",
        "//base",
        "//poly",
    ],
)
