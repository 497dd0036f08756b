"""The Python package, with SymPy's objects."""
import random
import subprocess
import sys
import unittest
from fractions import Fraction

import sympy
from sympy import GF, QQ, Eq, I, Matrix, Poly, Rational, Symbol, sqrt
from sympy.abc import a, b, w, x, y, z

import lasker


def primes(components):
    return [component.prime for component in components]


class Sympy(unittest.TestCase):
    def test_it_is_imported_only_by_those_who_use_it(self):
        script = "import sys, lasker; lasker.radical('x'); print('sympy' in sys.modules)"
        self.assertEqual(subprocess.check_output([sys.executable, "-c", script]), b"False\n")

    def test_expressions_give_expressions(self):
        components = lasker.decompose([x**2 * (2 * y - 1), x * y * (y - Rational(1, 2))])
        self.assertEqual(primes(components), [[x], [y - Rational(1, 2)], [y, x]])
        self.assertEqual(components.variables, [x, y])
        self.assertIn(r"y - \frac{1}{2}", components._repr_html_())

    def test_the_shapes_of_an_ideal(self):
        for ideal in ([x**2, y, 0], (Eq(x**2, 0), Eq(y, x)), Matrix([x**2, y]), {x**2, y},
                      sympy.groebner([x**2, y]), (f for f in [x**2, y * Fraction(1, 3)])):
            self.assertEqual(lasker.radical(ideal), [y, x])
        self.assertEqual(lasker.radical(x**2), [x])
        self.assertEqual(primes(lasker.decompose([0], [x])), [[]])
        self.assertEqual(lasker.saturate([x * y], "y"), [x])

    def test_bases_agree_with_sympy(self):
        chance = random.Random(1)
        monomials = sorted(sympy.itermonomials([x, y, z], 2), key=str)
        for order, name in [("lp", "lex"), ("dp", "grevlex"), ("Dp", "grlex")]:
            ideal = [sum(Rational(chance.randint(-9, 9), chance.randint(1, 4)) * monomial
                         for monomial in chance.sample(monomials, 4)) for _ in range(3)]
            self.assertCountEqual(lasker.groebner(ideal, [z, x, y], order=order),
                                  sympy.groebner(ideal, z, x, y, order=name, domain=QQ).exprs)

    def test_symbols_come_back_as_they_were(self):
        base = sympy.IndexedBase("p")
        odd = [Symbol("x", positive=True), x, sympy.Dummy("x"), Symbol("v1"), base[1, 2],
               Symbol("__import__('os').abort()"), Symbol("θ, 2"), Symbol("Eq")]
        self.assertCountEqual(primes(lasker.decompose(sympy.Mul(*odd))), [[s] for s in odd])
        self.assertEqual(lasker.radical(odd[0]**2, "x"), [odd[0]])
        self.assertEqual(lasker.radical(sympy.sin(x)**2, [sympy.sin(x)]), [sympy.sin(x)])

    def test_polys_keep_their_kind_and_field(self):
        self.assertEqual(lasker.radical([Poly(4 * x**2 * y, y, x)]), [Poly(x * y, y, x, domain=QQ)])
        self.assertCountEqual(primes(lasker.decompose(Poly(x**2 + 1, x, modulus=5))),
                              [[Poly(x + k, x, modulus=5)] for k in (2, 3)])
        self.assertEqual(lasker.groebner(Poly(a * x - 1, x)), [Poly(x - 1 / a, x, domain="QQ(a)")])
        self.assertEqual(len(lasker.decompose(Poly(x**2 - 2, x, extension=sqrt(2)))), 2)
        self.assertEqual(len(lasker.decompose(Poly(x**2 + I * x, x))), 2)
        self.assertEqual(len(lasker.decompose(Poly(x**2 + sqrt(3) * x, x))), 2)
        for field in (QQ, GF(7)):
            ring, u, v = sympy.ring("u,v", field)
            (element,) = lasker.radical([(2 * u + v)**2])
            self.assertEqual((element.ring, element), (ring, (2 * u + v).monic()))

    def test_modules(self):
        self.assertCountEqual(lasker.hull([[x, 0], Matrix([0, x**2]), (0, x * y)]),
                              [[x, 0], [0, x]])

    def test_symmetries(self):
        components = lasker.decompose(x * y, orbits=True)
        self.assertEqual(len(components), 1)
        self.assertIn([y**2, x**2], [[f**2 for f in images] for images in components.symmetries])

    def test_parameters(self):
        self.assertEqual(lasker.groebner([x / (a + b) + y / a - 1], parameters=[a, b]),
                         [x + (a * y + b * y) / a - a - b])
        (remainder,) = lasker.reduce([a * x - 1], [x / (a + 1)], parameters="a")
        self.assertEqual(sympy.cancel(remainder - 1 / a / (a + 1)), 0)
        unit, factors = lasker.factor((x**2 - a**2) / b, parameters=[a, b])
        self.assertEqual((unit, set(factors)), (1 / b, {(x - a, 1), (x + a, 1)}))

    def test_algebraic_numbers(self):
        self.assertCountEqual(primes(lasker.decompose((x**2 + 1) * (x - I))), [[x - I], [x + I]])
        factors = lasker.factor(x**4 - 10 * x**2 + 1, extension=[sqrt(2), sqrt(3)]).factors
        self.assertCountEqual([f for f, _ in factors],
                              [x + s * sqrt(2) + t * sqrt(3) for s in (1, -1) for t in (1, -1)])
        self.assertEqual(lasker.groebner(x / (1 + sqrt(2)) - 1), [x - 1 - sqrt(2)])
        self.assertCountEqual(
            primes(lasker.decompose(x**2 + 1, characteristic=3, parameters=w, minpoly=w**2 + 1)),
            [[x + w], [x - w]])

    def test_quotient_rings_and_absolute_primes(self):
        self.assertEqual(primes(lasker.decompose([z], modulo=[x * y - z**2])), [[z, x], [z, y]])
        above = lasker.minimal_primes(x**2 - 2 * a**2, absolute=True)[0].absolute
        self.assertNotIn(above.root, (x, a))
        norm = sympy.resultant(above.prime[0], above.minpoly, above.root)
        self.assertTrue(sympy.cancel(norm / (x**2 - 2 * a**2)).is_Rational)

    def test_large_polynomials_and_numbers(self):
        ring, *gens = sympy.ring("x,y,z", QQ)
        large = (sum(gens) + 1)**22 + 10**5000 * gens[0]
        self.assertEqual(lasker.groebner(large), [large])
        self.assertEqual(lasker.reduce([x], [(x + y + z + 1)**12 - (y + z + 1)**12]), [0])
        expression = sympy.Add(*(Rational(k, 3) * x**k for k in range(1, 3000)))
        self.assertEqual(lasker.reduce([y], [expression]), [expression])

    def test_the_term_at_fault_is_named(self):
        for ideal, options, cause in [
                ([x, y + 0.25 * x], {}, r"ideal\[1\]: 0.250* is a float"),
                ([x, 0.5], {}, "0.5 is a float"),
                (Poly(x + 0.5, x), {}, "is a float"),
                (x + sympy.sin(x), {}, r"sin\(x\) is not a polynomial"),
                (y + x**-2, {}, r"x\*\*\(-2\) is a negative power"),
                (y / (x + 1), {}, r"1/\(x \+ 1\) is a negative power"),
                (sqrt(x), {}, r"sqrt\(x\) has an exponent"),
                (x**y, {}, r"x\*\*y has an exponent"),
                (x**(2**40), {}, "beyond 2"),
                (x - sympy.pi, {}, "pi is not an algebraic number"),
                ([x, x > 1], {}, "x > 1 is not a polynomial"),
                (x * y, {"variables": [x]}, "y is neither among the variables"),
                (x, {"variables": [x, x]}, "x is named twice"),
                (x / 5, {"characteristic": 5}, "5"),
                (x - sqrt(2), {"characteristic": 5}, "no meaning modulo 5"),
                (Poly(x, x, modulus=3), {"characteristic": 5}, "characteristics differ"),
                ([x, "y"], {}, "x is not a string"),
                (Matrix([[x, y], [y, x]]), {}, "a matrix could be"),
                (sympy.Integer(2), {}, "variable")]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                lasker.decompose(ideal, **options)
