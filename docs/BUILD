filegroup(
    name = "docs",
    srcs = glob(["*.md"]) + ["lasker.1"],
    visibility = ["//tests:__pkg__"],
)
