load("//tools:defs.bzl", "lasker_library")

_PROOFS = [
    "f4/exact.h",
    "f4/supports.h",
]

_INTERNAL = [
    "hilbert_driver.h",
    "multidegree.h",
    "pair_maker.h",
    "pivot_recursion.h",
    "signatures.h",
    "signed_basis.h",
    "sparse_batch.h",
    "strands.h",
]

lasker_library(
    name = "groebner",
    srcs = glob(["**/*.cc"]),
    hdrs = glob(
        ["*.h"],
        exclude = _INTERNAL,
    ) + _PROOFS,
    private_deps = [
        "//base/saved",
        "//factor",
    ],
    private_hdrs = glob(
        ["f4/*.h"],
        exclude = _PROOFS,
    ) + _INTERNAL,
    deps = [
        "//arith",
        "//base",
        "//poly",
    ],
)
