"""The PEP 517 backend. It needs only the standard library, so pip fetches nothing.

Bazel builds the extension. It takes further flags from the setting `bazel-flags`, as in
`pip install --config-settings bazel-flags=--jobs=2 .`
"""
import base64
import hashlib
import io
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

Settings = dict[str, str] | None

# A backend runs in the root of the source tree.
PACKAGE = Path("bridges/python/lasker")
EXTENSION = "bridges/python/_core.so"

# What the build needs, and the Debian packages that have it.
PROGRAMS = {"bazel": "bazel-bootstrap", "g++": "g++"}
HEADERS = {
    "gmp.h": "libgmp-dev",
    "tbb/task_arena.h": "libtbb-dev",
    "CLI/App.hpp": "libcli11-dev",
    "nlohmann/json.hpp": "nlohmann-json3-dev",
    "pybind11/pybind11.h": "pybind11-dev",
}


def missing_packages() -> list[str]:
    missing = [package for program, package in PROGRAMS.items() if not shutil.which(program)]
    if not Path(sysconfig.get_path("include"), "Python.h").exists():
        missing.append("python3-dev")
    if "g++" in missing:
        return missing + [package for header, package in HEADERS.items()
                          if not Path("/usr/include", header).exists()]
    probe = "".join(f"#if !__has_include(<{header}>)\n{package}\n#endif\n"
                    for header, package in HEADERS.items())
    return missing + subprocess.check_output(
        ["g++", "-x", "c++", "-E", "-P", "-"], input=probe, text=True).split()


def build_extension(settings: Settings) -> bytes:
    if missing := " ".join(missing_packages()):
        sys.exit(f"Lasker cannot be built without some system packages. On Debian, run:\n"
                 f"  sudo apt-get install {missing}")
    flags = shlex.split((settings or {}).get("bazel-flags", ""))
    # The source tree may be a temporary clone, so no server or output may stay behind. The disk
    # cache keeps the objects all the same.
    with tempfile.TemporaryDirectory() as scratch:
        status = subprocess.call(
            ["bazel", "--batch", f"--output_base={scratch}/base", "build",
             f"--symlink_prefix={scratch}/",
             f"--repo_env=LASKER_PYTHON_INCLUDE={sysconfig.get_path('include')}",
             *flags, "//" + ":".join(EXTENSION.rsplit("/", 1))])
        if status != 0:
            sys.exit(f"Bazel could not build Lasker, and ended with status {status}")
        return Path(scratch, "bin", EXTENSION).read_bytes()


def version() -> str:
    found = re.search(r'^VERSION = "(.*)"', Path("tools/version.bzl").read_text(), re.MULTILINE)
    assert found
    return found[1]


def wheel_tag() -> str:
    python = f"cp{sysconfig.get_config_var('py_version_nodot')}"
    return f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"


def metadata_files() -> dict[str, bytes]:
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    headers = (f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {version()}\n"
               f"Summary: {project['description']}\n"
               f"Requires-Python: {project['requires-python']}\n"
               "Description-Content-Type: text/markdown\n\n")
    wheel = ("Wheel-Version: 1.0\nGenerator: lasker_build\nRoot-Is-Purelib: false\n"
             f"Tag: {wheel_tag()}\n")
    return {"METADATA": headers.encode() + Path(project["readme"]).read_bytes(),
            "WHEEL": wheel.encode(),
            "LICENSE": Path(project["license"]["file"]).read_bytes()}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
    return f"{name},sha256={digest.decode()},{len(content)}\n"


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: Settings = None) -> str:
    folder = Path(metadata_directory, f"lasker-{version()}.dist-info")
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in metadata_files().items():
        (folder / name).write_bytes(content)
    return folder.name


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: str | None = None) -> str:
    files = {f"lasker/{path.name}": path.read_bytes() for path in sorted(PACKAGE.iterdir())
             if path.suffix in (".py", ".pyi", ".typed")}
    suffix = sysconfig.get_config_var("EXT_SUFFIX")
    files[f"lasker/_core{suffix}"] = build_extension(config_settings)
    info = f"lasker-{version()}.dist-info"
    files.update({f"{info}/{name}": content for name, content in metadata_files().items()})
    record = "".join(record_line(*item) for item in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()

    wheel_name = f"lasker-{version()}-{wheel_tag()}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel_name), "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # Without a date, so that the bytes repeat.
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel_name


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    """The files that git tracks, or all of them if this tree came from such an archive."""
    if Path("PKG-INFO").exists():
        names = sorted(str(path) for path in Path().rglob("*") if path.is_file())
        names.remove("PKG-INFO")
    else:
        names = subprocess.check_output(["git", "ls-files", "-z"], text=True).split("\0")[:-1]
    root = f"lasker-{version()}"
    with tarfile.open(Path(sdist_directory, f"{root}.tar.gz"), "w:gz") as archive:
        for name in names:
            archive.add(name, f"{root}/{name}")
        metadata = metadata_files()["METADATA"]
        entry = tarfile.TarInfo(f"{root}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{root}.tar.gz"
