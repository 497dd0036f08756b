"""The Python package and `--output sage`, in Sage. Run by `tools/test-bridges sage`."""
import os
import re
import subprocess
import unittest

import sage.all as sage
from sage.all import GF, QQ, RR, ZZ, PolynomialRing, TermOrder, vector
from sage.repl.preparse import preparse

import hosts
import lasker
from manual_test import blocks, check_session
from resources_test import CRAMPED, printed_by


def primes(components):
    return [component.prime for component in components]


def product(ideals):
    result = ideals[0]
    for ideal in ideals[1:]:
        result = result * ideal
    return result


class Conversions(unittest.TestCase):
    def test_ideals_agree_with_sage(self):
        for field in (QQ, GF(32003), sage.QuadraticField(-1, "i"), GF(9, "a")):
            ring = PolynomialRing(field, "x,y,z", order="lex")
            x, y, z = ring.gens()
            ideal = ring.ideal(x**2 * (y**2 + z**2), x * y * (y**2 + z**2) / 2)
            components = lasker.decompose(ideal)
            self.assertCountEqual(primes(components), ideal.associated_primes())
            self.assertEqual(ideal, ring.ideal(1).intersection(*(c.primary for c in components)))
            self.assertIs(lasker.radical(ideal).ring(), ring)
            self.assertTrue(lasker.verify(ideal, components))
            self.assertIn(r"\langle x \rangle", components._repr_html_())

    def test_every_kind_of_field(self):
        gauss = sage.QuadraticField(-1, "i")
        t = sage.polygen(gauss)
        rational = sage.FunctionField(QQ, "v")
        u = sage.polygen(rational)
        fields = [GF(2**61 - 1), GF(4, "a"), GF(2**20, "a"), GF(101**7, "a"), gauss,
                  sage.NumberField(3 * sage.polygen(QQ)**3 - 2, "c"),
                  gauss.extension(t**2 - 2, "r"), rational.extension(u**2 - rational.gen(), "u"),
                  sage.CyclotomicField(5), QQ["s,t"].fraction_field(), ZZ["s"].fraction_field(),
                  GF(9, "a")["s,t"].fraction_field(), gauss["s"].fraction_field(),
                  QQ["s"].fraction_field()["t"].fraction_field(), sage.FunctionField(GF(5), "t")]
        for field in fields:
            with self.subTest(field):
                ring = PolynomialRing(field, "x,y")
                x, y = ring.gens()
                c = field.gens()[-1] + field(field.base_ring().gen())
                lines = [x - y * (1 / (c**2 + 7)), x + c * y + 1]
                found = lasker.minimal_primes([lines[0]**2 * lines[1]])
                self.assertCountEqual([component.prime.gens()[0] for component in found], lines)
                self.assertEqual(lasker.reduce([x], [lines[0]]), [lines[0] - x])

    def test_orders(self):
        for order in ("lex", "deglex", "degrevlex", TermOrder("wdegrevlex", (1, 2, 3)),
                      TermOrder("lex", 1) + TermOrder("degrevlex", 2)):
            ring = PolynomialRing(QQ, "x,y,z", order=order)
            ideal = sage.sage.rings.ideal.Katsura(ring)
            self.assertCountEqual(lasker.groebner(ideal), ideal.groebner_basis())
        x, y = PolynomialRing(QQ, "x,y", order="negdegrevlex").gens()
        self.assertEqual(lasker.degree([x**2 - x**3, y]), 2)
        x, y = PolynomialRing(QQ, "x,y", order="invlex").gens()
        self.assertEqual(lasker.radical([x**2]).gens(), [x])

    def test_one_variable_quotients_and_vectors(self):
        t = sage.polygen(QQ)
        self.assertEqual(lasker.radical(t.parent().ideal(t**3 - t**2)).gen(), t**2 - t)
        self.assertEqual(lasker.factor(2 * t**2 - 2), (2 * t**2 - 2).factor())
        self.assertEqual(len(lasker.decompose([t.parent().quotient(t**2 - 1).zero()])), 2)
        ring = QQ["x,y,z"]
        x, y, z = ring.gens()
        cone = ring.quotient(x * y - z**2)
        self.assertEqual(primes(lasker.decompose(cone.ideal(z))),
                         [cone.ideal(x, z), cone.ideal(y, z)])
        self.assertCountEqual(lasker.hull([vector([x, 0]), vector([0, x**2]), vector([0, x * y])]),
                              [vector([x, 0]), vector([0, x])])
        self.assertEqual(primes(lasker.decompose(ring.ideal(0))), [ring.ideal(0)])
        self.assertEqual(lasker.eliminate(ring.ideal(x - z, y - z), z), ring.ideal(x - y))

    def test_absolute_primes(self):
        for field in (QQ, GF(3), sage.QuadraticField(2, "a")):
            x, y = field["x,y"].gens()
            found = lasker.minimal_primes([(x**2 + y**2) * x], absolute=True)
            self.assertEqual(sorted(component.absolute.conjugates for component in found), [1, 2])
            for component in found:
                above = component.absolute.prime
                self.assertEqual(above.gens()[0].degree(), 1)
                self.assertIn(above.ring()(component.prime.gens()[0]), above)

    def test_sage_numbers_as_keywords(self):
        self.assertFalse(lasker.is_prime(["x^2+1", ZZ(0)], characteristic=ZZ(5), threads=ZZ(1),
                                         time_limit=RR(600)))

    def test_a_limit_of_the_system_raises_memory_error_on_both_sides(self):
        self.assertEqual(printed_by(CRAMPED + """
            lasker.radical("x")
            from sage.all import ZZ
            cramp()
            attempt(lambda: lasker.groebner("3^2000000000*x-1"))
            attempt(lambda: ZZ(3)**2000000000)
            """), "MemoryError True\nMemoryError False\n")

    def test_bad_input_is_named(self):
        x, y = QQ["x,y"].gens()
        for ideal, options, cause in [
                (ZZ["x,y"].ideal(2), {}, "Integer Ring is not"),
                ([RR["x,y"].gen()], {}, "does not take coefficients in Real"),
                ([x, 0.5], {}, r"ideal\[1\]: 0.5 is not an element"),
                ([x, RR(0.5)], {}, r"ideal\[1\]: 0.50* is not an element"),
                ([x, 1 / y], {}, r"ideal\[1\]: 1/y is not an element"),
                ([sage.sin(sage.SR.var("u"))], {}, "Symbolic Ring"),
                ([x], {"characteristic": 5}, "characteristic does not apply")]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                lasker.decompose(ideal, **options)

    def test_the_page(self):
        text = "".join(blocks("docs/python.md", r"^```sage\n(.*?)^```"))
        check_session(self, "sage", ">>> from sage.all import *\n" + re.sub(
            r"(?m)^sage: (.*)", lambda line: ">>> " + preparse(line[1]), text))


