#include "factor/dense/euclid.h"

#include <bit>

#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

struct Pair {
  Dense first, second;
};

// A product of steps of Euclid's algorithm, by its columns.
struct Steps {
  Pair left = {{1}, {}};
  Pair right = {{}, {1}};
};

Pair Apply(const FiniteField& field, const Steps& steps, const Pair& pair) {
  const auto combine = [&](const Dense& left, const Dense& right) {
    return Add(field, Multiply(field, left, pair.first), Multiply(field, right, pair.second));
  };
  return {combine(steps.left.first, steps.right.first),
          combine(steps.left.second, steps.right.second)};
}

// (a, b) becomes (b, a - quotient * b).
void Step(const FiniteField& field, const Dense& quotient, Pair& pair) {
  auto& [a, b] = pair;
  if (Degree(quotient) >= tuning::kLongQuotient) {
    a = Subtract(field, std::move(a), Multiply(field, quotient, b));
  } else if (!b.empty()) {
    a.resize(std::max(a.size(), quotient.size() + b.size() - 1));
    for (size_t i = 0; i < quotient.size(); ++i)
      field.AddMultiple(&a[i], field.Negate(quotient[i]), b.data(), b.size());
    Trim(a);
  }
  std::swap(a, b);
}

// One division of `remainders`. Returns the quotient.
Dense Divide(const FiniteField& field, Pair& remainders, Context& context) {
  Dense quotient = Quotient(field, remainders.first, remainders.second);
  context.Spend(10 + remainders.first.size() / 2);
  Step(field, quotient, remainders);
  return quotient;
}

// The steps that take the second degree below half of the first, which must be the larger. They
// depend only on the upper halves of the coefficients.
Steps HalfGcd(const FiniteField& field, Pair pair, Context& context) {
  const int degree = Degree(pair.first);
  const int half = (degree + 1) / 2;
  const auto upper_steps = [&](int shift) {
    context.Spend(8 * ProductWork(field, half));
    return HalfGcd(field, {Slice(pair.first, shift), Slice(pair.second, shift)}, context);
  };
  const bool recursive = degree >= tuning::kHalfGcdRecursionFrom;
  Steps steps;
  if (recursive && Degree(pair.second) >= half) {
    steps = upper_steps(half);
    pair = Apply(field, steps, pair);
  }
  while (Degree(pair.second) >= half) {
    const Dense quotient = Divide(field, pair, context);
    Step(field, quotient, steps.left);
    Step(field, quotient, steps.right);
    if (recursive && Degree(pair.second) >= half) {
      const Steps rest = upper_steps(2 * half - Degree(pair.first));
      return {Apply(field, rest, steps.left), Apply(field, rest, steps.right)};
    }
  }
  return steps;
}

// Runs until the second remainder is zero, and makes the same steps on `cofactors` if given.
void Euclid(const FiniteField& field, Pair& remainders, Pair* cofactors, Context& context) {
  while (!remainders.second.empty()) {
    const Dense quotient = Divide(field, remainders, context);
    if (cofactors != nullptr) Step(field, quotient, *cofactors);
    if (Degree(remainders.second) < tuning::kHalfGcdFrom) continue;
    const Steps steps = HalfGcd(field, remainders, context);
    remainders = Apply(field, steps, remainders);
    if (cofactors != nullptr) *cofactors = Apply(field, steps, *cofactors);
  }
}

// Euclid's algorithm over F_2, with 64 coefficients to a word.
Dense BinaryGcd(const Dense& a, const Dense& b, Context& context) {
  const auto pack = [](const Dense& f) {
    std::vector<uint64_t> words((f.size() + 63) / 64);
    for (size_t i = 0; i < f.size(); ++i) words[i / 64] |= f[i] << (i % 64);
    return words;
  };
  const auto length = [](const std::vector<uint64_t>& words) -> size_t {
    return words.empty() ? 0 : 64 * words.size() - std::countl_zero(words.back());
  };
  std::vector<uint64_t> rest = pack(a);
  for (std::vector<uint64_t> divisor = pack(b); !divisor.empty(); std::swap(rest, divisor)) {
    while (length(rest) >= length(divisor)) {
      const size_t shift = length(rest) - length(divisor);
      uint64_t* target = &rest[shift / 64];
      uint64_t carry = 0;
      for (const uint64_t word : divisor) {
        *target++ ^= (word << (shift % 64)) | carry;
        carry = word >> 1 >> (63 - shift % 64);
      }
      if (carry != 0) *target ^= carry;
      Trim(rest);
      context.Spend(1 + divisor.size() / 16);
    }
  }
  Dense gcd(length(rest));
  for (size_t i = 0; i < gcd.size(); ++i) gcd[i] = (rest[i / 64] >> (i % 64)) & 1;
  return gcd;
}

}  // namespace

Dense Gcd(const FiniteField& field, Dense a, Dense b, Context& context) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() == 1) return {1};
  if (field.order() == 2 && Degree(b) < tuning::kPackedBinaryBelow) return BinaryGcd(a, b, context);
  Pair remainders = {std::move(a), std::move(b)};
  Euclid(field, remainders, nullptr, context);
  return Monic(field, std::move(remainders.first));
}

std::optional<Dense> InverseModulo(const FiniteField& field, const Dense& a, const Dense& modulus,
                                   Context& context) {
  Pair remainders = {modulus, Remainder(field, a, modulus)};
  Pair cofactors = {{}, {1}};
  Euclid(field, remainders, &cofactors, context);
  if (Degree(remainders.first) > 0) return std::nullopt;
  return Scale(field, std::move(cofactors.first), field.Inverse(remainders.first[0]));
}

}  // namespace lasker::factoring
