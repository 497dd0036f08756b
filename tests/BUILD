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
        "//decomp",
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
        "data/checkpoint-1/findings.log",
        "data/checkpoint-1/katsura.log",
        "data/checkpoint-1/minors.log",
        "data/checkpoint-1/search.log",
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

# The command inside a test or a benchmark, and problems for it.
lasker_library(
    name = "command",
    srcs = glob(["command/*.cc"]),
    hdrs = glob(["command/*.h"]),
    copts = ["-O0"],
    deps = ["//cli"],
)

lasker_test(
    name = "combined",
    deps = [":command"],
)

_TABLES = ["//%s:tuning.h" % package for package in [
    "base",
    "arith",
    "poly",
    "factor",
    "groebner",
    "modular",
    "ideal",
    "rings",
    "decomp/problem",
]]

genrule(
    name = "list_cut_offs",
    srcs = _TABLES,
    outs = ["cut_offs.cc"],
    cmd = "awk -f $(location command/cut_offs.awk) $(SRCS) > $@",
    tools = ["command/cut_offs.awk"],
)

# These need --config=tuning.
lasker_library(
    name = "cut_offs",
    srcs = ["cut_offs.cc"],
    hdrs = _TABLES,
    tags = ["manual"],
    deps = [":command"],
)

lasker_test(
    name = "tuning",
    tags = ["manual"],
    deps = [":cut_offs"],
)
