load("//tools:defs.bzl", "lasker_library")

_PRIVATE = [
    "known_series.h",
    "witnesses.h",
]

lasker_library(
    name = "modular",
    hdrs = glob(
        ["*.h"],
        exclude = _PRIVATE,
    ),
    private_hdrs = _PRIVATE,
    private_deps = [
        "//base/saved",
        "//groebner:groebner_whole",
    ],
    deps = [
        "//arith",
        "//base",
        "//groebner",
        "//poly",
    ],
)

exports_files(["tuning.h"])
