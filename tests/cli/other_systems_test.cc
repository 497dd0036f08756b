// Pastes results into Singular and Macaulay2, where they are installed.
#include <gtest/gtest.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

constexpr const char* kAwkward =
    "-e 'ring r = 0,(x(1)(2),pi,R),(lp(1),Wp(2,3)); ideal I = x(1)(2)^2*(pi-R/3), x(1)(2)*R;'";

TEST(OtherSystems, SingularTakesResults) {
  const Shell shell;
  if (!shell.Has("Singular")) GTEST_SKIP();
  for (const char* input :
       {kAwkward, "examples/cubic.m2", "examples/circles.ms", "examples/module.sing"}) {
    // Both scripts declare the same ring, so the second goes without its first line.
    EXPECT_EQ(shell.Output(std::string("input() { lasker $1 ") + input + R"( --output singular; }
      { input convert; input decompose | tail -n +2
        echo 'def K = L[1][1]; for (int k = 2; k <= size(L); k++) { K = intersect(K, L[k][1]); }
              size(reduce(K, std(I))) + size(reduce(I, std(K))); quit;'; } | Singular -q)"),
              "0\n")
        << input;
  }
}

TEST(OtherSystems, Macaulay2TakesResults) {
  const Shell shell;
  if (!shell.Has("M2")) GTEST_SKIP();
  // Macaulay2 is slow to start, so one run takes all.
  std::string script;
  for (const char* input :
       {kAwkward, "examples/adjacent.sing", "examples/circles.ms", "examples/module.sing"}) {
    script += std::string("input() { lasker $1 ") + input + R"( --output m2 | grep -v '^--'; }
      { input convert; input decompose | tail -n +2
        echo 'print(I == intersect apply(L, first)); erase symbol R; erase symbol x'
        echo 'erase symbol a; erase symbol b'; } >> script.m2
      )";
  }
  EXPECT_EQ(shell.Output(script + "M2 --script script.m2"), "true\ntrue\ntrue\ntrue\n");
}

}  // namespace
}  // namespace lasker
