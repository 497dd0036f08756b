load("//tools:defs.bzl", "COPTS", "lasker_benchmark")

lasker_benchmark(
    name = "base",
    deps = ["//base"],
)

lasker_benchmark(
    name = "arith",
    deps = ["//arith"],
)

lasker_benchmark(
    name = "f4",
    deps = [
        "//groebner:groebner_whole",
        "//io",
    ],
)

lasker_benchmark(
    name = "modular",
    deps = [
        "//decomp/methods/zerodim",
        "//io",
        "//tests:support",
    ],
)

lasker_benchmark(
    name = "poly",
    deps = ["//tests:support"],
)

lasker_benchmark(
    name = "factor",
    deps = [
        "//factor:factor_whole",
        "//tests:factor_examples",
    ],
)

lasker_benchmark(
    name = "rings",
    deps = [
        "//decomp",
        "//io",
        "//rings",
        "//tests:support",
    ],
)

lasker_benchmark(
    name = "io",
    deps = ["//io"],
)

lasker_benchmark(
    name = "cli",
    data = ["//cli:lasker"],
    deps = ["//cli"],
)

cc_binary(
    name = "simulate",
    srcs = ["simulate.cc"],
    copts = COPTS,
    deps = ["//io/times"],
)

lasker_benchmark(
    name = "groebner",
    deps = [
        "//groebner:groebner_whole",
        "//io",
    ],
)

lasker_benchmark(
    name = "ideal",
    deps = [
        "//ideal",
        "//io",
    ],
)

cc_binary(
    name = "papers",
    srcs = ["papers.cc"],
    copts = COPTS,
    deps = [
        "//decomp",
        "//io",
    ],
)

# It needs --config=tuning.
lasker_benchmark(
    name = "tuning",
    tags = ["manual"],
    deps = ["//tests:cut_offs"],
)
