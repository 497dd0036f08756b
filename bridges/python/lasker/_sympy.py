"""SymPy's expressions and polynomials."""
import numbers
from collections.abc import Iterable, Sequence
from typing import Any

import sympy
from sympy.polys.rings import PolyElement, PolyRing

from ._codec import (
    Codec, Element, Entry, Settings, Terms, leaves, listed, natural_key, safe_names, shorten,
    unused_name)
from ._options import Options, whole_number
from ._results import Absolute
from ._sympy_terms import Expander, NotPolynomial, atoms, domain, generators, is_algebraic
from ._text import as_text, is_text, split_names


def unwrap(value: Any) -> list[Any] | None:
    """The items of one of SymPy's containers."""
    if isinstance(value, sympy.MatrixBase):
        if min(value.shape) > 1:
            raise ValueError("a matrix could be an ideal or a module; give a list of its entries, "
                             "or a list of its columns")
        return list(value)
    if isinstance(value, sympy.GroebnerBasis):
        return list(value.polys if value._options.polys else value.exprs)
    return list(value.args) if isinstance(value, (sympy.Tuple, sympy.FiniteSet)) else None


def _exact(leaf: Any, name: str) -> Any:
    """Never a string's value, which SymPy would find by `eval`."""
    if isinstance(leaf, (sympy.Basic, PolyElement)):
        return leaf
    if isinstance(leaf, numbers.Rational):
        return sympy.Rational(int(leaf.numerator), int(leaf.denominator))
    if isinstance(leaf, numbers.Number):
        raise ValueError(f"{name}: {leaf!r} is a float, which is not exact; write a Rational")
    raise ValueError(f"{name}: {shorten(repr(leaf))} is not a SymPy expression, as the rest is")


def _symbols(given: Any, present: Iterable[Any]) -> list[Any]:
    """A name stands for the input's symbol of that name, whatever its assumptions."""
    if given is None:
        return []
    items = split_names(given) if isinstance(given, str) else listed(given) or unwrap(given)
    by_name = {str(symbol): symbol for symbol in present}
    return [by_name.get(item, sympy.Symbol(item)) if isinstance(item, str) else item
            for item in ([given] if items is None and listed(given) is None else items or [])]


