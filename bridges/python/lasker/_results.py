"""What the functions return."""
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import _display


class Basis(list[Any]):
    """The generators of an ideal or a submodule, as strings or SymPy objects.

    `variables` are those of the ring. `certified` is false only if a proof was skipped.
    """

    def __init__(self, elements: Iterable[Any] = (), variables: Sequence[Any] = (),
                 certified: bool = True) -> None:
        super().__init__(elements)
        self.variables = list(variables)
        self.certified = certified

    def _repr_latex_(self) -> str:
        return f"${_display.span(self)}$"


@dataclass(frozen=True)
class Absolute:
    """One of `conjugates` primes above a prime, over the algebraic closure.

    Its coefficients involve `root`, a zero of `minpoly`. The other zeros give the other primes.
    """

    conjugates: int
    root: Any
    minpoly: Any
    prime: Any


@dataclass(frozen=True)
class Component:
    """A primary component and its prime.

    primary       None if only primes were asked for
    dimension     The prime's Krull dimension
    degree        The prime's, under the order dp
    level         1 if minimal, else one more than the highest level of a prime inside. None where
                  the other primes are not known
    multiplicity  The length, at the prime, of what its powers kill. None without `primary`
    absolute      None unless it was asked for
    orbit_size    With `orbits`, how many components this one stands for
    """

    primary: Any
    prime: Any
    dimension: int
    degree: int
    level: int | None
    multiplicity: int | None
    absolute: Absolute | None = None
    orbit_size: int | None = None

    def _repr_html_(self) -> str:
        return Components([self])._repr_html_()


class Components(list[Component]):
    """Sorted by level, then by falling dimension. A notebook shows them as a table.

    `variables` are those of the ring. `certified` is false only if a proof was skipped. With
    `orbits`, `symmetries` generate the group, and each is a list of the images of the variables.
    `command` is "decompose", "assprimes" or "minprimes". `nonzero` and `min_dimension` are the
    filters that were applied.
    """

    def __init__(self, components: Iterable[Component] = (), variables: Sequence[Any] = (),
                 certified: bool = True, symmetries: Iterable[list[Any]] = (),
                 command: str | None = None, nonzero: Iterable[Any] = (),
                 min_dimension: int = 0) -> None:
        super().__init__(components)
        self.variables = list(variables)
        self.certified = certified
        self.symmetries = list(symmetries)
        self.command = command
        self.nonzero = list(nonzero)
        self.min_dimension = min_dimension

    def _repr_html_(self) -> str:
        return _display.html_table(self)

    def _repr_latex_(self) -> str:
        return _display.latex_table(self)


class Factorization(NamedTuple):
    """The unit, and pairs of an irreducible factor and its multiplicity."""

    unit: Any
    factors: list[tuple[Any, int]]

    def _repr_latex_(self) -> str:
        return f"${_display.product(self.unit, self.factors)}$"


class EquidimensionalPart(NamedTuple):
    """The intersection of the components of one dimension."""

    basis: Any
    dimension: int


class IntermediatePart(NamedTuple):
    """An unmixed ideal, modulo each of whose primes the variables `independent` are so."""

    basis: Any
    radical: Any
    independent: list[Any]


class Cell(NamedTuple):
    """An ideal modulo which `regular` are no zero divisors, and the other variables nilpotent."""

    basis: Any
    regular: list[Any]


@dataclass(frozen=True)
class Verdict:
    """True if there are no faults. These count components from 1."""

    faults: list[str]

    def __bool__(self) -> bool:
        return not self.faults
