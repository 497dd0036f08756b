load("//tools:defs.bzl", "lasker_library")

_PROOFS = [
    "f4/exact.h",
    "f4/supports.h",
]

_INTERNAL = glob(
    [
        "f4/*.h",
        "signatures/*.h",
    ],
    exclude = _PROOFS,
) + [
    "buchberger/crowding.h",
    "buchberger/steps.h",
    "core/multidegree.h",
    "core/pair_maker.h",
    "hilbert/driver.h",
    "hilbert/pivot_recursion.h",
]

lasker_library(
    name = "groebner",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(
        ["**/*.h"],
        exclude = _INTERNAL,
    ),
    private_deps = [
        "//base/saved",
        "//factor",
    ],
    private_hdrs = _INTERNAL,
    deps = [
        "//arith",
        "//base",
        "//poly",
    ],
)

exports_files(["tuning.h"])
