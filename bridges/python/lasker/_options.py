"""The keywords that the functions share."""
import math
import numbers
import operator
import os
from collections.abc import Callable, Iterable
from typing import Any, TypedDict

from ._codec import Settings
from ._progress import Progress


class Options(TypedDict, total=False):
    """The keywords of every function. None is the same as leaving one out.

    The ring, which a Sage object brings with it:

    characteristic  0 or a prime below 2^63; with strings also a field such as "GF(9)"
    order           A monomial order in Singular's notation, such as "lp"; by default "dp"
    parameters      Symbols that belong to the field of coefficients
    minpoly         Minimal polynomials, each of one more symbol of that field
    extension       For SymPy: algebraic numbers to adjoin, besides those in the input
    modulo          The relations of a quotient ring

    The computation:

    algorithm       Run this algorithm and no other
    generators      "minimal" gives each ideal by few generators, in place of its reduced "basis"
    localization    For syc and syci: "race", "saturate-first" or "contract-first"
    symmetry        False keeps the search from using the input's symmetries
    without         The names of routes to turn off, as `lasker --routes` lists them
    explain         True prints the cells, steps and routes of the run to standard error
    threads         By default one for each core, within any CPU quota. No result depends on it
    seed            Seeds all random choices
    verify          False skips the proof of modular and probabilistic results
    time_limit      In seconds
    memory_limit    In bytes resident in the process; by default 95% of what there is
    checkpoint      A folder to save finished tasks in, and to resume from
    progress        True, False, or a function to call with a `Progress`. By default a long run
                    shows its progress in a terminal or a notebook
    """

    characteristic: int | str | None
    order: str | None
    parameters: Any
    minpoly: Any
    extension: Any
    modulo: Any
    algorithm: str | None
    generators: str | None
    localization: str | None
    symmetry: bool | None
    without: str | Iterable[str] | None
    explain: bool | None
    threads: int | None
    seed: int | None
    verify: bool | None
    time_limit: float | None
    memory_limit: int | None
    checkpoint: str | os.PathLike[str] | None
    progress: bool | Callable[[Progress], object] | None


_KEYWORDS = Options.__optional_keys__
_MOST_THREADS = 4096


def whole_number(name: str, value: Any, least: int, most: int) -> int:
    if not isinstance(value, numbers.Integral) or not least <= operator.index(value) <= most:
        raise ValueError(f"{name} must be a whole number from {least} to {most}, not {value!r}")
    return operator.index(value)


def settings_of(options: Options) -> Settings:
    """Those that steer the computation."""
    settings = Settings()
    if unknown := options.keys() - _KEYWORDS:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    if (algorithm := options.get("algorithm")) is not None:
        settings["algorithm"] = str(algorithm)
    if (kind := options.get("generators")) is not None:
        if kind not in ("basis", "minimal"):
            raise ValueError(f'generators must be "basis" or "minimal", not {kind!r}')
        settings["minimal_generators"] = kind == "minimal"
    if (localization := options.get("localization")) is not None:
        settings["localization"] = str(localization)
    if (symmetry := options.get("symmetry")) is not None:
        settings["symmetry"] = bool(symmetry)
    if (names := options.get("without")) is not None:
        settings["without"] = (names.replace(",", " ").split() if isinstance(names, str)
                               else list(map(str, names)))
    if (explain := options.get("explain")) is not None:
        settings["explain"] = bool(explain)
    if (threads := options.get("threads")) is not None:
        settings["threads"] = whole_number("threads", threads, 1, _MOST_THREADS)
    if (seed := options.get("seed")) is not None:
        settings["seed"] = whole_number("seed", seed, 0, 2**64 - 1)
    if (verify := options.get("verify")) is not None:
        settings["verify"] = bool(verify)
    if (seconds := options.get("time_limit")) is not None:
        if not isinstance(seconds, numbers.Real) or math.isnan(seconds) or seconds <= 0:
            raise ValueError(f"time_limit must be a positive number of seconds, not {seconds!r}")
        settings["time_limit"] = float(seconds)
    if (size := options.get("memory_limit")) is not None:
        settings["memory_limit"] = whole_number("memory_limit", size, 1, 2**63)
    if (folder := options.get("checkpoint")) is not None:
        settings["checkpoint"] = os.fsencode(folder)
    return settings
