"""The Singular library returns what primdec.lib does."""
import hosts

CHECKS = """
LIB "primdec.lib";
proc same(def A, def B) { return (size(reduce(A, std(B), 5)) + size(reduce(B, std(A), 5)) == 0); }
proc expect(int holds, string what) { if (!holds) { print("wrong: " + what); } }
proc sameSets(list A, list B)
{
  int m, n, hits;
  for (m = 1; m <= size(A); m++)
  {
    for (n = 1; n <= size(B); n++) { hits = hits + same(A[m], B[n]); }
  }
  return (size(A) == size(B) && hits == size(B));
}
proc primesOf(list L)
{
  for (int m = 1; m <= size(L); m++) { L[m] = L[m][2]; }
  return (L);
}
proc meet(list L)
{
  def M = L[1][1];
  for (int m = 2; m <= size(L); m++) { M = intersect(M, L[m][1]); }
  return (M);
}
proc compare(ideal I)
{
  list L = laskerPrimdec(I);
  expect(typeof(L[1][1]) == "ideal" && typeof(L[1][2]) == "ideal" && size(L[1]) == 2, "types");
  expect(same(meet(L), I), "intersection");
  expect(sameSets(primesOf(L), primesOf(primdecGTZ(I))), "primes");
  expect(sameSets(laskerMinAss(I), minAssGTZ(I)), "minimal primes");
  expect(same(laskerRadical(I), radical(I)), "radical");
}
"""


class Singular(hosts.SingularCase):
    def check(self, script):
        self.assertEqual(self.output(f'{CHECKS}{script}\n"done";'), "done\n")

    def test_prime_fields_and_orders(self):
        self.check("""
            ring a = 0,(x,y,z),dp; compare(ideal(x2*(y-1/3z), xy*(y-1/3z)));
            ring b = 32003,(x(1..3)),(c,lp); compare(ideal(x(1)^2-x(2)^2, x(3)^2*x(1)));
            ring c = 0,(x,y,z),(a(1,2,3),wp(2,1),Dp(1)); compare(ideal(x3-y2x, z2-2));""")

    def test_the_zero_and_unit_ideals(self):
        self.check("ring r = 0,(x,y),dp; compare(0); compare(1); compare(ideal(x, x-1));")

    def test_the_names_of_variables_do_not_matter(self):
        self.check("""
            ring r = 0,(x2,x1,i,k,json,answer,value,@p),dp;
            list L = laskerMinAss(ideal(x1*(x2^2-i)*(k+json)*(answer-value*@p)));
            expect(sameSets(L, list(x1, x2^2-i, k+json, answer-value*@p)), "primes");
            expect(nameof(basering) == "r" && size(names(r)) == 1, "nothing is left behind");""")

    def test_other_fields(self):
        self.check("""
            ring a = (0,w),(x,y),dp; minpoly = 2w2+1; compare(ideal((x2+2y2)*x, (x2+2y2)*y*w));
            ring b = (3,w),(x,y),lp; minpoly = w2+1; compare(ideal(x4+y4));
            ring c = (0,s,t),(x,y),dp; compare(ideal((x/(s+t)-s*y)^2*(y-1/t), x*y*(y-1/t)));
            ring d = (5,i),(x,y),dp; compare(ideal(x2-i2*y2));
            ring e = (9,g),(x,y),dp;
            expect(sameSets(laskerMinAss((x2+y2)*(x-g*y)), list(x+g2*y, x-g2*y, x-g*y)), "GF(9)");
            setring c; qring q = std(x*y-s);
            expect(sameSets(laskerMinAss(x2-t2), list(x-t, x+t)), "a quotient");""")

    def test_quotient_rings(self):
        self.check("""
            ring r = 0,(x,y,z),dp; qring q = std(xy-z2);
            ideal I = x2, xz, z2;
            list L = laskerPrimdec(I);
            expect(same(meet(L), I), "intersection");
            expect(sameSets(primesOf(L), list(ideal(x,z), maxideal(1))), "primes");
            expect(size(laskerRadical(ideal(0))) == 0, "the relations are left out");""")

    def test_local_orders(self):
        self.check("""
            ring r = 0,(x,y),ds; ideal I = x2*(x-1), xy*(x-1);
            compare(I);
            expect(size(laskerPrimdec(I, "global")) == 3, "global");
            expect(size(laskerMinAss(ideal(x-1))) == size(minAssGTZ(ideal(x-1))), "a unit");
            ring m = 0,(x,y),(ds(1),dp(1)); compare(ideal(x*(x-1)*(y-1)));""")

    def test_modules(self):
        self.check("""
            ring r = 0,(x,y),dp; module M = [x2,0], [xy,0], [0,y-1];
            list L = laskerPrimdec(M);
            expect(typeof(L[1][1]) == "module" && same(meet(L), M), "intersection");
            expect(sameSets(primesOf(L), list(x, y-1, maxideal(1))), "primes");
            expect(same(laskerRadical(M), x*(y-1)), "radical");
            module N = [x]; attrib(N, "rank", 2);
            expect(sameSets(primesOf(laskerPrimdec(N)), list(ideal(0), x)), "a free part");
            module O = [xy];
            expect(same(meet(laskerPrimdec(O)), O), "rank one");""")

    def test_options(self):
        self.check("""
            ring r = 0,(x,y,z),dp; ideal I = x2y, x2z;
            expect(same(laskerRadical(I, "equiRad"), radical(I, "equiRad")), "equiRad");
            expect(sameSets(laskerMinAss(I, "noFacstd", "SL"), minAssGTZ(I)), "algorithms");""")

    def test_large_polynomials(self):
        self.check("""
            ring r = 0,(x,y,z),dp; poly f = (7x+y-z+1)^25 + number(10)^40*x;
            expect(laskerRadical(f*z2)[1] == f*z, "radical");""")

    def test_bad_input_is_named(self):
        printed = self.output("""
            ring a = real,x,dp; laskerRadical(ideal(x));
            ring b = integer,x,dp; laskerRadical(ideal(x));
            ring c = 0,(x,d),dp; laskerRadical("x"); laskerMinAss(ideal(x), "fast");
            def weyl = nc_algebra(1, 1); setring weyl; laskerRadical(ideal(x));""")
        for cause in ("which Float() is not", "which ZZ is not", "not a string",
                      "unknown option fast", "a commutative ring"):
            self.assertIn(cause, printed)

    def test_the_examples_run(self):
        printed = self.output("example laskerPrimdec; example laskerMinAss; example laskerRadical;")
        self.assertEqual(printed.count("EXAMPLE:"), 3)
        self.assertNotIn("?", printed)
