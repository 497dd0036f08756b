"""The Macaulay2 package keeps the contracts of the functions that it takes over."""
import re

import hosts

# Strategy => "Lasker" fails where the package would otherwise step aside.
CHECKS = """
only = Strategy => "Lasker";
fresh = I -> ideal(gens I | matrix{{0_(ring I)}});
sameSets = (A, B) -> #A == #B and all(A, P -> any(B, Q -> P == Q));
checkIdeal = (I, primes) -> (
    parts := primaryDecomposition(I, only);
    found := associatedPrimes I;
    assert(sameSets(found, primes) and #parts == #primes and intersect parts == I);
    assert all(parts | found, J -> class J === Ideal and ring J === ring I);
    assert all(parts, found, (Q, P) -> radical(fresh Q, only) == P);
    assert(associatedPrimes(fresh I, only) == found);
    minimal := select(primes, P -> number(primes, Q -> isSubset(Q, P)) == 1);
    assert sameSets(minimalPrimes(fresh I, only), minimal);
    assert(radical(fresh I, only) == intersect minimal));
checkModule = (M, primes) -> (
    parts := primaryDecomposition(M, only);
    assert(sameSets(associatedPrimes M, primes) and intersect parts == 0);
    assert all(parts, associatedPrimes M,
        (Q, P) -> isSubset(Q, M) and associatedPrimes(M / Q, only) == {P}));
"""


