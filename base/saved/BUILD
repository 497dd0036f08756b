load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "saved",
    deps = ["//base"],
)
