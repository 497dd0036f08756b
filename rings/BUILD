load("//tools:defs.bzl", "lasker_library")

_PRIVATE = [
    "coefficients.h",
    "components.h",
    "extension.h",
    "flat.h",
    "gcd.h",
    "hypersurface.h",
    "over_parameters.h",
    "points.h",
    "reduction.h",
    "routes.h",
    "split_primes.h",
    "substitution.h",
    "tuning.h",
]

lasker_library(
    name = "rings",
    hdrs = glob(
        ["*.h"],
        exclude = _PRIVATE,
    ),
    private_deps = [
        "//decomp/fibres",
        "//decomp/problem:presentation",
        "//modular",
    ],
    private_hdrs = _PRIVATE,
    deps = [
        "//decomp/problem",
        "//factor",
        "//ideal",
    ],
)

# The rings alone, for readers and writers, which a change to a decomposition should not recompile.
lasker_library(
    name = "algebra",
    srcs = [],
    hdrs = [
        "algebra.h",
        "conway.h",
    ],
    private_deps = [":rings"],
    deps = ["//poly"],
)

exports_files(["tuning.h"])
