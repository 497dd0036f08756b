load("//tools:defs.bzl", "lasker_library")

_PROOFS = [
    "f4/exact.h",
    "f4/supports.h",
]

lasker_library(
    name = "groebner",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(["*.h"]) + _PROOFS,
    private_deps = ["//factor"],
    private_hdrs = glob(
        ["f4/*.h"],
        exclude = _PROOFS,
    ),
    deps = [
        "//arith",
        "//base",
        "//poly",
    ],
)
