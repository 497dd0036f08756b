// Each route is made to win, and its answer is compared with that of a run without it.
#include <gmock/gmock.h>

#include <algorithm>

#include "decomp/all_routes.h"
#include "io/strings.h"
#include "tests/command/forcing.h"

namespace lasker {
namespace {

// Without these, a small cell of zeros goes to slices as it is.
const std::string kToSlices =
    "fibre,eliminate-variable,split-on-coefficient,race-eager-elimination,split-on-torus";

const std::vector<Forcing> kForcings = {
    {"use-symmetry set-unit-to-one split-on-variable early-closure saturate-once signatures",
     {"decompose", "-e", "x^2-x*y, x*y-y^2"}},
    {"decompose-monomial-ideal independent-equations find-symmetries",
     {"decompose", "-e", "x^2, x*y"}},
    {"take-points race-eager-elimination find-flows cell-basis direct",
     {"minprimes", "-e", "x^2+y^2+z^2-1, x^2*y+y^2*z+z^2*x-2, x^3+y^3+z^3+x*y*z-3"}},
    {"split-on-roots", {"decompose", "-e", "x^2-1, x*y^2-y"}},
    {"eliminate-variable split-on-coefficient", {"minprimes", "-e", "x*z-y^2, y*w-z^2"}},
    {"separate-variables", {"decompose", "-e", "x^2-2, y^2-2"}},
    {"try-quick-basis fibre block-order",
     {"minprimes", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}},
    {"split-on-torus", {"minprimes", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}, "cell-basis"},
    {"split-on-some-equations", {"minprimes", "-e", "a^6-t^2+t^3, b^2-t^2+t^3, c^2+a^2-t^2+t^3"}},
    {"substitute-variable", {"decompose", "-e", "x-y^2, x*y^2-z^3"}},
    {"order-variables",
     {"decompose", "-e", "a*b+c*d+d^2, c*d^2+d^3+c^2, c^3+c*d+d^2+e^2"},
     "cell-basis"},
    {"search-without-flows",
     {"minprimes", "-e", "a*d-b*c, (a*f-b*e)*(c*f-d*e)+(a*d-b*c)*(a*f-b*e)-1"}},
    {"eager-elimination",
     {"decompose", "-e", "(x^2+y^2+z+1)^2*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x"},
     "cell-basis"},
    {"torus-orbits", {"minprimes", "-e", "x^6-y^10, z^9-x^2*y^5"}},
    {"slices", {"minprimes", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}, "fibre"},
    {"horner truncation direct-components regular-section",
     {"decompose", "-e", "(x^2+y^2+z+1)^2*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x"}},
    {"complement",
     {"minprimes", "-e", "x^2+y^2+z^2-1, x^2*y+y^2*z+z^2*x-2, x^3+y^3+z^3+x*y*z-3"},
     "early-closure,closure"},
    {"contraction quick-remainder",
     {"minprimes", "-e", "2*x^2*y-x*y*z+w^3, w^2*y-2*x^2*z, w*z^2+2*w^2*x-x^2*y"},
     kToSlices},
    {"further-slices",
     {"minprimes", "-e", "y*z-w*z-2*u*z, 4*u*x+w*y, w^2-w*x-2*x^2-x*z"},
     kToSlices},
    {"vanishing-forms",
     {"minprimes", "-e", "2*w*z*(2*y-x)-(x*y-2*w+3)*(z+1), 2*w*z*(z+2)-(x*y-2*w+3)*(x+1)"},
     "fibre,contraction"},
    {"closure", {"minprimes", "-e", "x^2+x*z-x*y, w*y+x*y+w^2"}, "early-closure,complement"},
    {"saturate-stepwise",
     {"minprimes", "-e", "a*e-b*d, b*f-c*e, d*h-e*g, e*i-f*h", "--vars", "a,b,c,d,e,f,g,h,i"},
     "saturate-once"},
    {"saturate-first", {"decompose", "-e", "x^2*y, x*y^2-x*z^2", "--algorithm", "syci"}},
    {"contract-first",
     {"decompose", "-e", "x^2*y, x*y^2-x*z^2", "--algorithm", "syci"},
     "saturate-first"},
    {"duality", {"hull", "-e", "x^2*z, x*y*z", "--algorithm", "ehv"}},
    {"resolutions", {"hull", "-e", "x^2*z, x*y*z", "--algorithm", "ehv"}, "duality"},
    {"roots-last", {"quotient", "-e", "x^2+y^2", "--by", "x+i*y", "--minpoly", "i^2+1"}},
    {"roots-as-variables",
     {"quotient", "-e", "x^2+y^2", "--by", "x+i*y", "--minpoly", "i^2+1"},
     "roots-last"},
    {"split-primes factor-image", {"minprimes", "-e", "x^2+y^2, z^2-x^3", "--minpoly", "i^2+1"}},
    {"gcd-by-basis",
     {"factor", "-e", "(x+i*y)^2*(x^2+i*y+1)", "--minpoly", "i^2+1"},
     "split-primes"},
    {"decompose-above",
     {"minprimes", "-e", "x^2+y^2, z^2-x^3", "--minpoly", "i^2+1"},
     "factor-image"},
    {"hull-by-primes", {"hull", "-e", "x^2*z, x*y*z"}},
    {"hull-by-extraction", {"hull", "-e", "x^2*z, x*y*z"}, "hull-by-primes"},
    {"prime-first", {"decompose", "-e", "u-x*y-z^2, x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+w*u"}},
    {"invert-coefficient close-points", {"decompose", "-e", "x^3+x*y, y^2+x*y+x, t*x*y^2-1"}},
    {"input-basis", {"minprimes", "-e", "x*u-1, y*v-1, x+y+u+v, x^2+v^2-3"}},
    {"reduced-points", {"decompose", "-e", "x*u-1, y*v-1, x+y+2*u+v, x^2+v^2-3"}, "input-basis"},
    {"flat-search", {"minprimes", "-e", "x^2+y^2-t, x*y-1", "--parameters", "t"}},
    {"over-parameters",
     {"decompose", "-e", "x^2+y^2-t, x^2+2*y^2-3*t", "--parameters", "t"},
     "flat-search"},
    {"own-order", {"gb", "-e", "x^2+y^2+z^2-1, x*y+z^2+y+2, x^3+y+z+x*z", "--order", "lp"}},
    {"through-dp",
     {"gb", "-e", "x^2+y^2+z^2-1, x*y+z^2+y+2, x^3+y+z+x*z", "--order", "lp"},
     "own-order"},
    {"elimination-order", {"eliminate", "-e", "x-t^2-t, y-t^3-1", "--by", "t"}},
    {"resultant", {"eliminate", "-e", "x-t^2-t, y-t^3-1", "--by", "t"}, "elimination-order"},
    {"fractions", {"minprimes", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}, "block-order"},
    {"buchberger-first",
     {"gb", "-e", "x^2+y^2+z^2-1, x*y+z^2+y+2, x^3+y+z+x*z", "--char", "32003"}},
    {"rational-f4",
     {"decompose", "-e", "(x^2+y^2+z+1)^2*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x"},
     "buchberger-first"},
    {"mora", {"gb", "-e", "x^2+y^3, x*y+y^4", "--order", "ds", "--char", "32003"}},
    {"highest-corner",
     {"gb", "-e", "x^2+y^3, x*y+y^4", "--order", "ds", "--char", "32003"},
     "mora,lazard"},
    {"lazard",
     {"gb", "-e", "x^2+y^3, x*y+y^4", "--order", "ds", "--char", "32003"},
     "mora,highest-corner"},
    {"graph", {"quotient", "-e", "x^2*z-y^3+x, x*z^2-y*z+y", "--by", "x,y"}, "signatures"},
    {"binomial-quotients", {"minprimes", "-e", "x^8-y^12, z^6-y^4*x^2"}},
};

// Only slow cells reach the first two, so tests/tuning forces them. tests/cli forces the others.
constexpr std::string_view kNotForced = "toric-cover guessed-members saturation-proof new-search";

TEST(Routes, EachWinsAndGivesThePlainAnswer) {
  for (const Forcing& forcing : kForcings) ExpectToWin(forcing);
}

TEST(Routes, AreAllAccountedFor) {
  const std::vector<Route> all = AllRoutes();
  for (const Route& route : all) {
    const auto forces = [&](const Forcing& forcing) { return IsOneOf(route.name, forcing.routes); };
    EXPECT_NE(std::ranges::any_of(kForcings, forces), IsOneOf(route.name, kNotForced))
        << route.name;
    EXPECT_EQ(std::ranges::count(all, route.name, &Route::name), 1) << route.name;
  }
  EXPECT_THROW(CheckRouteNames({"pass-to-basis"}), InputError);
}

TEST(Explanation, ChangesNothingAndIsTheSameOnAnyThreads) {
  const Words command = {"decompose", "-e", "x^2*z, x*y*(y-z)"};
  std::string alone;
  std::string shared;
  EXPECT_EQ(Written(RunCommand(command + Words{"--explain"}, {}, &alone)),
            Written(RunCommand(command)));
  RunCommand(command + Words{"--explain", "--threads", "2"}, {}, &shared);
  EXPECT_THAT(alone, testing::StartsWith("cell 1: (x^2*z, x*y^2-x*y*z)\n"));
  EXPECT_EQ(alone, shared);
}

}  // namespace
}  // namespace lasker
