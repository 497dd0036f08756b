load("//tools:defs.bzl", "lasker_library")

_PRIVATE = [
    "coefficients.h",
    "extension.h",
    "flat.h",
    "gcd.h",
    "hypersurface.h",
    "points.h",
    "reduction.h",
    "routes.h",
    "split_primes.h",
    "substitution.h",
]

lasker_library(
    name = "rings",
    hdrs = glob(
        ["*.h"],
        exclude = _PRIVATE,
    ),
    private_deps = ["//modular"],
    private_hdrs = _PRIVATE,
    deps = [
        "//decomp",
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
