load("//tools:defs.bzl", "lasker_library", "lasker_test")

lasker_library(
    name = "support",
    srcs = ["support.cc"],
    hdrs = ["support.h"],
    deps = [
        "//decomp/problem",
        "//tests:support",
    ],
)

lasker_library(
    name = "reference",
    srcs = ["reference.cc"],
    hdrs = ["reference.h"],
    copts = ["-O0"],
    deps = [
        ":support",
        "//decomp",
        "//third_party:gtest",
    ],
)

lasker_test(
    name = "primes",
    deps = [
        ":support",
        "//decomp/primes",
    ],
)

lasker_test(
    name = "charts",
    deps = [
        ":support",
        "//decomp/charts",
    ],
)

lasker_test(
    name = "closures",
    deps = [
        ":support",
        "//decomp/closures",
    ],
)

lasker_test(
    name = "fibres",
    deps = [
        ":support",
        "//decomp/fibres",
    ],
)

lasker_test(
    name = "localize",
    deps = [
        ":support",
        "//decomp/localize",
    ],
)

lasker_test(
    name = "redundancy",
    deps = [
        ":support",
        "//decomp/redundancy",
    ],
)

lasker_test(
    name = "monomial",
    deps = [
        ":reference",
        "//decomp/monomial",
    ],
)

lasker_test(
    name = "slices",
    deps = [
        ":support",
        "//decomp/slices",
    ],
)

lasker_test(
    name = "search",
    deps = [
        ":reference",
        "//decomp/search:search_whole",
        "//io",
    ],
)

lasker_test(
    name = "syci",
    deps = [
        ":reference",
        "//decomp/methods/syci",
        "//io",
    ],
)

lasker_test(
    name = "gtz",
    deps = [
        ":reference",
        "//decomp/methods/gtz",
    ],
)

lasker_test(
    name = "sy",
    deps = [
        ":reference",
        "//decomp/methods/sy",
    ],
)

lasker_test(
    name = "ehv",
    deps = [
        ":reference",
        "//decomp/methods/ehv",
    ],
)

lasker_test(
    name = "diq",
    deps = [
        ":reference",
        "//decomp/methods/diq",
    ],
)

lasker_test(
    name = "laplagne",
    deps = [
        ":reference",
        "//decomp/methods/laplagne",
    ],
)

lasker_test(
    name = "binomial",
    deps = [
        ":reference",
        "//decomp/methods/binomial",
        "//io",
    ],
)

lasker_test(
    name = "interpolation",
    deps = [
        ":reference",
        "//decomp/methods/interpolation",
    ],
)

lasker_test(
    name = "zerodim",
    deps = [
        ":reference",
        "//decomp/methods/zerodim",
    ],
)

lasker_test(
    name = "entry_points",
    deps = [
        ":reference",
        "//decomp",
        "//decomp/primes",
        "//decomp/problem:presentation",
        "//io",
    ],
)

lasker_test(
    name = "symmetry",
    deps = [
        ":reference",
        "//decomp",
        "//decomp/symmetry",
        "//io",
    ],
)
