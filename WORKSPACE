workspace(name = "lasker")

# Bazel 4 downloads these three repositories unless they are already defined.
# The stand-ins keep the build offline.
local_repository(
    name = "rules_cc",
    path = "third_party/rules_cc",
)

local_repository(
    name = "rules_java",
    path = "third_party/rules_java",
)

local_repository(
    name = "remote_coverage_tools",
    path = "third_party/remote_coverage_tools",
)

load("//third_party:python.bzl", "python_headers")

python_headers(name = "python")
