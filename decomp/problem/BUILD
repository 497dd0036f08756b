load("//tools:defs.bzl", "lasker_library")

_PRESENTATION = [
    "checks.h",
    "presentation.h",
]

lasker_library(
    name = "problem",
    srcs = [],
    hdrs = glob(
        ["*.h"],
        exclude = _PRESENTATION,
    ),
    deps = ["//ideal"],
)

lasker_library(
    name = "presentation",
    hdrs = _PRESENTATION,
    private_deps = ["//decomp/symmetry"],
    deps = ["//decomp/search"],
)

exports_files(["tuning.h"])
