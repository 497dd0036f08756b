"""The rules every Lasker package uses, and the layering they obey."""

COPTS = [
    "-std=c++20",
    "-Wall",
    "-Wextra",
    "-Wno-missing-field-initializers",
]

# Each layer may use only those before it.
_LAYERS = ["base", "arith", "poly", "factor", "groebner", "modular", "ideal", "decomp", "rings", "io", "cli", "tests"]

def users_of(layer):
    """The visibility of a library in `layer`: itself, later layers, and what is built on them."""
    later = _LAYERS[_LAYERS.index(layer):] + ["bench", "bridges", "examples"]

    # The entry points, at the top of decomp/, come after rings/.
    entry_points = ["//decomp:__pkg__"] if layer == "rings" else []
    return ["//:__pkg__"] + entry_points + ["//%s:__subpackages__" % name for name in later]

def _facade(context):
    whole = context.attr.whole
    return [
        CcInfo(
            compilation_context = context.attr.interface[CcInfo].compilation_context,
            linking_context = whole[CcInfo].linking_context,
        ),
        DefaultInfo(files = whole[DefaultInfo].files, runfiles = whole[DefaultInfo].default_runfiles),
    ]

# Links like `whole`, and shows only the headers of `interface`.
_library_facade = rule(
    implementation = _facade,
    attrs = {
        "interface": attr.label(providers = [CcInfo]),
        "whole": attr.label(providers = [CcInfo]),
    },
)

def lasker_library(
        name,
        deps = [],
        srcs = None,
        hdrs = None,
        private_hdrs = [],
        private_deps = [],
        copts = [],
        **attributes):
    """A library made, by default, of all the sources of its package.

    Bazel recompiles a target whenever the list of headers that it could include changes. So users
    do not see `private_hdrs`, nor the headers of `private_deps`. The target `name`_whole shows all.
    """
    hdrs = native.glob(["*.h"]) if hdrs == None else hdrs
    visibility = users_of(native.package_name().split("/")[0])
    hides = private_hdrs or private_deps
    native.cc_library(
        name = name + "_whole" if hides else name,
        srcs = native.glob(["*.cc"]) if srcs == None else srcs,
        hdrs = hdrs + private_hdrs,
        copts = COPTS + copts,
        linkstatic = True,
        visibility = visibility,
        deps = deps + private_deps,
        **attributes
    )
    if hides:
        native.cc_library(name = name + "_interface", hdrs = hdrs, deps = deps)
        _library_facade(
            name = name,
            interface = name + "_interface",
            whole = name + "_whole",
            visibility = visibility,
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
