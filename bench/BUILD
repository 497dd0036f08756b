load("//tools:defs.bzl", "lasker_benchmark")

lasker_benchmark(
    name = "base",
    deps = ["//base"],
)

lasker_benchmark(
    name = "arith",
    deps = ["//arith"],
)

lasker_benchmark(
    name = "poly",
    deps = ["//tests:support"],
)

lasker_benchmark(
    name = "factor",
    deps = [
        "//factor",
        "//tests:factor_examples",
    ],
)
