"""The functions that decompose, or ask about a decomposition."""
import warnings
from typing import Any, Unpack

from ._call import Answer
from ._codec import Settings
from ._options import Options, whole_number
from ._results import Cell, Component, Components, EquidimensionalPart, IntermediatePart, Verdict


def _operands(ideal: Any, **others: Any) -> dict[str, Any]:
    return {"ideal": ideal} | {name: value for name, value in others.items() if value is not None}


def _components(command: str, operands: dict[str, Any], variables: Any, options: Options,
                min_dimension: int, absolute: bool, orbits: bool) -> Components:
    least = whole_number("min_dimension", min_dimension, 0, 2**30)
    flags = Settings(min_dimension=least, absolute=bool(absolute), orbits=bool(orbits))
    return Answer(command, operands, variables, options, flags).components()


def decompose(ideal: Any, variables: Any = None, *, ambient: Any = None, nonzero: Any = None,
              min_dimension: int = 0, absolute: bool = False, orbits: bool = False,
              **options: Unpack[Options]) -> Components:
    """A minimal primary decomposition of an ideal or a module.

    variables      Largest first. By default the names that occur, with x2 before x10
    ambient        Decompose inside this module, not the free one
    nonzero        Only the primes that contain none of these polynomials
    min_dimension  Only the primes of this dimension or more
    absolute       Also find what becomes of each prime over the algebraic closure
    orbits         Only one component of each orbit under the symmetries found
    algorithm      "syci", "syc", "noro", "sy", "gtz", "ehv" or "diq"

    `lasker.Options` has the other keywords.

    >>> embedded = decompose("x^2, x*y")[1]
    >>> embedded.prime, embedded.dimension, embedded.level
    (['y', 'x'], 0, 2)
    """
    return _components("decompose", _operands(ideal, ambient=ambient, nonzero=nonzero), variables,
                       options, min_dimension, absolute, orbits)


def associated_primes(ideal: Any, variables: Any = None, *, ambient: Any = None,
                      nonzero: Any = None, min_dimension: int = 0, absolute: bool = False,
                      orbits: bool = False, **options: Unpack[Options]) -> Components:
    """Like `decompose`, without `primary`. The algorithms are "syci" and "ehv".

    >>> [component.prime for component in associated_primes("x^2, x*y")]
    [['x'], ['y', 'x']]
    """
    return _components("assprimes", _operands(ideal, ambient=ambient, nonzero=nonzero), variables,
                       options, min_dimension, absolute, orbits)


def minimal_primes(ideal: Any, variables: Any = None, *, ambient: Any = None, nonzero: Any = None,
                   min_dimension: int = 0, absolute: bool = False, orbits: bool = False,
                   **options: Unpack[Options]) -> Components:
    """The irreducible components of the variety. Like `decompose`, without `primary`.

    The algorithms are "laplagne", "cellular", "lattice", "interpolation", "zerodim-gtz",
    "zerodim-ehv" and "zerodim-monico".

    >>> [component.prime for component in minimal_primes("x*y, x*z")]
    [['x'], ['z', 'y']]
    """
    return _components("minprimes", _operands(ideal, ambient=ambient, nonzero=nonzero), variables,
                       options, min_dimension, absolute, orbits)


def radical(ideal: Any, variables: Any = None, *, ambient: Any = None,
            **options: Unpack[Options]) -> Any:
    """The radical; for a module, that of the annihilator of the quotient.

    >>> radical("x^2, x*y")
    ['x']
    """
    answer = Answer("radical", _operands(ideal, ambient=ambient), variables, options)
    return answer.ideal(answer.record["basis"])


def hull(ideal: Any, variables: Any = None, *, ambient: Any = None,
         **options: Unpack[Options]) -> Any:
    """The intersection of the components of the largest dimension, by "ehv" or "gtz".

    >>> hull("x^3, x^2*y")
    ['x^2']
    """
    answer = Answer("hull", _operands(ideal, ambient=ambient), variables, options)
    return answer.span(answer.record["basis"])


def equidimensional_parts(ideal: Any, variables: Any = None, *, ambient: Any = None,
                          **options: Unpack[Options]) -> list[EquidimensionalPart]:
    """For each dimension, from the largest down, the intersection of its components.

    >>> equidimensional_parts("x*y, x*z")[1]
    EquidimensionalPart(basis=['z', 'y'], dimension=1)
    """
    answer = Answer("equidim", _operands(ideal, ambient=ambient), variables, options)
    return [EquidimensionalPart(answer.span(row["basis"]), row["dimension"])
            for row in answer.record["parts"]]


def is_prime(ideal: Any, variables: Any = None, *, absolute: bool = False,
             **options: Unpack[Options]) -> bool:
    """Whether an ideal is prime; with `absolute`, over the algebraic closure.

    >>> is_prime("x^2+1"), is_prime("x^2+1", characteristic=5)
    (True, False)
    """
    answer = Answer("is-prime", _operands(ideal), variables, options, {"absolute": bool(absolute)})
    return bool(answer.record["prime"])


