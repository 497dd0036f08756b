// Input of the kinds that the short cuts before the search are for. With its rivals off, each must
// give what a named method does. LASKER_DRAWS=N makes N of each kind.
#include <gmock/gmock.h>

#include <cstdlib>

#include "io/strings.h"
#include "tests/command/run.h"

namespace lasker {
namespace {

class Drawer {
 public:
  explicit Drawer(uint64_t seed) : random_(seed) {}

  // In parentheses, with terms of degree at most 2 in the letters.
  std::string Sum(std::string_view letters, int terms) {
    std::string text = "(0";
    for (int i = 0; i < terms; ++i) {
      text += OneOf({"+1", "-1", "+2", "+3"});
      for (uint64_t k = i == 0 ? 2 : random_.Below(3); k > 0; --k)
        text += std::string("*") + letters[random_.Below(letters.size())];
    }
    return text + ")";
  }
  std::string OneOf(const Words& words) { return words[random_.Below(words.size())]; }

 private:
  Random random_;
};

struct Kind {
  const char* route;
  const char* rivals;
  Words (*draw)(Drawer&);
};

Words WithDefinedVariable(Drawer& d) {
  return {"-e", Join({"u-" + d.Sum("xyz", 2), d.Sum("xyzu", 3), d.Sum("xyzw", 3)}, ","), "--vars",
          "u,w,x,y,z"};
}

Words WithInverse(Drawer& d) {
  const std::string second = d.Sum("xy", 2) + d.OneOf({"", "^2", "*x"});
  return {"-e", Join({d.Sum(d.OneOf({"xy", "xyz"}), 3), second, "u*x^2*y^2-1"}, ","), "--vars",
          "u,x,y,z"};
}

Words WithUnits(Drawer& d) {
  return {"-e", Join({"x*u-1", d.Sum("xyu", 3), d.Sum("xyu", 3) + d.OneOf({"", "*y"})}, ","),
          "--vars", "u,x,y"};
}

Words WithParameter(Drawer& d) {
  return {"-e",           Join({"x^2+t*" + d.Sum("xyt", 2), "y^2+" + d.Sum("xt", 2)}, ","),
          "--vars",       "x,y",
          "--parameters", "t"};
}

Words WithDisjointGroups(Drawer& d) {
  const std::string curve = d.OneOf({"(x^2+y^2)", "(x^2-2*y^2)", d.Sum("xy", 3)});
  const std::string other = d.OneOf({"z^2+1", "z^2+w^2", "(z^2-2)^2", d.Sum("zw", 3)});
  return {"-e",
          Join({curve + d.OneOf({"", "*x", "^2"}), other, d.OneOf({"u^2+1", "u^2-2", "u^2"})}, ","),
          "--vars", "u,w,x,y,z"};
}

TEST(ShortCuts, AgreeWithANamedMethod) {
  const char* const chosen = std::getenv("LASKER_DRAWS");
  const uint64_t count = chosen != nullptr ? std::stoull(chosen) : 30;
  for (const auto& [route, rivals, draw] :
       {Kind{"prime-first", "find-flows", WithDefinedVariable},
        Kind{"invert-coefficient", "reduced-points", WithInverse},
        Kind{"close-points", "reduced-points", WithInverse},
        Kind{"input-basis", "find-flows", WithUnits},
        Kind{"reduced-points", "input-basis", WithUnits},
        Kind{"over-parameters", "flat-search", WithParameter},
        Kind{"separate-variables", "split-on-roots", WithDisjointGroups}}) {
    const auto has_won =
        testing::Matches(testing::ContainsRegex(std::string("%  ") + route + " +[0-9]+ +[1-9]"));
    int wins = 0;
    for (uint64_t seed = 0; seed < count; ++seed) {
      Drawer drawer(seed);
      Words words = {drawer.OneOf({"decompose", "minprimes"}), "--char",
                     drawer.OneOf({"0", "0", "2", "5", "32003"})};
      words = words + draw(drawer);
      if (seed % 5 == 4) words = words + Words{"--nonzero", "x+1"};
      std::string explanation;
      const Words named = {"--algorithm", words[0] == "decompose" ? "gtz" : "laplagne"};
      EXPECT_EQ(UniqueParts(
                    RunCommand(words + Words{"--explain", "--without", rivals}, {}, &explanation)),
                UniqueParts(RunCommand(words + named)))
          << Join(words, " ");
      wins += has_won(explanation) ? 1 : 0;
    }
    EXPECT_GT(wins, 0) << route;
  }
}

// A line with an embedded point, and four more points.
TEST(ShortCuts, EmbeddedPointsAreFoundBesideIsolatedOnes) {
  Words products;
  for (const char* first : {"(x+y+1)^2", "(x+y+1)*(x-2*y+3)"}) {
    for (const char* second : {"(x^2+y^2-7)", "(x*y+x-5)"})
      products.push_back(std::string(first) + "*" + second);
  }
  const Words words = {"decompose", "-e", Join(products, ",")};
  const std::vector<std::string> parts = UniqueParts(RunCommand(words));
  EXPECT_EQ(parts.size(), 3);
  EXPECT_EQ(parts, UniqueParts(RunCommand(words + Words{"--algorithm", "gtz"})));
}

// Only the equation that is dropped keeps the base saturated by it.
TEST(ShortCuts, AnInvertedCoefficientMayBeAnInequationAlready) {
  const Words words = {"decompose", "--nonzero", "x+1", "-e",
                       "(x+1)*(z^3+y)*t-1, w^3*(x+1)*(y^2+z^2+x*y), w^3*(x+1)*(y*z+x^2+z^2)"};
  const std::vector<std::string> parts = UniqueParts(RunCommand(words));
  EXPECT_EQ(parts.size(), 2);
  EXPECT_EQ(parts, UniqueParts(RunCommand(words + Words{"--without", "invert-coefficient"})));
}

// Their parts are no bases, so this reads them as `verify` does.
TEST(MinimalGenerators, AreVerified) {
  const Words input = {"-e", "x^2*(y-x^2), x*(z-x^3)", "--order", "lp"};
  const std::string text =
      Written(RunCommand(Words{"decompose", "--generators", "minimal"} + input));
  EXPECT_THAT(text, testing::HasSubstr(R"("generators": "minimal")"));
  EXPECT_EQ(RunCommand(Words{"verify", "-"} + input, text).table.value().rows.size(), 0);
  EXPECT_THROW(RunCommand(Words{"decompose", "--generators", "minimal", "--output", "dot"} + input),
               InputError);
  EXPECT_THROW(RunCommand(Words{"dim", "--generators", "minimal"} + input), InputError);
}

}  // namespace
}  // namespace lasker
