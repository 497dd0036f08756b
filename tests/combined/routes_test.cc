// Each route is made to win, and its answer is compared with that of a run without it.
#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "io/strings.h"
#include "rings/all_routes.h"
#include "tests/combined/run.h"

namespace lasker {
namespace {

struct Forcing {
  std::string routes;  // With spaces between them.
  Words command;
  std::string rivals;  // To be turned off.
};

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
    {"substitute-variable", {"decompose", "-e", "x-y^2, x*y^2-z^3"}},
    {"order-variables",
     {"decompose", "-e", "a*b+c*d+d^2, c*d^2+d^3+c^2, c^3+c*d+d^2+e^2"},
     "cell-basis"},
    {"take-complete-intersection", {"decompose", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}},
    {"search-without-flows",
     {"minprimes", "-e", "a*d-b*c, (a*f-b*e)*(c*f-d*e)+(a*d-b*c)*(a*f-b*e)-1"}},
    {"eager-elimination",
     {"decompose", "-e", "(x^2+y^2+z+1)^2*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x"},
     "cell-basis"},
    {"unmixed-search", {"decompose", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}, "cell-basis"},
    {"torus-orbits", {"minprimes", "-e", "x^6-y^10, z^9-x^2*y^5"}},
    {"slices", {"minprimes", "-e", "x^2+y^2+z^2+w^2, x^3+2*y^3+3*z^3+4*w^3"}, "fibre"},
    {"contraction horner truncation direct-components powers",
     {"decompose", "-e", "(x^2+y^2+z+1)^2*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x"}},
    {"complement direct-closure",
     {"minprimes", "-e", "x^2+y^2+z^2-1, x^2*y+y^2*z+z^2*x-2, x^3+y^3+z^3+x*y*z-3"},
     "early-closure,closure"},
    {"saturate-stepwise",
     {"minprimes", "-e", "a*e-b*d, b*f-c*e, d*h-e*g, e*i-f*h", "--vars", "a,b,c,d,e,f,g,h,i"},
     "saturate-once"},
    {"unguessed-sweep",
     {"minprimes", "-e", "a*d-b*c, (a*f-b*e)*(c*f-d*e)+(a*d-b*c)*(a*f-b*e)-1"},
     "search-without-flows"},
    {"saturate-first", {"decompose", "-e", "x^2*y, x*y^2-x*z^2", "--algorithm", "syci"}},
    {"contract-first",
     {"decompose", "-e", "x^2*y, x*y^2-x*z^2", "--algorithm", "syci"},
     "saturate-first"},
    {"eliminant",
     {"decompose", "-e", "(x^2+y^2+z+1)^2*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x"},
     "powers"},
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

// Small input does not reach these, or tests/cli forces them.
constexpr std::string_view kNotForced =
    "split-on-some-equations search-without-basis toric-cover further-slices quick-remainder "
    "double-quotient vanishing-forms closure guessed-members few-generators saturation-proof "
    "new-search";

TEST(Routes, EachWinsAndGivesThePlainAnswer) {
  for (const auto& [routes, command, rivals] : kForcings) {
    std::string explanation;
    const Words flags =
        rivals.empty() ? Words{"--explain"} : Words{"--explain", "--without", rivals};
    const std::vector<std::string> forced =
        UniqueParts(RunCommand(command + flags, {}, &explanation));
    std::istringstream names(routes);
    for (std::string route; names >> route;) {
      EXPECT_THAT(explanation, testing::ContainsRegex("%  " + route + " +[0-9]+ +[1-9][0-9]*\n"));
      EXPECT_EQ(UniqueParts(RunCommand(command + Words{"--without", route})), forced) << route;
    }
  }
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