def is_primary(ideal: Any, variables: Any = None, *, ambient: Any = None,
               **options: Unpack[Options]) -> bool:
    """Whether an ideal or a module is primary.

    >>> is_primary("x^2, y")
    True
    """
    answer = Answer("is-primary", _operands(ideal, ambient=ambient), variables, options)
    return bool(answer.record["primary"])


def is_associated(ideal: Any, prime: Any, variables: Any = None,
                  **options: Unpack[Options]) -> bool:
    """Whether a prime is associated to an ideal.

    >>> is_associated("x^2, x*y", "x, y")
    True
    """
    answer = Answer("is-associated", {"ideal": ideal, "prime": prime}, variables, options)
    return bool(answer.record["associated"])


def primary_component(ideal: Any, prime: Any, variables: Any = None,
                      **options: Unpack[Options]) -> Component:
    """A component for one associated prime, found without the others. Its level is None.

    >>> primary_component("x^3, x^2*y", "x").primary
    ['x^2']
    """
    return Answer("component", {"ideal": ideal, "prime": prime}, variables, options).components()[0]


def intermediate_parts(ideal: Any, variables: Any = None,
                       **options: Unpack[Options]) -> list[IntermediatePart]:
    """An ideal as an intersection of unmixed parts, one for each set of independent variables.

    >>> sorted(part.independent for part in intermediate_parts("x*y"))
    [['x'], ['y']]
    """
    answer = Answer("intermediate", _operands(ideal), variables, options)
    return [IntermediatePart(answer.ideal(row["basis"]), answer.ideal(row["radical"]),
                             answer.elements(row["independent"])) for row in answer.record["parts"]]


def cellular_parts(ideal: Any, variables: Any = None, **options: Unpack[Options]) -> list[Cell]:
    """An ideal as an intersection of parts modulo which each variable is regular or nilpotent.

    >>> sorted(cell.basis for cell in cellular_parts("x^2-x"))
    [['x'], ['x-1']]
    """
    answer = Answer("cellular", _operands(ideal), variables, options)
    return [Cell(answer.ideal(row["basis"]), answer.elements(row["regular"]))
            for row in answer.record["cells"]]


def _conjugates(components: list[Any]) -> dict[int, tuple[int, str, str, str]]:
    """The library takes them as text."""
    stated = {number: component.absolute for number, component in enumerate(components, 1)
              if isinstance(component, Component) and component.absolute is not None}
    if all(isinstance(above.minpoly, str) for above in stated.values()):
        return {number: (above.conjugates, above.root, above.minpoly, ", ".join(above.prime))
                for number, above in stated.items()}
    warnings.warn("`absolute` is verified only for strings", stacklevel=3)
    return {}


def verify(ideal: Any, components: Any, variables: Any = None, *, ambient: Any = None,
           nonzero: Any = None, min_dimension: int | None = None, result_of: str | None = None,
           **options: Unpack[Options]) -> Verdict:
    """Checks what `decompose`, `associated_primes` or `minimal_primes` has returned.

    It also takes pairs of a primary and a prime, as a minimal decomposition.

    nonzero, min_dimension  The filters, where `components` does not bring them
    result_of               What is claimed, likewise: "decompose", "assprimes" or "minprimes". For
                            "radical", `components` is that ideal

    >>> bool(verify("x*y", decompose("x*y"))), bool(verify("x^2", ["x"], result_of="radical"))
    (True, True)
    >>> verify("x^2*y", [("x", "x"), ("y", "y")]).faults
    ['the intersection of the components is larger than the input']
    """
    known = components if isinstance(components, Components) else Components()
    operands = _operands(ideal, ambient=ambient, G0=known.symmetries or None,
                         nonzero=(known.nonzero or None) if nonzero is None else nonzero)
    least = known.min_dimension if min_dimension is None else min_dimension
    flags = Settings(min_dimension=whole_number("min_dimension", least, 0, 2**30))
    if (command := result_of or known.command) is not None:
        flags["result_of"] = command
    if command == "radical":
        operands["R0"] = components
        components = []
    components = list(components)
    for number, component in enumerate(components, 1):
        pair = ((component.primary, component.prime) if isinstance(component, Component)
                else component)
        if not isinstance(pair, (tuple, list)) or len(pair) != 2:
            raise ValueError(f"component {number} needs both a primary and a prime")
        if pair[0] is not None:
            operands[f"Q{number}"] = pair[0]
        operands[f"P{number}"] = pair[1]
    flags["conjugates"] = _conjugates(components)
    # A symmetry lists its images in the order of the variables.
    if variables is None and known.symmetries and isinstance(known.variables[0], str):
        variables = known.variables
    answer = Answer("verify", operands, variables, options, flags)
    return Verdict([row["cause"] for row in answer.record["faults"]])
