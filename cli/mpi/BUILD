load("//tools:defs.bzl", "lasker_library")

# Only //cli:lasker-mpi uses this, so the ordinary build needs no MPI.
lasker_library(
    name = "mpi",
    copts = ["-DOMPI_SKIP_MPICXX"],
    tags = ["manual"],
    deps = [
        "//base",
        "//base/graph",
        "//base/saved",
        "//cli",
        "//io",
        "//third_party:mpi",
    ],
)
