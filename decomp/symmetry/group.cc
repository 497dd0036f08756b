#include "decomp/symmetry/group.h"

#include <string>
#include <unordered_set>

namespace lasker {

SignedPermutation SignedPermutation::Identity(int count) {
  return {OtherVariables({}, count), std::vector<char>(count)};
}

Polynomial SignedPermutation::operator()(const Polynomial& f) const {
  PolynomialBuilder builder(f.ring());
  const std::vector<int> support = f.Support();
  std::vector<Exponent> exponents(images.size());
  for (size_t term = 0; term < f.size(); ++term) {
    bool negative = false;
    for (const int v : support) {
      const Exponent power = exponents[images[v]] = f.exponent(term, v);
      negative = negative != (negates[v] != 0 && power % 2 == 1);
    }
    builder.Add(negative ? -f.numerator(term) : f.numerator(term), exponents, f.component(term));
  }
  return builder.Build(f.denominator());
}

Polynomials SignedPermutation::operator()(const Polynomials& polynomials) const {
  Polynomials moved;
  moved.reserve(polynomials.size());
  for (const Polynomial& f : polynomials) moved.push_back((*this)(f));
  return moved;
}

SignedPermutation SignedPermutation::Then(const SignedPermutation& other) const {
  SignedPermutation product = *this;
  for (size_t v = 0; v < images.size(); ++v) {
    product.images[v] = other.images[images[v]];
    product.negates[v] = static_cast<char>(negates[v] ^ other.negates[images[v]]);
  }
  return product;
}

SignedPermutation SignedPermutation::Inverse() const {
  SignedPermutation inverse = *this;
  for (size_t v = 0; v < images.size(); ++v) {
    inverse.images[images[v]] = static_cast<int>(v);
    inverse.negates[images[v]] = negates[v];
  }
  return inverse;
}

SymmetryGroup::SymmetryGroup(int variable_count, std::vector<SignedPermutation> generators,
                             Context& context)
    : variable_count_(variable_count), generators_(std::move(generators)) {
  LASKER_ASSERT(variable_count > 0 && variable_count <= kMostVariables);
  for (int v = 0; v < variable_count; ++v) elements_.push_back(static_cast<uint8_t>(v));
  std::string product(elements_.begin(), elements_.end());
  std::unordered_set<std::string> seen = {product};
  for (size_t next = 0; next < order(); ++next) {
    for (const SignedPermutation& generator : generators_) {
      context.Spend(10);
      for (int v = 0; v < variable_count; ++v)
        product[v] = static_cast<char>(generator.images[element(next)[v]]);
      if (seen.insert(product).second)
        elements_.insert(elements_.end(), product.begin(), product.end());
    }
  }
}

}  // namespace lasker
