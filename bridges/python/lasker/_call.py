"""One call of the library: operands in, a run that can be stopped, and the answer out."""
import contextlib
import json
import numbers
import re
import sys
import warnings
from collections.abc import Iterator
from typing import Any

from . import _core, _text
from ._codec import Codec, Element, Settings, leaves, listed, natural_key, shorten
from ._options import Options, settings_of
from ._progress import wait
from ._results import Component, Components

# The library's messages speak of the command's flags.
_KEYWORD_OF_FLAG = {"vars": "variables", "char": "characteristic", "min-dimension": "min_dimension"}
_FLAG = re.compile(r"(?<![\w-])--(vars|char|min-dimension|order|parameters|minpoly|modulo|by|"
                   r"ambient|nonzero|algorithm|localization|absolute|orbits|checkpoint)\b(?!\*|\^)")
_ORDER_MATTERS = ("gb", "reduce")


def _keyword(flag: re.Match[str]) -> str:
    is_place = flag.string.startswith(":", flag.end())
    return _KEYWORD_OF_FLAG.get(flag[1], flag[1]) + ("" if is_place else "=")


def _caller_depth() -> int:
    """So that a warning points at the user's line."""
    depth = 1
    while sys._getframe(depth).f_globals.get("__package__") == __package__:
        depth += 1
    return depth


def _system_of(value: Any) -> str:
    """Tells without importing it, as SymPy and Sage are optional and slow to load."""
    for kind in type(value).__mro__:
        if (package := kind.__module__.partition(".")[0]) in ("sympy", "sage"):
            return package
    return "python"


def _items(value: Any) -> list[Any] | None:
    if isinstance(value, str):
        return None
    system = _system_of(value)
    if (items := listed(value)) is not None or system == "python":
        return items
    if system == "sympy":
        from . import _sympy
        return _sympy.unwrap(value)
    from . import _sage
    return _sage.unwrap(value)


def _operand(name: str, value: Any) -> list[Any]:
    """A list of polynomials, or a list of lists of them, all of one length."""
    if value is None or isinstance(value, (bytes, dict)) and _system_of(value) == "python":
        raise TypeError(f"{name} must hold polynomials, and is {shorten(repr(value))}")
    items = _items(value)
    if items is None:
        return [value]
    rows = [_items(item) for item in items]
    lengths = {None if row is None else len(row) for row in rows}
    if len(lengths) > 1 or lengths == {0}:
        raise ValueError(f"{name} must hold only polynomials, or only vectors of one length")
    return [item if row is None else row for item, row in zip(items, rows)]


def _codec(operands: dict[str, list[Any]], variables: Any, options: Options) -> Codec:
    """The first operand decides. Its numbers count last, since Sage makes all numbers its own."""
    first = list(leaves(next(iter(operands.values()))))
    if any(isinstance(leaf, str) for leaf in first):
        return _text.TextCodec(variables, options)
    telling = [leaf for leaf in first if not isinstance(leaf, numbers.Number)]
    systems = map(_system_of, [*telling, *(listed(variables) or [variables])])
    system = next((system for system in systems if system != "python"), "python")
    if system == "sympy":
        from . import _sympy
        return _sympy.SympyCodec(operands, variables, options)
    if system == "sage":
        from . import _sage
        return _sage.SageCodec(operands, variables, options)
    return _text.TextCodec(variables, options)


def _joint_variables(operands: dict[str, list[Any]], options: Options) -> list[str] | None:
    """All the names in strings, if the first operand does not have them all."""
    texts = {name: _text.as_text(name, list(leaves(operand))) for name, operand in operands.items()}
    field = {"minpoly": texts.pop("minpoly")} if "minpoly" in texts else {}
    found = []
    for name, text in texts.items():
        run = _core.Run("convert", _text.TextCodec(None, options).ring(), {name: text, **field})
        wait(run, options.get("progress"))
        try:
            found.append(set(_record(run.answer())["ring"]["variables"]))
        except ValueError:
            found.append(set())  # It has no variable, or its fault will be met again.
    names = set().union(*found)
    return None if names == found[0] else sorted(names, key=natural_key)


def _record(answer: str | dict[str, Any]) -> dict[str, Any]:
    return dict(json.loads(answer)) if isinstance(answer, str) else answer


