load("//tools:defs.bzl", "lasker_library")

_READ_SRCS = [
    "document.cc",
    "read.cc",
    "strings.cc",
] + glob(["read/**/*.cc"])

_READ_HDRS = [
    "document.h",
    "limits.h",
    "read.h",
    "strings.h",
]

# The readers stand apart, which keeps their fuzz targets small.
lasker_library(
    name = "read",
    srcs = _READ_SRCS,
    hdrs = _READ_HDRS,
    private_deps = ["//rings"],
    private_hdrs = glob(["read/**/*.h"]),
    deps = [
        "//base",
        "//poly",
        "//rings:algebra",
        "//third_party:json",
    ],
)

lasker_library(
    name = "io",
    srcs = glob(
        ["**/*.cc"],
        exclude = _READ_SRCS,
    ),
    hdrs = glob(
        ["*.h"],
        exclude = _READ_HDRS,
    ),
    private_deps = [
        ":read_whole",
        "//rings",
        "//third_party:json",
    ],
    private_hdrs = glob(["write/*.h"]),
    deps = [
        ":read",
        "//base",
        "//ideal",
    ],
)
