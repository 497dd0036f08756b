"""Sage's fields of coefficients, as towers of symbols over a prime field."""
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import sage.all as sage
from sage.rings.fraction_field import FractionField_generic
from sage.rings.function_field.function_field import FunctionField
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative

from ._codec import RationalTerms

Coefficients = dict[tuple[int, ...], Any]


def is_polynomial_ring(ring: Any) -> bool:
    return isinstance(ring, (MPolynomialRing_base, PolynomialRing_commutative))


def coefficients_of(polynomial: Any) -> Coefficients:
    if isinstance(polynomial.parent(), PolynomialRing_commutative):
        return {(int(power),): value for power, value in polynomial.dict().items()}
    return {tuple(exponents): value for exponents, value in polynomial.dict().items()}


class Floor:
    """A prime field, or what parameters or one root make of the floor below."""

    def __init__(self, field: Any) -> None:
        self.field = field
        self.below: Floor | None = None
        self._minimal: Any = None
        if field is sage.QQ or field is sage.ZZ or (
                field in sage.Fields().Finite() and field.cardinality() == field.characteristic()
                and not isinstance(field, PolynomialQuotientRing_generic)):
            return
        if isinstance(field, FunctionField) and field.base_field() is field:  # Rational functions.
            below = field.constant_base_field()
        elif isinstance(field, FractionField_generic) and is_polynomial_ring(field.ring()):
            below = field.ring().base_ring()
        elif isinstance(field, NumberField):
            below, self._minimal = field.base_field(), field.relative_polynomial()
        elif isinstance(field, FunctionField):
            below, self._minimal = field.base_field(), field.polynomial()
        elif field in sage.Fields().Finite() or isinstance(field, PolynomialQuotientRing_generic):
            below, self._minimal = field.base_ring(), field.modulus()
        else:
            raise ValueError(f"Lasker does not take coefficients in {field}")
        self.below = Floor(below)

    def symbols(self) -> list[Any]:
        """This floor's own come first."""
        if self.below is None:
            return []
        own = self.field.gens() if self._minimal is None else [self.field.gen()]
        return [*own, *map(self.field, self.below.symbols())]

    def roots(self) -> dict[int, RationalTerms]:
        """The minimal polynomials, from the lowest floor up, by their root's place in `symbols`."""
        if self.below is None:
            return {}
        own = len(self.symbols()) - len(self.below.symbols())
        roots = {own + place: {(0,) * own + exponents: value for exponents, value in terms.items()}
                 for place, terms in self.below.roots().items()}
        if self._minimal is not None:
            row = coefficients_of(self._minimal)
            roots[0] = self.below.flatten(row, self.below.denominator(row.values()))
        return roots

    def denominator(self, scalars: Iterable[Any]) -> Any:
        """A polynomial in the symbols that makes such polynomials of all the scalars."""
        common = self.field.one()
        if self.below is None or not self._has_parameters():
            return common
        for scalar in scalars:
            rest = scalar * common
            top, bottom = self._parts(rest)
            common *= self.field(self.below.denominator([*top.values(), *bottom.values()]))
            if self._minimal is None:
                common *= self.field(rest.denominator())
        return common

    def flatten(self, coefficients: Coefficients, scale: Any) -> RationalTerms:
        """A polynomial times its `denominator`, with the symbols as further variables."""
        return {outer + inner: value for outer, coefficient in coefficients.items()
                for inner, value in self._terms(coefficient * scale).items()}

    def _has_parameters(self) -> bool:
        return self.below is not None and (self._minimal is None or self.below._has_parameters())

    def _parts(self, scalar: Any) -> tuple[Coefficients, Coefficients]:
        """Its numerator and denominator, as polynomials over the floor below."""
        if self._minimal is None:
            return coefficients_of(scalar.numerator()), coefficients_of(scalar.denominator())
        row = scalar.list() if hasattr(scalar, "list") else scalar.polynomial().list()
        return {(power,): value for power, value in enumerate(row) if value}, {}

    def _terms(self, scalar: Any) -> RationalTerms:
        if self.below is None:
            if self.field.characteristic():
                return {(): int(scalar)}
            return {(): Fraction(int(scalar.numerator()), int(scalar.denominator()))}
        top, bottom = self._parts(scalar)
        (constant,) = bottom.values() or [self.below.field.one()]
        return self.below.flatten(top, ~constant)
