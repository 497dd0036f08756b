load("//tools:defs.bzl", "lasker_library", "lasker_test")

# Helpers shared by the suites.
lasker_library(
    name = "support",
    srcs = glob(["support/*.cc"]),
    hdrs = glob(["support/*.h"]),
    deps = ["//poly"],
)

lasker_test(
    name = "ideal",
    deps = [
        ":support",
        "//ideal",
    ],
)

lasker_test(
    name = "rings",
    deps = [
        ":support",
        "//rings",
    ],
)

lasker_test(
    name = "base",
    deps = ["//base"],
)

lasker_test(
    name = "arith",
    deps = ["//arith"],
)

lasker_test(
    name = "poly",
    deps = [":support"],
)

lasker_test(
    name = "groebner",
    deps = [
        ":support",
        "//groebner:groebner_whole",
        "//io",
    ],
)

lasker_library(
    name = "factor_examples",
    srcs = [],
    hdrs = ["factor/examples.h"],
    deps = [":support"],
)

lasker_test(
    name = "factor",
    deps = [
        ":factor_examples",
        "//factor:factor_whole",
    ],
)

lasker_test(
    name = "modular",
    deps = [
        ":support",
        "//groebner:groebner_whole",
        "//ideal",
        "//modular:modular_whole",
    ],
)

lasker_test(
    name = "io",
    data = glob(["data/**"]),
    deps = [
        ":support",
        "//decomp",
        "//io",
        "//rings",
    ],
)

lasker_test(
    name = "tasks",
    deps = [
        ":support",
        "//base/graph",
        "//base/saved",
        "//decomp",
        "//io",
        "//io/times",
    ],
)

lasker_library(
    name = "shell",
    srcs = ["shell/shell.cc"],
    hdrs = ["shell/shell.h"],
    data = [
        "//cli:lasker",
        "//examples:files",
    ],
    deps = ["//base"],
)

lasker_test(
    name = "cli",
    data = [
        "data/checkpoint-1/katsura.log",
        "data/checkpoint-1/minors.log",
        "data/result-1.json",
        "//:README.md",
        "//docs",
        "//examples:decompose",
    ],
    deps = [
        ":shell",
        "//cli",
        "//cli:small_blocks",
    ],
)

lasker_test(
    name = "mpi",
    data = ["//cli:lasker-mpi"],
    tags = ["manual"],
    deps = [":shell"],
)

lasker_test(
    name = "combined",
    deps = ["//cli"],
)
