load("//tools:defs.bzl", "lasker_library")

lasker_library(
    name = "component",
    srcs = [],
    hdrs = [
        "component.h",
        "routes.h",
    ],
    deps = ["//ideal"],
)

lasker_library(
    name = "decomp",
    private_deps = [
        "//decomp/methods/binomial",
        "//decomp/methods/diq",
        "//decomp/methods/ehv",
        "//decomp/methods/gtz",
        "//decomp/methods/interpolation",
        "//decomp/methods/laplagne",
        "//decomp/methods/sy",
        "//decomp/methods/syci",
        "//decomp/methods/zerodim",
        "//decomp/search",
        "//decomp/symmetry",
    ],
    deps = [":component"],
)
