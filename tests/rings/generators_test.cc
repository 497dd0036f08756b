#include "rings/generators.h"

#include "tests/rings/support.h"

namespace lasker::rings {
namespace {

std::string Few(const Algebra& algebra, const char* text, int rank = 1) {
  Context context;
  return Text(algebra, MinimalGenerators(algebra, List(algebra, text, rank), context));
}

TEST(MinimalGenerators, KnownAnswers) {
  const Algebra plain = MakeAlgebra(0, "xyz", "");
  // The basis also has y^3.
  EXPECT_EQ(Few(plain, "x*y, x^2+y^2"), "x*y, x^2+y^2");
  // The basis has three quadrics, and under the weights 1, 2 and 3 two suffice.
  EXPECT_EQ(Few(plain, "y-x^2, z-x^3"), "x*y-z, x^2-y");
  EXPECT_EQ(Few(plain, "x*y, y*z, x*z, x*y*z"), "y*z, x*z, x*y");
  EXPECT_EQ(Few(plain, "x, x+1"), "1");
  EXPECT_EQ(Few(plain, "0"), "");
  EXPECT_EQ(Few(plain, "[x,y], [y,z]", 2), "[y,z], [x,y]");
  EXPECT_EQ(Few(MakeAlgebra(0, "xy", "t"), "t*x*y, x^2+t*y^2"), "x*y, x^2+(t)*y^2");
  EXPECT_EQ(Few(MakeAlgebra(0, "xy", "", "", "y-x^2"), "x, y"), "x");
}

class Generating : public testing::TestWithParam<FieldCase> {};
INSTANTIATE_TEST_SUITE_P(EachField, Generating, EveryField(), FieldName);

TEST_P(Generating, TheyGenerateAndNoneIsSpare) {
  Context context;
  Random random(7);
  const Algebra algebra = GetParam().Make();
  for (int trial = 0; trial < 4; ++trial) {
    Generators u = {algebra.ring()};
    for (const char* variable : {"x", "y", "z"})
      u.elements.push_back(Parse(algebra.ring(), variable) *
                           RandomOver(algebra, GetParam(), "xy", 1, 2, random));
    const Polynomials basis = Basis(algebra, u, context).elements;
    const Generators few = MinimalGenerators(algebra, u, context);
    EXPECT_EQ(Basis(algebra, few, context).elements, basis);
    for (const Polynomial& g : few.elements) {
      Generators fewer = few;
      std::erase(fewer.elements, g);
      EXPECT_NE(Basis(algebra, fewer, context).elements, basis);
    }
  }
}

}  // namespace
}  // namespace lasker::rings
