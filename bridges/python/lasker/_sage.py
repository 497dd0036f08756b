"""Sage's ideals and polynomials."""
import numbers
from typing import Any

import sage.all as sage
from sage.rings.fraction_field import FractionField_generic
from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative
from sage.rings.quotient_ring import QuotientRing_nc
from sage.structure.element import Element as SageElement, Matrix, Vector

from ._codec import (
    Codec, Element, Entry, RationalTerms, Settings, Terms, integral, leaves, safe_names, shorten,
    unused_name)
from ._options import Options, whole_number
from ._results import Absolute
from ._sage_field import Floor, coefficients_of, is_polynomial_ring
from ._text import as_text, is_text

_RING_OPTIONS = ("characteristic", "parameters", "minpoly", "extension", "modulo")


def unwrap(value: Any) -> list[Any] | None:
    """The generators of an ideal, or the entries of a vector."""
    if isinstance(value, Ideal_generic):
        return list(value.gens()) or [value.ring().zero()]
    if isinstance(value, Matrix):
        raise ValueError("a matrix could be an ideal or a module; give a list of its entries, "
                         "or a list of its columns")
    return list(value) if isinstance(value, Vector) else None


def _is_quotient(ring: Any) -> bool:
    return (isinstance(ring, (QuotientRing_nc, PolynomialQuotientRing_generic))
            and is_polynomial_ring(ring.cover_ring()))


