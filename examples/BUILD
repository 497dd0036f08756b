load("//tools:defs.bzl", "COPTS")

cc_binary(
    name = "decompose",
    srcs = ["decompose.cc"],
    copts = COPTS,
    visibility = ["//tests:__pkg__"],
    deps = ["//:lasker"],
)

filegroup(
    name = "files",
    srcs = glob(["*.*"]),
    visibility = ["//tests:__pkg__"],
)
