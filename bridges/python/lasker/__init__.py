"""Primary decomposition of ideals and modules.

Strings give strings, SymPy gives SymPy, and Sage gives Sage.

>>> import lasker
>>> [component.prime for component in lasker.decompose("x^2, x*y")]
[['x'], ['y', 'x']]

An ideal is a list of polynomials, one polynomial, a string of several, or a Sage ideal. A module
is a list of vectors, each a list of polynomials. Every function takes the keywords of `Options`.

Bad input raises ValueError, and a limit TimeoutError or MemoryError. Those two and
KeyboardInterrupt carry the components proven so far in their attribute `components`.
"""
try:
    from ._core import __version__
except ImportError as error:
    _PACKAGES = {"libgmp": "libgmp10", "libtbb": "libtbb12", "libstdc++": "libstdc++6"}
    for _library, _package in _PACKAGES.items():
        if _library in str(error):
            raise ImportError(f"{error}; on Debian, run: sudo apt-get install {_package}") from None
    raise

from ._decomposition import (
    associated_primes, cellular_parts, decompose, equidimensional_parts, hull, intermediate_parts,
    is_associated, is_primary, is_prime, minimal_primes, primary_component, radical, verify)
from ._operations import (
    absolute_factors, degree, dimension, double_quotient, eliminate, factor, groebner,
    hilbert_series, intersect, quotient, reduce, saturate, specialization)
from ._options import Options
from ._progress import Progress
from ._results import (
    Absolute, Basis, Cell, Component, Components, EquidimensionalPart, Factorization,
    IntermediatePart, Verdict)

__all__ = [
    "Absolute", "Basis", "Cell", "Component", "Components", "EquidimensionalPart", "Factorization",
    "IntermediatePart", "Options", "Progress", "Verdict", "__version__", "absolute_factors",
    "associated_primes", "cellular_parts", "decompose", "degree", "dimension", "double_quotient",
    "eliminate", "equidimensional_parts", "factor", "groebner", "hilbert_series",
    "hull", "intermediate_parts", "intersect", "is_associated", "is_primary", "is_prime",
    "minimal_primes", "primary_component", "quotient", "radical", "reduce", "saturate",
    "specialization", "verify"]