class Macaulay2(hosts.Macaulay2Case):
    def check(self, script):
        self.assertEqual(self.output(f"{CHECKS}{script}\nprint done"), "done\n")

    def test_it_is_the_first_strategy(self):
        self.use_command('tee requests | "$REAL" "$@"')
        self.check("""
            R = QQ[x,y]; I = ideal(x^2, x*y);
            minimalPrimes fresh I; radical fresh I; associatedPrimes fresh I;
            primaryDecomposition I; associatedPrimes I; primaryDecomposition I;
            associatedPrimes(R^1/x); primaryDecomposition(R^1/y); radical fresh I;""")
        self.assertEqual(
            re.findall(r"(?m)^\d+ (\w+) - ", (self.folder / "requests").read_text()),
            ["minprimes", "radical", "assprimes", "decompose", "assprimes", "decompose"])

    def test_ideals_over_prime_fields(self):
        self.check("""
            for k in {QQ, ZZ/5, ZZ/32003, GF 7} do (
                R := k[x,y,z, MonomialOrder => Lex];
                checkIdeal(ideal(x^2*(3*y-2*z), x*y*(3*y-2*z)),
                    {ideal x, ideal(3*y-2*z), ideal(x, y)});
                checkIdeal(ideal 0_R, {ideal 0_R});
                assert(primaryDecomposition(ideal 1_R, only) == {});
                assert(radical(ideal 1_R, only) == 1))""")

    def test_the_names_of_variables_do_not_matter(self):
        self.check("""
            R = QQ[x2, x1, t1, one, p_(1,-2), q_"); exit 1"];
            checkIdeal(ideal(R_0*R_1*(R_2^2-R_3/2)*(R_4-R_5)^2),
                {ideal R_0, ideal R_1, ideal(2*R_2^2-R_3), ideal(R_4-R_5)})""")

    def test_number_fields_and_finite_fields(self):
        self.check("""
            K = toField(QQ[i]/(i^2+1)); K[x,y];
            checkIdeal(ideal((x^2+y^2)*(x-i*y)), {ideal(x+i*y), ideal(x-i*y)});
            F = GF(4, Variable => a); F[x,y];
            checkIdeal(ideal(x^2+x*y+y^2), {ideal(x+a*y), ideal(x+a^2*y)})""")

    def test_parameters(self):
        self.check("""
            for k in {QQ, ZZ, ZZ/5} do (
                K := frac(k[s,t]); R := K[x,y];
                checkIdeal(ideal((1/(s+t)*x-s*y)^2*(2*y-1/t)*s),
                    {ideal(x-s*(s+t)*y), ideal(2*t*y-1)});
                S := R/(x*y-1/s);
                checkIdeal(ideal(x^2-t^2), {ideal(x-t), ideal(x+t)}));
            F = GF(9, Variable => a); K = frac(F[u]); K[x];
            checkIdeal(ideal(x^2-1/(u+a)^2), {ideal((u+a)*x-1), ideal((u+a)*x+1)});
            K = frac(ZZ/2[u]); R = K[x,y];
            checkModule(R^1/(x^2-u, y^2-u) ++ R^1/(u*x), {ideal(x^2-u, x-y), ideal x})""")

    def test_towers_and_quotients(self):
        self.check("""
            A = QQ[a]; R = A[x,y]/(x*y-a^2);
            checkIdeal(ideal promote(a, R), {ideal(a*1_R, x), ideal(a*1_R, y)});
            S = QQ[x,y,z]/(x*y-z^2);
            checkIdeal((ideal(x, z))^2, {ideal(x, z), ideal(x, y, z)});
            T = S/x;
            checkIdeal(ideal 0_T, {ideal z})""")

    def test_modules(self):
        self.check("""
            R = QQ[x,y,z];
            checkModule(coker matrix{{x^2, x*y, 0}, {0, 0, z-1}},
                {ideal x, ideal(x,y), ideal(z-1)});
            checkModule(R^2, {ideal 0_R});
            checkModule(image matrix{{x, y}}, {ideal 0_R});
            checkModule(subquotient(matrix{{x}}, matrix{{x^2, x*y}}), {ideal(x,y)});
            checkModule(R^{1}/x^2 ++ R^{-2}/(x*y), {ideal x, ideal y});
            assert(primaryDecomposition(R^1/1_R, only) == {});
            S = R/(x*y);
            checkModule(S^1 ++ S^1/z, {ideal x, ideal y, ideal(x,z), ideal(y,z)})""")

    def test_graded_input_has_graded_components(self):
        self.check("""
            R = QQ[a..d, Degrees => {1,2,3,1}];
            I = intersect(ideal(a^2-b), (ideal(a^2-b, c-b*d))^2, (ideal(a,b,c,d))^5);
            assert all(primaryDecomposition(I, only), isHomogeneous);
            assert all(primaryDecomposition(R^{2}/I ++ R^1/a, only), isHomogeneous)""")

    def test_options(self):
        self.check("""
            R = QQ[x,y,z,w]; I = intersect(ideal(x-1), ideal(y,z), ideal(y^2,z,w,x));
            assert(minimalPrimes(I, only, CodimensionLimit => 1) == {ideal(x-1)});
            assert(#minimalPrimes(I, only) == 2);
            for limit in {0, 1, 2, 4} do assert(
                codim \\ associatedPrimes(I, only, CodimensionLimit => limit)
                == select({1, 2, 4}, c -> c <= limit));
            M = comodule fresh I;
            associatedPrimes(M, only, CodimensionLimit => 1);
            assert(#associatedPrimes(M, Strategy => Default) == 3);
            J = ideal(x^2-y*w+z^2, x*y-z*w+w^2);
            assert(numgens first minimalPrimes(J, only) == 2);
            assert(numgens first minimalPrimes(J, only, MinimalGenerators => false) == 3);
            assert(isPrime(ideal(x^2-y*z), only) and not isPrime(ideal(x^2-y^2), only));
            assert(radical(ideal(x^2), CompleteIntersection => ideal(x^2)) == ideal x)""")

    def test_the_order_of_another_strategy_stands(self):
        self.check("""
            R = QQ[x,y,z]; I = ideal(x^2*(y-1)*z, x*y*(y-1)*z);
            agree = J -> assert(radical \\ primaryDecomposition J == associatedPrimes J);
            for way in {ShimoyamaYokoyama, EisenbudHunekeVasconcelos} do (
                J := fresh I; primaryDecomposition(J, Strategy => way);
                associatedPrimes J; agree J);
            J = fresh I; associatedPrimes(J, Strategy => 1); agree J""")

    def test_monomial_ideals_keep_their_class(self):
        self.check("""
            R = QQ[x,y];
            for way in {null, "Lasker"} do for f in {minimalPrimes, primaryDecomposition} do
                assert all(f(monomialIdeal(x^2, x*y), Strategy => way),
                    J -> class J === MonomialIdeal)""")

    def test_it_steps_aside_for_other_rings(self):
        self.use_command("exit 70")
        self.check("""
            ZZ[x,y]; assert(#minimalPrimes ideal(x*y) == 2);
            assert(#minimalPrimes ideal 6 == 2);
            for R in {ZZ[x], RR[x], QQ[x, SkewCommutative => true], QQ[x, d, WeylAlgebra => x => d],
                    QQ[x, Inverses => true, MonomialOrder => Lex],
                    QQ[x, Weights => {-1}, Global => false]} do
                assert(runHooks((radical, Ideal), (options radical, ideal(R_0)), only) === null)""")

    def test_large_polynomials(self):
        self.check("""
            R = QQ[x,y,z]; f = (x+y/7-z+1)^22 + 10^40*x;
            assert(radical(ideal(f*z^2), only) == ideal(f*z))""")

    def test_the_documented_examples_run(self):
        printed = self.output("""
            installPackage("Lasker", InstallPrefix => "installed/", MakeHTML => false,
                MakeInfo => false);
            print done""")
        self.assertRegex(printed, r"\A -- making example results .*\ndone\n\Z")
