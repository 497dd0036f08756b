load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "search",
    srcs = glob(["*/*.cc"]),
    hdrs = ["search.h"],
    private_deps = [
        "//base/graph",
        "//base/saved",
        "//decomp/closures",
        "//decomp/fibres",
        "//decomp/localize",
        "//decomp/monomial",
        "//decomp/slices",
        "//decomp/symmetry",
    ],
    private_hdrs = glob(["*/*.h"]),
    deps = ["//decomp/primes"],
)
