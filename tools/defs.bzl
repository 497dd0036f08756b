"""The rules every Lasker package uses, and the layering they obey."""

COPTS = [
    "-std=c++20",
    "-Wall",
    "-Wextra",
    "-Wno-missing-field-initializers",
]

# Each layer may use only those before it.
_LAYERS = ["base", "arith", "poly", "factor", "groebner", "modular", "ideal", "decomp", "io", "cli", "tests"]

def users_of(layer):
    """The visibility of a library in `layer`: itself, later layers, tests and benchmarks."""
    later = _LAYERS[_LAYERS.index(layer):] + ["bench", "examples"]
    return ["//:__pkg__"] + ["//%s:__subpackages__" % name for name in later]

def lasker_library(name, deps = [], srcs = None, hdrs = None, copts = [], **attributes):
    """A library made, by default, of all the sources of its package."""
    native.cc_library(
        name = name,
        srcs = native.glob(["*.cc"]) if srcs == None else srcs,
        hdrs = native.glob(["*.h"]) if hdrs == None else hdrs,
        copts = COPTS + copts,
        linkstatic = True,
        visibility = users_of(native.package_name().split("/")[0]),
        deps = deps,
        **attributes
    )

def lasker_test(name, deps, **attributes):
    """The GoogleTest suite in the folder `name`."""
    native.cc_test(
        name = name,
        srcs = native.glob([name + "/*.cc", name + "/*.h"]),
        # Test bodies gain nothing from optimisation, and compile far faster without it.
        copts = COPTS + ["-O0"],
        linkstatic = True,
        deps = deps + ["//third_party:gtest"],
        **attributes
    )

def lasker_benchmark(name, deps, **attributes):
    """The Google Benchmark suite in `name`.cc."""
    native.cc_binary(
        name = name,
        srcs = [name + ".cc"],
        copts = COPTS,
        deps = deps + ["//third_party:benchmark"],
        **attributes
    )
