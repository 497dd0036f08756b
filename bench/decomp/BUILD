load("//tools:defs.bzl", "lasker_benchmark")

cc_library(
    name = "timing",
    hdrs = ["timing.h"],
    deps = [
        "//ideal",
        "//third_party:benchmark",
    ],
)

lasker_benchmark(
    name = "primes",
    deps = [
        ":timing",
        "//decomp/primes",
        "//decomp/search",
        "//io",
    ],
)

lasker_benchmark(
    name = "charts",
    deps = [
        ":timing",
        "//decomp/charts",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "closures",
    deps = [
        ":timing",
        "//decomp/closures",
        "//io",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "fibres",
    deps = [
        ":timing",
        "//decomp/fibres",
        "//io",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "localize",
    deps = [
        ":timing",
        "//decomp/localize",
        "//decomp/search",
        "//io",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "redundancy",
    deps = [
        ":timing",
        "//decomp/redundancy",
        "//decomp/search",
        "//io",
    ],
)

lasker_benchmark(
    name = "monomial",
    deps = [
        ":timing",
        "//decomp/monomial",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "slices",
    deps = [
        ":timing",
        "//decomp/slices",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "search",
    deps = [
        ":timing",
        "//decomp/search",
        "//io",
    ],
)

lasker_benchmark(
    name = "syci",
    deps = [
        ":timing",
        "//decomp/methods/syci",
        "//io",
    ],
)

lasker_benchmark(
    name = "gtz",
    deps = [
        ":timing",
        "//decomp/methods/gtz",
        "//io",
    ],
)

lasker_benchmark(
    name = "sy",
    deps = [
        ":timing",
        "//decomp/methods/sy",
        "//decomp/search",
        "//io",
    ],
)

lasker_benchmark(
    name = "ehv",
    deps = [
        ":timing",
        "//decomp/methods/ehv",
        "//io",
    ],
)

lasker_benchmark(
    name = "diq",
    deps = [
        ":timing",
        "//decomp/methods/diq",
        "//io",
    ],
)

lasker_benchmark(
    name = "laplagne",
    deps = [
        ":timing",
        "//decomp/methods/laplagne",
        "//io",
    ],
)

lasker_benchmark(
    name = "binomial",
    deps = [
        ":timing",
        "//decomp/methods/binomial",
        "//io",
    ],
)

lasker_benchmark(
    name = "interpolation",
    deps = [
        ":timing",
        "//decomp/methods/interpolation",
        "//io",
        "//tests/decomp:support",
    ],
)

lasker_benchmark(
    name = "zerodim",
    deps = [
        ":timing",
        "//decomp/methods/zerodim",
        "//io",
    ],
)

lasker_benchmark(
    name = "entry_points",
    deps = [
        ":timing",
        "//decomp",
        "//io",
    ],
)

lasker_benchmark(
    name = "symmetry",
    deps = [
        ":timing",
        "//decomp",
        "//decomp/symmetry",
        "//io",
    ],
)
