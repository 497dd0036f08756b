"""Multiplies out SymPy expressions. SymPy's own `expand` takes minutes where this takes one second.

It also lets what is not a polynomial pass for a variable, or for a coefficient.
"""
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Any

import sympy
from sympy.polys.rings import PolyElement, PolyRing

from ._codec import Element, RationalTerms, integral, shorten


class NotPolynomial(Exception):
    """The term, and what is wrong with it."""


def atoms(expression: Any, known: frozenset[Any]) -> Iterator[Any]:
    """What is left when sums, products and whole powers are taken apart, except for rationals."""
    if isinstance(expression, (sympy.Poly, PolyElement)):
        yield from generators(expression)
    elif expression in known:
        yield expression
    elif expression.is_Add or expression.is_Mul or isinstance(expression, sympy.Equality):
        for argument in expression.args:
            yield from atoms(argument, known)
    elif expression.is_Pow and expression.exp.is_Integer:
        yield from atoms(expression.base, known)
    elif not expression.is_Rational:
        yield expression


def generators(polynomial: Any) -> tuple[Any, ...]:
    return tuple(polynomial.gens if isinstance(polynomial, sympy.Poly) else polynomial.ring.symbols)


def domain(polynomial: Any) -> Any:
    return polynomial.domain if isinstance(polynomial, sympy.Poly) else polynomial.ring.domain


def is_algebraic(atom: Any) -> bool:
    return bool(isinstance(atom, sympy.Expr) and atom.is_number and not atom.has(sympy.Float)
                and atom.is_algebraic)


class Expander:
    """Works with pairs of a numerator and a denominator, in SymPy's sparse polynomials over Q."""

    def __init__(self, variables: Sequence[Any], symbols: Sequence[Any]) -> None:
        self._variable_count = len(variables)
        self._places = {symbol: place for place, symbol in enumerate([*variables, *symbols])}
        self._ring = PolyRing([sympy.Symbol(f"v{place}") for place in range(len(self._places))],
                              sympy.QQ)
        self._numbers: dict[Any, Any] = {}

    def define(self, number: Any, value: Any) -> None:
        """Lets an algebraic number stand for a polynomial in the symbols."""
        self._numbers[number] = self._expand(value)

    def element(self, entries: Iterable[Any]) -> Element:
        """Raises NotPolynomial."""
        quotients = [self._expand(entry) for entry in entries]
        common = self._ring.one
        for denominator in {denominator for _, denominator in quotients}:
            common *= denominator
        return integral([_rational(top if bottom == common else top * common.exquo(bottom))
                         for top, bottom in quotients], _rational(common))

    def _expand(self, term: Any) -> tuple[Any, Any]:
        ring = self._ring
        if isinstance(term, (sympy.Poly, PolyElement)):
            return self._polynomial(term)
        if term in self._places:
            return ring.gens[self._places[term]], ring.one
        if term in self._numbers:
            top, bottom = self._numbers[term]
        elif term.is_Rational:
            top, bottom = ring.ground_new(sympy.QQ(term.p, term.q)), ring.one
        elif term.is_Add:
            top, bottom = self._sum(map(self._expand, term.args))
        elif term.is_Mul:
            top, bottom = self._product(map(self._expand, term.args))
        elif term.is_Pow and term.exp.is_Integer:
            top, bottom = self._power(term)
        elif isinstance(term, sympy.Equality):
            top, bottom = self._expand(term.lhs - term.rhs)
        else:
            raise NotPolynomial(f"{shorten(term)} {_fault(term)}")
        return top, bottom

    def _sum(self, quotients: Iterable[tuple[Any, Any]]) -> tuple[Any, Any]:
        # Terms are added in place, since a new polynomial for each would take quadratic time.
        sums: dict[Any, dict[tuple[int, ...], Any]] = {}
        for top, bottom in quotients:
            total = sums.setdefault(bottom, {})
            for exponents, value in top.items():
                total[exponents] = total.get(exponents, 0) + value
        top, bottom = self._ring.zero, self._ring.one
        for denominator, total in sums.items():
            _, own, other = bottom.cofactors(denominator)
            top, bottom = top * other + self._ring.from_dict(total) * own, bottom * other
        return top, bottom

    def _product(self, quotients: Iterable[tuple[Any, Any]]) -> tuple[Any, Any]:
        top = bottom = self._ring.one
        for numerator, denominator in quotients:
            top, bottom = top * numerator, bottom * denominator
        return top, bottom

    def _power(self, term: Any) -> tuple[Any, Any]:
        top, bottom = self._expand(term.base)
        exponent = int(term.exp)
        if abs(exponent) > 2**31:
            raise NotPolynomial(f"the exponent of {shorten(term)} is beyond 2^31")
        if exponent >= 0:
            return (top**exponent, bottom**exponent) if exponent else (self._ring.one,) * 2
        if not top:
            raise NotPolynomial(f"{shorten(term)} divides by zero")
        if any(any(exponents[:self._variable_count]) for exponents in top):
            raise NotPolynomial(f"{shorten(term)} is a negative power of a variable's polynomial")
        return bottom**-exponent, top**-exponent

    def _polynomial(self, polynomial: Any) -> tuple[Any, Any]:
        if isinstance(polynomial, sympy.Poly):
            terms = polynomial.terms()
        else:
            terms = [(exponents, domain(polynomial).to_sympy(value))
                     for exponents, value in polynomial.items()]
        bases = [self._expand(generator) for generator in generators(polynomial)]
        return self._sum(
            self._product([self._expand(value), *((top**exponent, bottom**exponent)
                           for (top, bottom), exponent in zip(bases, exponents) if exponent)])
            for exponents, value in terms)


def _rational(polynomial: Any) -> RationalTerms:
    return {exponents: int(value.numerator) if value.denominator == 1
            else Fraction(int(value.numerator), int(value.denominator))
            for exponents, value in polynomial.items()}


def _fault(term: Any) -> str:
    if term.is_Float:
        return "is a float, which is not exact; write a Rational"
    if isinstance(term, (sympy.Symbol, sympy.Indexed)):
        return "is neither among the variables nor among the parameters"
    if term.is_Pow:
        return "has an exponent that is not a whole number"
    if getattr(term, "is_number", False):
        return "is not an algebraic number"
    return "is not a polynomial"