class SympyCodec(Codec):
    """Results are Poly or PolyElement if the first polynomial is, and else expressions."""

    def __init__(self, operands: dict[str, list[Any]], variables: Any, options: Options) -> None:
        given = [_exact(leaf, name) for name, operand in operands.items() if not is_text(operand)
                 for leaf in leaves(operand)]
        polynomials = [leaf for leaf in given if isinstance(leaf, (sympy.Poly, PolyElement))]
        domains = list(dict.fromkeys(map(domain, polynomials)))
        self._model = given[0] if polynomials and given[0] is polynomials[0] else None
        self._characteristic = self._find_characteristic(domains, options.get("characteristic"))

        # The coefficients of a Poly are looked at only where its domain does not describe them.
        given += [value for polynomial in polynomials if domain(polynomial).is_EX
                  for value in map(sympy.EX.to_sympy, polynomial.as_dict(native=True).values())]
        given += [sympy.I for K in domains if K.is_GaussianRing or K.is_GaussianField]
        given += [K.ext.as_expr() for K in domains if K.is_AlgebraicField]
        named = frozenset(_symbols(variables, ()) + _symbols(options.get("parameters"), ()))
        found = dict.fromkeys(atom for leaf in given for atom in atoms(leaf, named))
        present = [atom for atom in found if isinstance(atom, (sympy.Symbol, sympy.Indexed))]

        self._parameters = list(dict.fromkeys(
            _symbols(options.get("parameters"), present)
            + [symbol for K in domains if K.is_Composite for symbol in K.symbols]))
        self._roots: list[Any] = []
        # Minimal polynomials are part of the ring's declaration, not an operand to send.
        minimal = {self._claim_root(_exact(polynomial, "minpoly")): polynomial
                   for polynomial in operands.pop("minpoly", [])}
        self.variables = self._find_variables(variables, present, polynomials)
        self._numbers = list(dict.fromkeys(
            [atom for atom in found if atom not in named and is_algebraic(atom)]
            + self._extension(options.get("extension"))))
        self._values = [*self.variables, *self._parameters]
        self._symbols = self._values + ([sympy.Dummy("a")] if self._numbers else [])
        self._expander = Expander(self.variables, self._symbols[len(self.variables):])
        self._minimal = self._adjoin_numbers() | minimal

    @staticmethod
    def _find_characteristic(domains: list[Any], given: Any) -> int:
        if given is not None:
            given = whole_number("characteristic", given, 0, 2**63)
        moduli = {int(K.characteristic()) for K in domains if K.is_FiniteField}
        moduli |= {int(K.domain.mod) for K in domains if K.is_Composite and K.domain.is_FiniteField}
        if len(moduli | ({given} if given is not None else set())) > 1:
            raise ValueError(f"the characteristics differ: {[*sorted(moduli), given]}")
        return moduli.pop() if moduli else given or 0

    def _claim_root(self, minimal: Any) -> Any:
        """Its one new symbol, or else its one parameter that has no minimal polynomial yet."""
        symbols = minimal.free_symbols - set(self._roots)
        candidates = symbols - set(self._parameters) or symbols
        if len(candidates) != 1:
            raise ValueError(f"minpoly: {shorten(minimal)} must have one symbol that is new, or "
                             "else one parameter")
        self._roots += candidates
        self._parameters += candidates - set(self._parameters)
        return self._roots[-1]

    def _find_variables(self, given: Any, present: list[Any], polynomials: list[Any]) -> list[Any]:
        if given is not None:
            variables = _symbols(given, present)
        else:
            leading = [symbol for polynomial in polynomials for symbol in generators(polynomial)]
            ordered = leading + sorted(present, key=lambda symbol: natural_key(str(symbol)))
            variables = [symbol for symbol in dict.fromkeys(ordered)
                         if symbol in present and symbol not in self._parameters]
        for place, variable in enumerate(variables):
            if not isinstance(variable, sympy.Expr) or variable.is_number:
                raise ValueError(f"variables: {shorten(repr(variable))} is not a symbol")
            if variable in variables[:place] or variable in self._parameters:
                raise ValueError(f"variables: {variable} is named twice")
        return variables

    @staticmethod
    def _extension(given: Any) -> list[Any]:
        items = listed(given)
        numbers = [_exact(item, "extension")
                   for item in ([] if given is None else [given] if items is None else items)]
        for number in numbers:
            if not is_algebraic(number):
                raise ValueError(f"extension: {shorten(number)} is not an algebraic number")
        return [number for number in numbers if not number.is_Rational]

    def _adjoin_numbers(self) -> dict[Any, Any]:
        """Writes all algebraic numbers in one primitive element, and returns its polynomial."""
        if not self._numbers:
            return {}
        if self._characteristic:
            raise ValueError(f"{self._numbers[0]} has no meaning modulo {self._characteristic}; "
                             "name a symbol in parameters, and give its minpoly")
        root = self._symbols[-1]
        minimal, weights, rows = sympy.primitive_element(self._numbers, root, ex=True)
        for number, row in zip(self._numbers, rows):
            self._expander.define(number, sympy.Poly(map(sympy.QQ.to_sympy, row), root))
        self._values.append(sympy.Add(*map(sympy.Mul, weights, self._numbers)))
        return {root: minimal}

    def ring(self) -> Settings:
        names = safe_names(getattr(symbol, "name", "") for symbol in self._symbols)
        count = len(self.variables)
        roots = dict(zip(map(self._symbols.index, self._minimal),
                         self._elements("minpoly", list(self._minimal.values()))))
        return Settings(declaration=(self._characteristic, names[:count], names[count:], roots))

    def encode(self, name: str, operand: list[Any]) -> bytes | list[Element]:
        return as_text(name, operand) if is_text(operand) else self._elements(name, operand)

    def _elements(self, name: str, operand: list[Any]) -> list[Element]:
        elements = []
        for number, item in enumerate(operand):
            try:
                elements.append(self._expander.element(
                    _exact(leaf, name) for leaf in leaves([item])))
            except NotPolynomial as error:
                raise ValueError(f"{name}[{number}]: {error}") from None
        return elements

    def entries(self, element: list[Entry]) -> list[Any]:
        return [self._like_model(entry) for entry in element]

    def absolute(self, record: dict[str, Any]) -> Absolute:
        root = sympy.Symbol(unused_name(self._values))
        values = [*self._values, root]
        prime = [self._expression(element[0], values) for element in record["prime"]]
        return Absolute(record["conjugates"], root, self._expression(record["minpoly"][0], values),
                        self.basis(prime, True))

    def _expression(self, entry: Entry, values: Sequence[Any]) -> Any:
        def product(exponents: tuple[int, ...], coefficient: Any) -> Any:
            return sympy.Mul(coefficient, *(value**exponent for value, exponent
                                            in zip(values, exponents) if exponent))

        def total(terms: Terms, scale: int) -> Any:
            expression = sympy.Add(*(product(exponents, sympy.Rational(value, scale))
                                     for exponents, value in terms.items()))
            return expression.expand() if self._numbers else expression

        return sympy.Add(*(total(top, *bottom.values()) if _is_constant(bottom)
                           else total(top, 1) / total(bottom, 1) for top, bottom in entry))

    def _like_model(self, entry: Entry) -> Any:
        if self._model is None:
            return self._expression(entry, self._values)
        field = sympy.GF(self._characteristic) if self._characteristic else sympy.QQ
        if self._parameters or self._numbers:
            field = field.algebraic_field(*self._numbers) if self._numbers else field
            field = field.frac_field(*self._parameters) if self._parameters else field
            terms = sympy.Poly(self._expression(entry, self._values), *self.variables,
                               domain=field).as_dict(native=True)
        else:
            terms = {exponents: field(value) / field(*bottom.values())
                     for top, bottom in entry for exponents, value in top.items()}
        if isinstance(self._model, sympy.Poly):
            return sympy.Poly.from_dict(terms, *self.variables, domain=field)
        return PolyRing(self.variables, field, self._model.ring.order).from_dict(terms)


def _is_constant(terms: Terms) -> bool:
    return len(terms) == 1 and not any(*terms)
