load("//tools:defs.bzl", "lasker_library")

# The entry points. They serve every ring, and so come after //rings.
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
        "//decomp/symmetry",
        "//rings:rings_whole",
    ],
    deps = ["//rings"],
)
