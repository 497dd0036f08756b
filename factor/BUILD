load("//tools:defs.bzl", "lasker_library")

_SHOWN = [
    "extension.h",
    "factor.h",
    "gcd.h",
    "rational_function.h",
    "univariate/degree_sieve.h",
    "univariate/distinct_degree.h",
] + glob(["dense/*.h"])

lasker_library(
    name = "factor",
    srcs = glob(["**/*.cc"]),
    hdrs = _SHOWN,
    # For the loops around the number-theoretic transforms.
    copts = ["-ftree-vectorize"],
    private_hdrs = glob(
        ["**/*.h"],
        exclude = _SHOWN,
    ),
    deps = [
        "//arith",
        "//base",
        "//poly",
    ],
)

exports_files(["tuning.h"])
