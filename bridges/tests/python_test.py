"""The Python package, with strings."""
import contextlib
import io
import itertools
import json
import os
import signal
import subprocess
import tempfile
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

import lasker


def adjacent_minors(rows, columns):
    return [f"x{i}_{j}*x{i + 1}_{j + 1} - x{i}_{j + 1}*x{i + 1}_{j}"
            for i, j in itertools.product(range(1, rows), range(1, columns))]


ENDLESS = adjacent_minors(7, 8)


def primes(components):
    return [component.prime for component in components]


class Strings(unittest.TestCase):
    def test_results_are_those_of_the_command(self):
        text = ", ".join(adjacent_minors(3, 4))
        printed = subprocess.check_output([os.environ["LASKER"], "decompose", "-e", text,
                                           "--char", "7", "--order", "Dp", "--json"])
        expected = json.loads(printed)
        components = lasker.decompose(text, characteristic=7, order="Dp")
        keys = ("primary", "prime", "dimension", "degree", "level", "multiplicity")
        self.assertEqual([[getattr(component, key) for key in keys] for component in components],
                         [[row[key] for key in keys] for row in expected["components"]])
        self.assertEqual(components.variables, expected["ring"]["variables"])
        self.assertTrue(components.certified)
        self.assertTrue(lasker.verify(text, components, characteristic=7))

    def test_the_shapes_of_an_ideal(self):
        for ideal in ("x^2, 2*y", ["x**2", "2*y", 0], ("x^2 = 0", "y/3"), {"x^2", "y"},
                      iter(["x^2", "y"]), "ring r = 0,(x,y),dp; ideal I = x2, y;"):
            self.assertEqual(lasker.radical(ideal), ["y", "x"])
        self.assertEqual(lasker.radical(["x", Fraction(1, 2)]), ["1"])

    def test_the_shapes_of_variables(self):
        for variables in ("y,x,z", "y x z", ["y", "x", "z"], iter("yxz")):
            basis = lasker.groebner("x + y", variables)
            self.assertEqual((basis, basis.variables), (["y+x"], ["y", "x", "z"]))

    def test_the_zero_and_unit_ideals(self):
        self.assertEqual(primes(lasker.decompose([], "x")), [[]])
        self.assertEqual(lasker.decompose([1], "x"), [])
        self.assertEqual(lasker.dimension("x, x-1"), -1)

    def test_operands_share_their_variables(self):
        self.assertEqual(lasker.intersect("x10^2", ["x2^2"]).variables, ["x2", "x10"])
        self.assertRaisesRegex(ValueError, r"one variable or x\^10", lasker.radical, "x10")
        self.assertEqual(lasker.quotient([["x*z", "0"]], "y*z"), [["x", "0"]])
        self.assertEqual(lasker.quotient("x", "1"), ["x"])

    def test_modules(self):
        module = [["x^2", "0"], ["x*y", "0"], ["0", "y-1"]]
        components = lasker.decompose(module)
        self.assertEqual(primes(components), [["x"], ["y-1"], ["y", "x"]])
        self.assertCountEqual(components[0].primary, [["x", "0"], ["0", "1"]])
        self.assertTrue(lasker.verify(module, components))
        self.assertEqual(primes(lasker.decompose(module, ambient=[["x", 0], [0, "y-1"]])),
                         [["y", "x"]])
        self.assertEqual(lasker.groebner([["x", "y"]]), [["x", "y"]])
        self.assertEqual(lasker.groebner([["x"], ["x*y"]]), [["x"]])
        self.assertEqual(lasker.groebner("[x,0], [2*x,0]"), [["x", "0"]])

    def test_verify_takes_every_kind_of_result(self):
        ideal = "x^2*y*(z^2+1), x*y^2*(z^2+1)"
        for find in (lasker.decompose, lasker.associated_primes, lasker.minimal_primes):
            for asked in ({}, {"nonzero": "x"}, {"min_dimension": 2}, {"orbits": True},
                          {"absolute": True}):
                components = find(ideal, **asked)
                self.assertTrue(lasker.verify(ideal, components), (find, asked))
                components.pop()
                self.assertFalse(lasker.verify(ideal, components), (find, asked))
        self.assertEqual(lasker.minimal_primes(ideal, nonzero="x").nonzero, ["x"])
        self.assertFalse(lasker.verify("x^2", ["x^2"], result_of="radical"))
        components = lasker.minimal_primes("x^2+1", absolute=True)
        components[0].absolute.prime[0] = "x-1"
        self.assertIn("conjugate", lasker.verify("x^2+1", components).faults[0])

    def test_routes_are_explained_and_turned_off(self):
        for without, is_taken in (((), True), ("decompose-monomial-ideal", False)):
            with contextlib.redirect_stderr(io.StringIO()) as text:
                self.assertEqual(len(lasker.decompose("x^2, x*y", explain=True, without=without)),
                                 2)
            self.assertEqual("decompose-monomial-ideal" in text.getvalue(), is_taken)
        self.assertRaisesRegex(ValueError, "not a route", lasker.radical, "x", without="no")

    def test_minimal_generators(self):
        cubic = "y-x^2, z-x^3"
        self.assertEqual(len(lasker.radical(cubic)), 3)
        self.assertEqual(lasker.radical(cubic, generators="minimal"), ["x*y-z", "x^2-y"])
        self.assertEqual(primes(lasker.decompose(cubic, generators="minimal")),
                         [["x*y-z", "x^2-y"]])
        self.assertRaisesRegex(ValueError, "generators", lasker.radical, cubic, generators="few")

    def test_asking_for_less(self):
        ideal = "x^3*(x-1), x^2*y*(x-1)"
        self.assertEqual([part.multiplicity for part in lasker.decompose(ideal)], [2, 1, 1])
        self.assertEqual(primes(lasker.decompose(ideal, min_dimension=1)), [["x"], ["x-1"]])
        self.assertEqual(primes(lasker.associated_primes(ideal, nonzero=["x-1"])),
                         [["x"], ["y", "x"]])

    def test_orbits(self):
        components = lasker.minimal_primes("x*y, y*z, z*x", orbits=True)
        self.assertEqual([component.orbit_size for component in components], [3])
        self.assertTrue(components.symmetries)
        for images in components.symmetries:
            self.assertCountEqual([image.lstrip("-") for image in images], "xyz")
        self.assertEqual(len(lasker.minimal_primes("x*y, y*z, z*x", symmetry=False)), 3)

    def test_other_rings(self):
        self.assertEqual(lasker.groebner("x+a*y, x+y", parameters="a"), ["y", "x"])
        self.assertEqual(lasker.reduce("a*x-1", "x/(a+1)", parameters=["a"]), ["(1/(a^2+a))"])
        self.assertEqual(
            len(lasker.decompose("x^4+1", characteristic=3, minpoly="w^2+1")), 4)
        self.assertEqual(len(lasker.decompose("x^4+1", characteristic="GF(9)")), 4)
        self.assertEqual(lasker.reduce("x", "y/a/w", parameters="a", minpoly="w^2-a"),
                         ["(w/a^2)*y"])
        self.assertEqual(primes(lasker.decompose("x^2, x*z, z^2", modulo="x*y-z^2")),
                         [["z", "x"], ["z", "y", "x"]])

    def test_absolute_primes(self):
        (component,) = lasker.minimal_primes("x^2+y^2", absolute=True)
        above = component.absolute
        self.assertEqual(above.conjugates, 2)
        self.assertEqual(
            lasker.reduce(above.prime, "x^2+y^2", parameters=above.root, minpoly=above.minpoly),
            ["0"])
        self.assertFalse(lasker.is_prime("x^2+y^2", absolute=True))

    def test_named_algorithms(self):
        self.assertEqual(primes(lasker.decompose("x^2, x*y", algorithm="gtz")), [["x"], ["y", "x"]])
        with self.assertRaisesRegex(ValueError, "dimension"):
            lasker.minimal_primes("x*y", algorithm="zerodim-gtz")

    def test_bad_input_is_named(self):
        for arguments, options, cause in [
                ((["x", "y+"],), {}, "ideal:2:3: expected a polynomial"),
                ((["x", 0.5],), {}, "0.5 is a float"),
                (("x - 0.5",), {}, "'0.5' is not exact"),
                (("sin(x)",), {}, "'sin'"),
                (("x^-1",), {}, "x\\^-1"),
                (("x, xy",), {}, "name the variables with variables="),
                (("x*y", "x"), {}, "'y'"),
                (([["x"], "y"],), {}, "only polynomials, or only vectors"),
                (([["x"], ["y", "x"]],), {}, "of one length"),
                ((["x", object()],), {}, "is not a string"),
                (("x\ud800",), {}, "ideal"),
                (("x",), {"characteristic": 4}, "4 is not prime"),
                (("x",), {"characteristic": -1}, "characteristic must be a whole number"),
                (("x",), {"order": "ds"}, "global order"),
                (("x",), {"algorithm": "fast"}, "no algorithm 'fast'"),
                (("x",), {"threads": 0}, "threads must be"),
                (("x",), {"time_limit": "soon"}, "time_limit must be"),
                (("x",), {"parameters": "w", "minpoly": "w^2-1"}, "irreducible|reducible")]:
            with self.subTest(cause), self.assertRaisesRegex(ValueError, cause):
                lasker.decompose(*arguments, **options)
        with self.assertRaisesRegex(TypeError, "'timeout'"):
            lasker.decompose("x", timeout=1)
        with self.assertRaisesRegex(TypeError, "ideal must hold polynomials"):
            lasker.decompose(None)

    def test_notebooks_get_latex(self):
        components = lasker.decompose("alpha^2*(x_1 - 1/2*x10)")
        table = components._repr_html_()
        self.assertIn(r"$\langle \alpha^{2} \rangle$", table)
        self.assertIn(r"x_{10}-2 x_{1}", table)
        self.assertEqual(table.count("<tr>"), 3)
        self.assertIn(r"\begin{array}", components._repr_latex_())
        self.assertNotIn("primary", lasker.minimal_primes("x")._repr_html_())
        self.assertEqual(lasker.groebner("2*x-1")._repr_latex_(),
                         r"$\langle x-\frac{1}{2} \rangle$")
        self.assertEqual(lasker.factor("2*x^2")._repr_latex_(), r"$2\left(x\right)^{2}$")

    def test_the_package_carries_its_types(self):
        folder = Path(lasker.__file__).parent
        self.assertTrue((folder / "py.typed").exists() and (folder / "_core.pyi").exists())


