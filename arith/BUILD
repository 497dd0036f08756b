load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "arith",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(["**/*.h"]),
    deps = [
        "//base",
        "//third_party:gmp",
    ],
)

exports_files(["tuning.h"])
