#include "arith/linalg/smith.h"

#include <gtest/gtest.h>

namespace lasker {
namespace {

TEST(SmithForm, DivisorsFormAChainAndCombinationsGiveTheBasis) {
  const IntegerRows rows = {{2, 4, 4}, {-6, 6, 12}, {10, -4, -16}, {12, 0, -12}};
  const SmithForm form = ComputeSmithForm(rows);
  ASSERT_EQ(form.divisors, (std::vector<Integer>{2, 6, 12}));
  for (size_t k = 0; k < 3; ++k) {
    for (size_t j = 0; j < 3; ++j) {
      Integer sum;
      for (size_t i = 0; i < rows.size(); ++i) sum.AddProduct(form.combinations[k][i], rows[i][j]);
      EXPECT_EQ(sum, form.divisors[k] * form.basis[k][j]);
    }
  }
  EXPECT_EQ(ComputeSmithForm({{2, 0}, {0, 3}}).divisors, (std::vector<Integer>{1, 6}));
}

}  // namespace
}  // namespace lasker