class Answer:
    """Runs a command. Then it is that command's JSON, with polynomials of the caller's kind."""

    def __init__(self, command: str, given: dict[str, Any], variables: Any, options: Options,
                 flags: Settings | None = None) -> None:
        settings = settings_of(options)
        given = given | {name: options.get(name) for name in ("minpoly", "modulo")
                         if options.get(name) is not None}
        operands = {name: _operand(name, value) for name, value in given.items()}
        if isinstance(variables, Iterator):
            variables = list(variables)
        first = next(iter(operands.values()))
        self._of_vectors = bool(first) and isinstance(first[0], list)
        codec = _codec(operands, variables, options)
        if isinstance(codec, _text.TextCodec) and variables is None and len(operands) > 1:
            codec = _text.TextCodec(_joint_variables(operands, options), options)
        if relations := codec.relations():
            operands["modulo"] = relations
        if len(first) > 1 or self._of_vectors:
            settings["plain"] = True  # Some lists look like msolve's files.
        order = options.get("order")
        settings["order"] = codec.order(command in _ORDER_MATTERS) if order is None else str(order)
        settings.update(codec.ring())
        settings.update(flags or Settings())
        self._codec = codec
        self._command = command
        encoded = {name: codec.encode(name, operand) for name, operand in operands.items()}
        self._run(command, settings, encoded, options)

    def _run(self, command: str, settings: Settings, operands: dict[str, bytes | list[Element]],
             options: Options) -> None:
        run = None
        try:
            run = _core.Run(command, settings, operands)
            wait(run, options.get("progress"))
            try:
                self._take(run.answer())
            except ValueError as error:
                raise ValueError(_FLAG.sub(_keyword, str(error))) from None
        except (KeyboardInterrupt, TimeoutError, MemoryError) as error:
            setattr(error, "components", Components())
            # Under a limit of the system, there may be no room for them.
            with contextlib.suppress(MemoryError):
                if run is not None and (found := run.findings()) is not None:
                    self._take(found)
                    setattr(error, "components", self.components())
            raise
        if settings.get("explain"):
            print(run.explanation(), end="", file=sys.stderr)
        for notice in run.notices():
            warnings.warn(_FLAG.sub(_keyword, notice), stacklevel=_caller_depth())

    def _take(self, answer: str | dict[str, Any]) -> None:
        self.record = _record(answer)
        self._of_vectors |= self.record.get("rank", 1) > 1
        self._codec.note_ring(self.record)

    def polynomial(self, element: Any) -> Any:
        return self._codec.entries(element)[0]

    def elements(self, elements: list[Any]) -> list[Any]:
        """Polynomials or vectors, as the first operand has."""
        if not self._of_vectors:
            return list(map(self.polynomial, elements))
        return [self._codec.vector(self._codec.entries(element)) for element in elements]

    def basis(self, elements: list[Any]) -> Any:
        return self._codec.basis(self.elements(elements), self.record["certified"])

    def span(self, elements: list[Any]) -> Any:
        return self._codec.span(self.elements(elements), self.record["certified"], self._of_vectors)

    def ideal(self, elements: list[Any]) -> Any:
        return self._codec.span(list(map(self.polynomial, elements)), self.record["certified"],
                                of_vectors=False)

    def absolute(self, row: dict[str, Any]) -> Any:
        if (above := row.get("absolute")) is None:
            return None
        return self._codec.absolute(above | {"prime": [above["factor"]]} if "factor" in above
                                    else above)

    def factorization(self) -> Any:
        return self._codec.factorization(
            self.polynomial(self.record["unit"]),
            [(self.polynomial(row["factor"]), row["multiplicity"])
             for row in self.record["factors"]])

    def components(self) -> Components:
        return Components(
            (Component(self.span(row["primary"]) if "primary" in row else None,
                       self.ideal(row["prime"]), row["dimension"], row["degree"], row.get("level"),
                       row.get("multiplicity"), self.absolute(row), row.get("orbit_size"))
             for row in self.record["components"]),
            self._codec.variables, self.record["certified"],
            map(self._codec.entries, self.record.get("symmetries", ())), self._command,
            map(self.polynomial, self.record.get("nonzero", ())),
            self.record.get("min_dimension", 0))
