"""What the kinds of input have in common: strings, SymPy objects and Sage objects."""
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Any, TypedDict

from ._results import Absolute, Basis, Factorization

# A polynomial, by its exponents: those of the variables, and then those of the field's symbols.
Terms = dict[tuple[int, ...], int]
RationalTerms = dict[tuple[int, ...], int | Fraction]
# On the way in, a polynomial or a vector is its entries and their common denominator. On the way
# out, each entry is a sum of quotients in lowest terms. Only symbols occur in denominators.
Element = tuple[list[Terms], Terms]
Entry = list[tuple[Terms, Terms]]

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


class Settings(TypedDict, total=False):
    """What the extension takes besides operands."""

    # The ring of text, as the command's flags give it.
    variables: str | None
    characteristic: str
    parameters: str | None
    plain: bool
    # The ring of terms: characteristic, variables, symbols, and the minimal polynomials by the
    # place of their root among variables and symbols.
    declaration: tuple[int, list[str], list[str], dict[int, Element]]
    order: str | None
    algorithm: str
    minimal_generators: bool
    localization: str
    min_dimension: int
    symmetry: bool
    orbits: bool
    absolute: bool
    specialization: bool
    result_of: str
    # By the number of a claimed component: the count, the root, its polynomial and the prime.
    conjugates: dict[int, tuple[int, str, str, str]]
    explain: bool
    without: list[str]
    threads: int
    seed: int
    verify: bool
    time_limit: float
    memory_limit: int
    checkpoint: bytes


class Codec(ABC):
    """Takes the operands of one call to the library, and its results back."""

    variables: Sequence[Any] = ()

    @abstractmethod
    def ring(self) -> Settings: ...

    @abstractmethod
    def encode(self, name: str, operand: list[Any]) -> bytes | list[Element]:
        """`operand` is a list of polynomials, or of lists of them. `name` is for messages."""

    @abstractmethod
    def entries(self, element: Any) -> list[Any]:
        """The polynomials of an element of a result: one, unless it is a vector."""

    @abstractmethod
    def absolute(self, record: dict[str, Any]) -> Absolute: ...

    def relations(self) -> list[Any]:
        """Those of the quotient ring that the operand brings with it."""
        return []

    def order(self, matters: bool) -> str | None:
        """The order that the operand brings with it, if any. `matters` says a basis is wanted."""
        return None

    def note_ring(self, answer: dict[str, Any]) -> None:
        """Called before any element of the answer is asked for."""

    def vector(self, entries: list[Any]) -> Any:
        return entries

    def basis(self, elements: list[Any], certified: bool) -> Any:
        return Basis(elements, self.variables, certified)

    def span(self, elements: list[Any], certified: bool, of_vectors: bool) -> Any:
        """The ideal or the submodule, where that is something else than a list."""
        return self.basis(elements, certified)

    def factorization(self, unit: Any, factors: list[tuple[Any, int]]) -> Any:
        return Factorization(unit, factors)


def listed(value: Any) -> list[Any] | None:
    """The items of one of Python's own containers; None for anything else."""
    if isinstance(value, (set, frozenset)):
        return sorted(value, key=str)
    return list(value) if isinstance(value, (list, tuple, Iterator)) else None


def leaves(operand: list[Any]) -> Iterator[Any]:
    for item in operand:
        if isinstance(item, list):
            yield from item
        else:
            yield item


def natural_key(name: str) -> list[tuple[int, int | str]]:
    """Sorts names as the readers do, with x2 before x10."""
    return [(0, int(piece)) if piece.isdecimal() else (1, piece)
            for piece in re.findall(r"\d+|.", name)]


def unused_name(taken: Iterable[object]) -> str:
    """For the root that an absolute prime needs."""
    names = set(map(str, taken))
    return next(name for name in ("a", *(f"a{n}" for n in range(len(names)))) if name not in names)


def safe_names(names: Iterable[str]) -> list[str]:
    """Distinct names that the readers take. They show in messages, so good ones are kept."""
    wanted = list(names)
    taken: set[str] = set()
    result = []
    for number, name in enumerate(wanted):
        if name in taken or not _NAME.fullmatch(name):
            name = f"v{number}"
            while name in wanted:
                name += "v"
        taken.add(name)
        result.append(name)
    return result


def integral(entries: list[RationalTerms], denominator: RationalTerms) -> Element:
    """The same quotient, with whole numbers above and below."""
    scale = math.lcm(*{value.denominator for terms in (*entries, denominator)
                       for value in terms.values()})

    def scaled(terms: RationalTerms) -> Terms:
        return {exponents: value.numerator * (scale // value.denominator)
                for exponents, value in terms.items()}

    return [scaled(terms) for terms in entries], scaled(denominator)


def shorten(term: object) -> str:
    text = str(term)
    return text if len(text) <= 80 else text[:77] + "..."
