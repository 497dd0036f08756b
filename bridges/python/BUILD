load("//tools:defs.bzl", "COPTS")
load("//tools:version.bzl", "VERSION")

# The extension of the Python package. Manual, so that //... needs no Python.
cc_binary(
    name = "_core.so",
    srcs = glob([
        "core/*.cc",
        "core/*.h",
    ]),
    copts = COPTS + ["-fvisibility=hidden"],
    linkopts = ["-Wl,--strip-all,--version-script=$(location core/exports.lds)"],
    linkshared = True,
    local_defines = ["LASKER_VERSION=\\\"%s\\\"" % VERSION],
    tags = ["manual"],
    deps = [
        "core/exports.lds",
        "//cli",
        "//factor",
        "//third_party:pybind11",
        "//third_party:tbb",
    ],
)
