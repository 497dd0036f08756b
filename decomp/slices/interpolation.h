// Polynomials over F_p that vanish at given places, by linear algebra in one multidegree at a time.
#pragma once

#include <functional>
#include <map>
#include <vector>

#include "decomp/slices/point.h"
#include "poly/grading.h"

namespace lasker {

using Exponents = std::vector<Exponent>;

// So many more conditions than unknowns are imposed.
constexpr size_t kSpareConditions = 12;

// The monomials outside an ideal of leading terms, one degree after another, in classes of equal
// weight under a grading.
class StandardMonomials {
 public:
  StandardMonomials(Ring ring, Grading grading);

  // Adds the leading terms of these.
  void Exclude(const Polynomials& polynomials);
  // The classes that the next degree adds to, each ascending.
  std::vector<const std::vector<Exponents>*> Grow(Context& context);

  // About what the next call of Grow will take.
  uint64_t next_work() const;

 private:
  using Lead = std::vector<std::pair<size_t, Exponent>>;  // Its variables, with their exponents.

  uint64_t WorkPerMonomial() const;
  bool IsStandard(const Exponents& m) const;
  std::vector<Exponents>& Class(const Exponents& m);

  Ring ring_;
  Grading grading_;
  std::vector<Lead> leads_;
  std::vector<Exponents> last_;
  std::map<Weights, std::vector<Exponents>> classes_;
};

// The combinations of the monomials whose values are zero, in reduced echelon form.
Polynomials VanishingCombinations(
    const Ring& ring, const std::vector<Exponents>& monomials,
    const std::function<std::vector<uint64_t>(const Exponents&)>& values, Context& context);

}  // namespace lasker
