load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "component",
    srcs = [],
    hdrs = ["component.h"],
    deps = ["//ideal"],
)

lasker_library(
    name = "decomp",
    private_deps = [
        "//decomp/binomial",
        "//decomp/diq",
        "//decomp/ehv",
        "//decomp/gtz",
        "//decomp/interpolation",
        "//decomp/laplagne",
        "//decomp/splitting",
        "//decomp/subquotient",
        "//decomp/sy",
        "//decomp/syci",
        "//decomp/zerodim_modular",
    ],
    deps = [":component"],
)