class SageCodec(Codec):
    """Results are ideals of the operand's ring, or lists of vectors over it."""

    def __init__(self, operands: dict[str, list[Any]], variables: Any, options: Options) -> None:
        for name, value in {"variables": variables, **options}.items():
            if value is not None and name in ("variables", *_RING_OPTIONS):
                raise ValueError(f"{name} does not apply to Sage's objects, which have their ring")
        self._ring = self._find_ring(next(iter(operands.values())))
        self._cover = self._ring.cover_ring() if _is_quotient(self._ring) else self._ring
        if self._cover.base_ring() not in sage.Fields():
            raise ValueError(f"the coefficients must form a field, which {self._cover.base_ring()} "
                             "is not; use change_ring")
        self._field = Floor(self._cover.base_ring())
        self._symbols = self._field.symbols()
        self.variables = list(self._ring.gens())

    @staticmethod
    def _find_ring(operand: list[Any]) -> Any:
        ring = sage.Sequence([leaf for leaf in leaves(operand) if isinstance(leaf, SageElement)
                              and not isinstance(leaf, numbers.Number)]).universe()
        if isinstance(ring, FractionField_generic):
            ring = ring.ring()  # The term at fault is named when it fails to convert.
        if not is_polynomial_ring(ring) and not _is_quotient(ring):
            raise ValueError(f"expected elements of a polynomial ring, not of {ring}")
        return ring

    def order(self, matters: bool) -> str | None:
        """A global order changes no ideal, and dp is the fastest."""
        if not isinstance(self._cover, MPolynomialRing_base):
            return None
        if not matters and all((variable + 1).lm() != 1 for variable in self._cover.gens()):
            return None
        return str(self._cover.term_order().singular_str())

    def ring(self) -> Settings:
        count = len(self.variables)
        names = safe_names([*self._cover.variable_names(), *map(str, self._symbols)])
        one: RationalTerms = {(0,) * len(names): 1}
        roots = {count + place: integral([{(0,) * count + exponents: value
                                           for exponents, value in terms.items()}], one)
                 for place, terms in self._field.roots().items()}
        characteristic = whole_number("the characteristic", self._cover.characteristic(), 0, 2**63)
        return Settings(declaration=(characteristic, names[:count], names[count:], roots))

    def relations(self) -> list[Any]:
        if self._ring is self._cover:
            return []
        if isinstance(self._ring, PolynomialQuotientRing_generic):
            return [self._ring.modulus()]
        return list(self._ring.defining_ideal().gens())

    def encode(self, name: str, operand: list[Any]) -> bytes | list[Element]:
        if is_text(operand):
            return as_text(name, operand)
        return [self._element([self._lift(leaf, f"{name}[{number}]") for leaf in leaves([item])])
                for number, item in enumerate(operand)]

    def _lift(self, leaf: Any, place: str) -> Any:
        if isinstance(leaf, SageElement) and leaf.parent() is self._cover:
            return leaf
        # A string would go to Sage's parser, and a float to the nearest simple fraction.
        if isinstance(leaf, numbers.Rational) or (
                isinstance(leaf, SageElement) and leaf.parent().is_exact()):
            try:
                polynomial = self._ring(leaf)
                return polynomial if self._ring is self._cover else polynomial.lift()
            except (TypeError, ValueError, ArithmeticError):
                pass
        raise ValueError(f"{place}: {shorten(repr(leaf))} is not an element of {self._ring}")

    def _element(self, entries: list[Any]) -> Element:
        rows = [coefficients_of(entry) for entry in entries]
        common = self._field.denominator(value for row in rows for value in row.values())
        return integral([self._field.flatten(row, common) for row in rows],
                        self._field.flatten({(0,) * len(self.variables): common}, 1))

    def _polynomial(self, entry: Entry, cover: Any, symbols: list[Any]) -> Any:
        field, count = cover.base_ring(), len(self.variables)

        def by_monomial(terms: Terms) -> dict[tuple[int, ...], Any]:
            sums: dict[tuple[int, ...], Any] = {}
            for exponents, value in terms.items():
                scalar = field(value)
                for symbol, exponent in zip(symbols, exponents[count:]):
                    scalar *= symbol**exponent
                sums[exponents[:count]] = sums.get(exponents[:count], 0) + scalar
            return sums

        coefficients = {}
        for top, bottom in entry:
            (denominator,) = by_monomial(bottom).values()
            coefficients.update({exponents: value / denominator
                                 for exponents, value in by_monomial(top).items()})
        if isinstance(cover, PolynomialRing_commutative):
            return cover({power: value for (power,), value in coefficients.items()})
        return cover(coefficients)

    def entries(self, element: list[Entry]) -> list[Any]:
        return [self._ring(self._polynomial(entry, self._cover, self._symbols))
                for entry in element]

    def absolute(self, record: dict[str, Any]) -> Absolute:
        field = self._field.field
        name = unused_name([*self._cover.variable_names(), *self._symbols])
        line = sage.PolynomialRing(field, name)
        lifted = sage.PolynomialRing(line, self._cover.variable_names(), len(self.variables))
        symbols = [*map(line, self._symbols), line.gen()]
        minimal = line(self._polynomial(record["minpoly"][0], lifted, symbols)
                       .constant_coefficient())
        if minimal.degree() == 1:
            larger, root = field, -minimal[0] / minimal[1]
        else:
            larger = field.extension(minimal, name)
            root = larger.gen()
        cover = self._cover.change_ring(larger)
        symbols = [*map(larger, self._symbols), root]
        prime = [self._polynomial(element[0], cover, symbols) for element in record["prime"]]
        prime += map(cover, self.relations())
        return Absolute(record["conjugates"], root, minimal, cover.ideal(prime or [0]))

    def vector(self, entries: list[Any]) -> Any:
        return sage.vector(self._ring, entries)

    def basis(self, elements: list[Any], certified: bool) -> Any:
        if elements and isinstance(elements[0], Vector):
            return elements
        return sage.Sequence(elements, self._ring)

    def span(self, elements: list[Any], certified: bool, of_vectors: bool) -> Any:
        return elements if of_vectors else self._ring.ideal(elements or [self._ring.zero()])

    def factorization(self, unit: Any, factors: list[tuple[Any, int]]) -> Any:
        return sage.Factorization(factors, unit=self._field.field(unit), sort=False)