class Scripts(unittest.TestCase):
    def run_script(self, command, *arguments):
        script = subprocess.check_output(
            [os.environ["LASKER"], command, *arguments, "--output", "sage"], text=True,
            cwd=hosts.ROOT)
        names = dict(vars(sage))
        exec(sage.sage.repl.preparse.preparse_file(script), names)
        return names

    def test_decompositions_intersect_in_the_input(self):
        for source in (
                ["examples/adjacent.sing"], ["examples/cubic.m2"], ["examples/circles.ms"],
                ["-e", "ring r = 0,(x(1)(2),pi,R),(lp(1),Wp(2,3)); ideal I = x(1)(2)^2*(pi-R/3);"],
                ["-e", "lambda^2, lambda*I", "--vars", "lambda,I"],
                ["-e", "ring r = (0,w),(x,y),dp; minpoly = w^2+1; ideal I = x^2+y^2;"],
                ["-e", "ring r = (3,w),(x,y),dp; minpoly = w^2+1; ideal I = x^4+y^4;"],
                ["-e", "ring r = (0,s,t),(x,y),dp; ideal I = (s*x-t)*(x+y/(s+t));"]):
            with self.subTest(source):
                parts = [primary for primary, _ in self.run_script("decompose", *source)["L"]]
                (ideal,) = [value for value in self.run_script("gb", *source).values()
                            if isinstance(value, type(parts[0]))]
                meet = parts[0].intersection(*parts[1:])
                self.assertEqual(meet, meet.ring().ideal(ideal.gens()))

    def test_modules_quotient_rings_and_factors(self):
        self.assertEqual(len(self.run_script("decompose", "examples/module.sing")["L"][0][0][0]), 2)
        names = self.run_script("minprimes", "-e", "ring r = 0,(x,y),dp; ideal K = x*y; "
                                "qring S = std(K); ideal I = 0;")
        self.assertEqual(product(names["L"]), names["L"][0].ring().ideal(0))
        names = self.run_script("factor", "-e", "2*x^3-2*x^2")
        self.assertEqual(names["u"] * sage.prod(f**k for f, k in names["L"]),
                         2 * names["x"]**2 * (names["x"] - 1))