class Enough(Exception):
    pass


class LongRuns(unittest.TestCase):
    def test_limits(self):
        with self.assertRaises(TimeoutError) as caught:
            lasker.decompose(ENDLESS, time_limit=0.2)
        self.assertIsInstance(caught.exception.components, lasker.Components)
        with self.assertRaises(MemoryError):
            lasker.decompose(ENDLESS, memory_limit=1)

    def test_ctrl_c_stops_a_run_and_keeps_what_it_found(self):
        def interrupt(progress):
            if progress.components:
                os.kill(os.getpid(), signal.SIGINT)

        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        ideal = adjacent_minors(3, 11)
        with self.assertRaises(KeyboardInterrupt) as caught:
            lasker.decompose(ideal, progress=interrupt)
        found = caught.exception.components[0]
        self.assertIsNone(found.level)
        self.assertEqual(set(lasker.reduce(found.prime, ideal)), {"0"})

    def test_other_threads_run_meanwhile(self):
        started, answered = threading.Event(), threading.Event()

        def watch(progress):
            started.set()
            if answered.is_set():
                raise Enough

        with ThreadPoolExecutor() as pool:
            endless = pool.submit(lasker.decompose, ENDLESS, threads=1, progress=watch)
            started.wait()
            radicals = list(pool.map(lasker.radical, [f"(x-{k})^2" for k in range(1, 20)]))
            answered.set()
            self.assertIsInstance(endless.exception(), Enough)
        self.assertEqual(radicals, [[f"x-{k}"] for k in range(1, 20)])

    def test_progress_is_shown_only_where_wanted(self):
        class Terminal(io.StringIO):
            def isatty(self):
                return True

        def shown(stream, **options):
            with contextlib.redirect_stderr(stream), self.assertRaises(TimeoutError):
                lasker.decompose(ENDLESS, threads=1, time_limit=2, **options)
            return stream.getvalue()

        self.assertRegex(shown(Terminal()), r"\A\r0:00:0\d .* so far.*(?s:.*)\r +\r\Z")
        self.assertEqual(shown(Terminal(), progress=False), "")
        self.assertEqual(shown(io.StringIO()), "")

    def test_a_checkpoint_is_shared_with_the_command(self):
        text = ", ".join(adjacent_minors(3, 4))
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        first = lasker.decompose(text, checkpoint=folder)
        self.assertEqual(lasker.decompose(text, checkpoint=str(folder)), first)
        finished = subprocess.run(
            [os.environ["LASKER"], "decompose", "-e", text, "--checkpoint", folder],
            capture_output=True, text=True, check=True)
        self.assertIn("resuming from", finished.stderr)
        with self.assertRaisesRegex(ValueError, "another input"):
            lasker.decompose("x", checkpoint=folder)
