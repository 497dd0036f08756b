#include "arith/chinese_remainder.h"

#include "arith/tuning.h"

namespace lasker {

ChineseRemainder::ChineseRemainder(std::span<const uint32_t> primes)
    : fields_(primes.begin(), primes.end()) {
  Build(0, primes.size());
  for (const PrimeField& field : fields_) {
    const uint64_t p = field.characteristic();
    unit_weights_.push_back(static_cast<uint32_t>(field.Inverse(modulus().Residue(p * p) / p)));
  }
}

size_t ChineseRemainder::Build(size_t begin, size_t end) {
  Node node = {begin, end};
  if (end - begin > tuning::kPrimesInLeaf) {
    const size_t middle = begin + (end - begin) / 4 * 2;
    node.left = Build(begin, middle);
    node.right = Build(middle, end);
    node.product = nodes_[node.left].product * nodes_[node.right].product;
  } else {
    for (size_t i = begin; i < end; i += 2) {
      const uint64_t second = i + 1 < end ? fields_[i + 1].characteristic() : 1;
      node.cofactors.push_back(Integer::FromUnsigned(fields_[i].characteristic() * second));
      node.product *= node.cofactors.back();
    }
    for (Integer& pair : node.cofactors) pair = ExactQuotient(node.product, pair);
  }
  nodes_.push_back(std::move(node));
  return nodes_.size() - 1;
}

void ChineseRemainder::Scale(Weights& weights, const Integer& factor) const {
  for (size_t i = 0; i < fields_.size(); ++i) {
    weights[i] = static_cast<uint32_t>(fields_[i].Multiply(weights[i], fields_[i].From(factor)));
  }
}

Integer ChineseRemainder::Sum(const Node& node, std::span<const uint32_t> residues,
                              const Weights& weights) const {
  if (node.cofactors.empty()) {
    const Node& left = nodes_[node.left];
    const Node& right = nodes_[node.right];
    Integer sum = Sum(left, residues, weights) * right.product;
    sum.AddProduct(Sum(right, residues, weights), left.product);
    return sum;
  }
  const auto weighted = [&](size_t i) { return fields_[i].Multiply(residues[i], weights[i]); };
  Integer sum;
  sum.Modify([&](mpz_ptr z) {
    mpz_realloc2(z, (node.product.limbs() + 2) * GMP_NUMB_BITS);
    for (size_t i = node.begin; i < node.end; i += 2) {
      const uint64_t pair = i + 1 == node.end ? weighted(i)
                                              : weighted(i) * fields_[i + 1].characteristic() +
                                                    weighted(i + 1) * fields_[i].characteristic();
      mpz_addmul_ui(z, Integer::View(node.cofactors[(i - node.begin) / 2]), pair);
    }
  });
  return sum;
}

Integer ChineseRemainder::Combine(std::span<const uint32_t> residues,
                                  const Weights& weights) const {
  return SymmetricMod(Sum(nodes_.back(), residues, weights), modulus());
}

}  // namespace lasker
