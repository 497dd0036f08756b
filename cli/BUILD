load("//tools:defs.bzl", "COPTS", "lasker_library")
load("//tools:version.bzl", "VERSION")

lasker_library(
    name = "cli",
    srcs = glob(
        ["*.cc"],
        exclude = [
            "*main.cc",
            "small_blocks.cc",
        ],
    ),
    local_defines = ["LASKER_VERSION=\\\"%s\\\"" % VERSION],
    deps = [
        "//base",
        "//decomp",
        "//factor",
        "//groebner",
        "//ideal",
        "//io",
        "//io/times",
        "//rings",
        "//third_party:cli11",
    ],
)

lasker_library(
    name = "small_blocks",
    srcs = ["small_blocks.cc"],
    hdrs = [],
    alwayslink = True,
)

cc_binary(
    name = "lasker",
    srcs = ["main.cc"],
    copts = COPTS,
    visibility = ["//visibility:public"],
    deps = [
        ":cli",
        ":small_blocks",
    ],
)

cc_binary(
    name = "lasker-mpi",
    srcs = ["mpi_main.cc"],
    copts = COPTS,
    tags = ["manual"],
    visibility = ["//visibility:public"],
    deps = [
        ":small_blocks",
        "//cli/mpi",
    ],
)
