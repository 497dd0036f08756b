load("//tools:defs.bzl", "COPTS")

# One libFuzzer target for each reader. They need clang: see tools/fuzz.
[cc_binary(
    name = name,
    srcs = ["reader_fuzzer.cc"],
    copts = COPTS,
    linkopts = ["-fsanitize=fuzzer"],
    local_defines = ["LASKER_FUZZED_FORMAT=" + format],
    tags = ["manual"],
    deps = ["//io:read_whole"],
) for name, format in {
    "json": "kJson",
    "latex": "kLatex",
    "m2": "kMacaulay2",
    "magma": "kMagma",
    "msolve": "kMsolve",
    "oscar": "kOscar",
    "plain": "kPlain",
    "sage": "kSage",
    "singular": "kSingular",
    "xml": "kSymbolicData",
}.items()]
