#include "poly/array_product.h"

#include <algorithm>
#include <bit>

#include "poly/tuning.h"

namespace lasker {
namespace {

constexpr size_t kMostCells = size_t{1} << 23;

// Numbers the monomials within some degrees, so that multiplying them adds their numbers.
struct Box {
  std::vector<int> variables;
  std::vector<Exponent> sides;
  size_t cells = 1;

  std::vector<uint32_t> Cells(const Polynomial& f) const {
    std::vector<uint32_t> numbers(f.size());
    for (size_t v = variables.size(); v-- > 0;) {
      for (size_t i = 0; i < f.size(); ++i)
        numbers[i] = numbers[i] * sides[v] + f.exponent(i, variables[v]);
    }
    return numbers;
  }

  void ReadExponents(uint32_t cell, std::vector<Exponent>& exponents) const {
    for (size_t v = 0; v < variables.size(); ++v) {
      const auto side = static_cast<uint32_t>(sides[v]);
      exponents[variables[v]] = cell % side;
      cell /= side;
    }
  }
};

void AddProduct(int64_t& sum, const Integer& a, const Integer& b) { sum += a.small() * b.small(); }
void AddProduct(__int128_t& sum, const Integer& a, const Integer& b) {
  sum += static_cast<__int128_t>(a.small()) * b.small();
}
void AddProduct(Integer& sum, const Integer& a, const Integer& b) { sum.AddProduct(a, b); }

Integer ToInteger(int64_t value) { return value; }
Integer ToInteger(Integer value) { return value; }
Integer ToInteger(__int128_t value) {
  if (static_cast<int64_t>(value) == value) return static_cast<int64_t>(value);
  return ShiftLeft(static_cast<int64_t>(value >> 64), 64) +
         Integer::FromUnsigned(static_cast<uint64_t>(value));
}

// Over F_p the sums are reduced only at the end.
template <typename Sum>
Polynomial SumProducts(const Polynomial& a, const Polynomial& b, const Box& box, Context* context) {
  const std::vector<uint32_t> left = box.Cells(a);
  const std::vector<uint32_t> right = box.Cells(b);
  const std::span<const Integer> numerators = b.numerators();
  std::vector<Sum> sums(box.cells);
  for (size_t i = 0; i < left.size(); ++i) {
    Sum* row = &sums[left[i]];
    const Integer& numerator = a.numerator(i);
    for (size_t j = 0; j < numerators.size(); ++j)
      AddProduct(row[right[j]], numerator, numerators[j]);
    if (context != nullptr)
      context->Spend(std::is_same_v<Sum, Integer> ? b.size() * (1 + numerator.limbs())
                                                  : b.size() / 8);
  }
  PolynomialBuilder product(a.ring());
  std::vector<Exponent> exponents(a.ring().variable_count());
  for (size_t cell = box.cells; cell-- > 0;) {
    if (sums[cell] == 0) continue;
    box.ReadExponents(cell, exponents);
    product.Add(ToInteger(std::move(sums[cell])), exponents);
    if (context != nullptr) context->Spend(8);
  }
  return product.Build(a.denominator() * b.denominator());
}

}  // namespace

std::optional<Polynomial> TryArrayProduct(const Polynomial& a, const Polynomial& b,
                                          Context* context) {
  const size_t shorter = std::min(a.size(), b.size());
  if (shorter < tuning::kTermsForArray || a.Rank() > 1 || b.Rank() > 1) return std::nullopt;
  const size_t most_cells =
      std::min(kMostCells, tuning::kMostCellsPerProduct * a.size() * b.size());
  const std::vector<Exponent> a_degrees = a.Degrees();
  const std::vector<Exponent> b_degrees = b.Degrees();
  Box box;
  for (int v = 0; v < a.ring().variable_count(); ++v) {
    const size_t side = static_cast<size_t>(a_degrees[v]) + b_degrees[v] + 1;
    if (side == 1) continue;
    if (side > most_cells / box.cells) return std::nullopt;
    box.variables.push_back(v);
    box.sides.push_back(static_cast<Exponent>(side));
    box.cells *= side;
  }
  const size_t bits = a.CoefficientBits() + b.CoefficientBits() + std::bit_width(shorter);
  if (bits < 64) return SumProducts<int64_t>(a, b, box, context);
  if (bits < 128 && std::max(a.CoefficientBits(), b.CoefficientBits()) <= 62)
    return SumProducts<__int128_t>(a, b, box, context);
  return SumProducts<Integer>(a, b, box, context);
}

}  // namespace lasker
