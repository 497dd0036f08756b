"""Strings, which the library's own readers and writers take care of."""
import numbers
import re
from typing import Any

from ._codec import Codec, Settings, leaves, listed, shorten
from ._options import Options, whole_number
from ._results import Absolute

# Commas inside brackets belong to indices, as in x_(1,2).
_NAME_IN_LIST = re.compile(r"(?:[^\s,(\[]|\([^)]*\)|\[[^\]]*\])+")


def split_names(text: str) -> list[str]:
    return _NAME_IN_LIST.findall(text)


def is_text(operand: list[Any]) -> bool:
    return any(isinstance(leaf, str) for leaf in leaves(operand)) and all(
        isinstance(leaf, (str, numbers.Number)) for leaf in leaves(operand))


def as_text(name: str, operand: list[Any]) -> bytes:
    """One item a line, so that the line in a message is the item's number."""
    def word(leaf: Any) -> str:
        if isinstance(leaf, (str, numbers.Rational)):
            return str(leaf)
        if isinstance(leaf, numbers.Number):
            raise ValueError(f"{name}: {leaf!r} is a float, which is not exact; write a fraction")
        raise ValueError(f"{name}: {shorten(repr(leaf))} is not a string, as the rest is")

    if operand and isinstance(operand[0], list):
        text = "[" + ",\n".join(f"[{','.join(map(word, item))}]" for item in operand) + "]"
    else:
        text = ",\n".join(map(word, operand)) if operand else "0"
    return text.encode(errors="replace")


def _names(keyword: str, given: Any) -> str | None:
    if given is None:
        return None
    names = split_names(given) if isinstance(given, str) else listed(given)
    if names is None:
        raise ValueError(f"{keyword} must be a string or a list of names, not {shorten(given)}")
    return ",".join(map(str, names))


class TextCodec(Codec):
    def __init__(self, variables: Any, options: Options) -> None:
        if options.get("extension") is not None:
            raise ValueError("extension is for SymPy; with strings, give parameters and minpoly")
        self._ring = Settings(variables=_names("variables", variables),
                              parameters=_names("parameters", options.get("parameters")) or None)
        if (field := options.get("characteristic")) is not None:
            self._ring["characteristic"] = field if isinstance(field, str) else str(
                whole_number("characteristic", field, 0, 2**63))

    def ring(self) -> Settings:
        return self._ring

    def encode(self, name: str, operand: list[Any]) -> bytes:
        return as_text(name, operand)

    def note_ring(self, answer: dict[str, Any]) -> None:
        self.variables = answer["ring"]["variables"]

    def entries(self, element: str) -> list[Any]:
        return split_names(element[1:-1]) if element.startswith("[") else [element]

    def absolute(self, record: dict[str, Any]) -> Absolute:
        return Absolute(record["conjugates"], record["root"], record["minpoly"],
                        self.basis(record["prime"], True))
