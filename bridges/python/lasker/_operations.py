"""The functions for bases, operations on ideals, and factorization."""
from typing import Any, Unpack

from ._call import Answer
from ._options import Options
from ._results import Absolute


def groebner(ideal: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The reduced Groebner basis; for a local order, a minimal standard basis.

    The algorithms are "buchberger", "f4" and "modular".

    >>> groebner("x^2-y, x*y-1", order="lp")
    ['y^3-1', 'x-y^2']
    """
    answer = Answer("gb", {"ideal": ideal}, variables, options)
    return answer.basis(answer.record["basis"])


def specialization(ideal: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """A polynomial in the parameters. Off its zeros, the basis stays one when they get values.

    >>> specialization("x+a*y, x+y", parameters="a")
    '(a-1)'
    """
    answer = Answer("gb", {"ideal": ideal}, variables, options, {"specialization": True})
    return answer.polynomial(answer.record["specialization"])


def quotient(ideal: Any, by: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The quotient `ideal : by`. The algorithms, here and below, are "direct" and "modular".

    >>> quotient("x^2, x*y", "x")
    ['y', 'x']
    """
    answer = Answer("quotient", {"ideal": ideal, "by": by}, variables, options)
    return answer.span(answer.record["basis"])


def saturate(ideal: Any, by: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The quotient by all high powers of the ideal `by`.

    >>> saturate("x^2, x*y", "y")
    ['x']
    """
    answer = Answer("saturate", {"ideal": ideal, "by": by}, variables, options)
    return answer.span(answer.record["basis"])


def double_quotient(ideal: Any, by: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The ideal `ideal : (ideal : by)`.

    >>> double_quotient("x^2, x*y", "x, y")
    ['y', 'x']
    """
    answer = Answer("double-quotient", {"ideal": ideal, "by": by}, variables, options)
    return answer.span(answer.record["basis"])


def intersect(ideal: Any, other: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The intersection of two ideals, or of two modules.

    >>> intersect("x", "y")
    ['x*y']
    """
    answer = Answer("intersect", {"ideal": ideal, "other": other}, variables, options)
    return answer.span(answer.record["basis"])


def eliminate(ideal: Any, unwanted: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The elements in which none of the variables `unwanted` occurs. The ring stays the same.

    >>> eliminate("x-t^2, y-t^3", "t")
    ['x^3-y^2']
    """
    answer = Answer("eliminate", {"ideal": ideal, "unwanted": unwanted}, variables, options)
    return answer.span(answer.record["basis"])


def reduce(ideal: Any, elements: Any, variables: Any = None,
           **options: Unpack[Options]) -> list[Any]:
    """The normal form of each of `elements`; for a local order, Mora's weak normal form.

    >>> reduce("x^2-2", ["x^3", "x^2-2"])
    ['2*x', '0']
    """
    answer = Answer("reduce", {"ideal": ideal, "elements": elements}, variables, options)
    return answer.elements(answer.record["remainders"])


def dimension(ideal: Any, variables: Any = None, **options: Unpack[Options]) -> int:
    """The Krull dimension of the quotient; -1 if that is zero.

    >>> dimension("x*y", "x,y,z")
    2
    """
    return int(Answer("dim", {"ideal": ideal}, variables, options).record["dimension"])


def degree(ideal: Any, variables: Any = None, **options: Unpack[Options]) -> int:
    """The multiplicity of the quotient by the leading terms, under dp or the local order.

    >>> degree("x^2-1, y^3-x")
    6
    """
    return int(Answer("dim", {"ideal": ideal}, variables, options).record["degree"])


def hilbert_series(ideal: Any, variables: Any = None, *, weighted: bool = False,
                   **options: Unpack[Options]) -> str:
    """The series of that same quotient, as a string in t.

    Each variable has the degree 1, or with `weighted` its weight in `order`.

    >>> hilbert_series("x*y"), hilbert_series("x*y", order="wp(2,3)", weighted=True)
    ('(-t^2+1)/(1-t)^2', '(-t^5+1)/((1-t^2)*(1-t^3))')
    """
    record = Answer("dim", {"ideal": ideal}, variables, options).record
    plain = record["hilbert_series"]
    return str(record.get("hilbert_series_for_weights", plain) if weighted else plain)


def factor(polynomial: Any, variables: Any = None, **options: Unpack[Options]) -> Any:
    """The irreducible factors, as a `Factorization`: this package's, or else Sage's.

    >>> factor("2*x^3-2*x^2")
    Factorization(unit='2', factors=[('x', 2), ('x-1', 1)])
    """
    return Answer("factor", {"polynomial": polynomial}, variables, options).factorization()


def absolute_factors(polynomial: Any, variables: Any = None,
                     **options: Unpack[Options]) -> list[tuple[Absolute, int]]:
    """For each irreducible factor, one factor of it over the closure, and the multiplicity.

    >>> [(above.conjugates, count) for above, count in absolute_factors("(x^2+y^2)^3")]
    [(2, 3)]
    """
    answer = Answer("factor", {"polynomial": polynomial}, variables, options, {"absolute": True})
    return [(answer.absolute(row), row["multiplicity"]) for row in answer.record["factors"]]
