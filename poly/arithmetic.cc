// Sums, products, powers and exact quotients of polynomials.
#include <algorithm>

#include "poly/array_product.h"
#include "poly/monomial_queue.h"
#include "poly/polynomial.h"
#include "poly/tuning.h"

namespace lasker {
namespace {

// The monomials of a polynomial in a given packing, copied only if that is not its own.
class Monomials {
 public:
  Monomials(const Polynomial& f, const Packing& packing)
      : words_(packing.words()), first_(f.monomial(0)) {
    if (f.packing().bits() == packing.bits()) return;
    copy_ = f.MonomialsIn(packing);
    first_ = copy_.data();
  }
  const Word* operator[](size_t term) const { return first_ + term * words_; }

 private:
  size_t words_;
  std::vector<Word> copy_;
  const Word* first_;
};

// Terms arriving from the largest down.
struct Terms {
  void Append(const Word* m, Integer numerator) {
    if (numerator.is_zero()) return;
    for (int w = 0; w < packing.words(); ++w) monomials.push_back(m[w]);
    numerators.push_back(std::move(numerator));
  }
  Polynomial Finish(const Ring& ring, Integer denominator) {
    return {ring, packing, std::move(monomials), std::move(numerators), std::move(denominator)};
  }

  const Packing& packing;
  std::vector<Word> monomials;
  std::vector<Integer> numerators;
};

void Add(const Ring& ring, Integer& sum, const Integer& a) {
  if (ring.characteristic() == 0) {
    sum += a;
  } else {
    sum = static_cast<int64_t>(ring.field().Add(sum.small(), a.small()));
  }
}

// sum += a * b, on numerators of `ring`.
void AddProduct(const Ring& ring, Integer& sum, const Integer& a, const Integer& b) {
  if (ring.characteristic() == 0) return sum.AddProduct(a, b);
  const PrimeField& field = ring.field();
  sum = static_cast<int64_t>(field.Add(sum.small(), field.Multiply(a.small(), b.small())));
}

Integer Negated(const Ring& ring, const Integer& a) {
  return ring.characteristic() == 0 ? -a : static_cast<int64_t>(ring.field().Negate(a.small()));
}

int WiderBits(const Polynomial& a, const Polynomial& b) {
  LASKER_ASSERT(a.ring() == b.ring());
  return std::max(a.packing().bits(), b.packing().bits());
}

Polynomial Merge(const Polynomial& a, const Polynomial& b, bool subtract) {
  const Ring& ring = a.ring();
  const Packing& packing = ring.packing(WiderBits(a, b));
  Integer denominator = Lcm(a.denominator(), b.denominator());
  const Integer scale_a = ExactQuotient(denominator, a.denominator());
  Integer scale_b = ExactQuotient(denominator, b.denominator());
  if (subtract) scale_b = Negated(ring, scale_b);
  const Monomials left(a, packing);
  const Monomials right(b, packing);
  Terms sum{packing};
  sum.monomials.reserve((a.size() + b.size()) * packing.words());
  sum.numerators.reserve(a.size() + b.size());
  for (size_t i = 0, j = 0; i < a.size() || j < b.size();) {
    const int order = i == a.size() ? -1 : j == b.size() ? 1 : packing.Compare(left[i], right[j]);
    const Word* m = order >= 0 ? left[i] : right[j];
    Integer numerator;
    if (order >= 0) numerator = a.numerator(i++) * scale_a;
    if (order <= 0) AddProduct(ring, numerator, b.numerator(j++), scale_b);
    sum.Append(m, std::move(numerator));
  }
  return sum.Finish(ring, std::move(denominator));
}

void Spend(Context* context, uint64_t work) {
  if (context != nullptr) context->Spend(work);
}

// Merges the multiples of b by the terms of a, in a balanced tree.
class MergedProduct {
 public:
  MergedProduct(const Polynomial& a, const Polynomial& b, const Packing& packing, Context* context)
      : a_(a), b_(b), left_(a, packing), right_(b, packing), packing_(packing), context_(context) {}

  Terms Of(size_t begin, size_t end) const {
    if (end - begin == 1) return Multiple(begin);
    return Sum(Of(begin, (begin + end) / 2), Of((begin + end) / 2, end));
  }

 private:
  Terms Multiple(size_t i) const {
    Terms product{packing_, std::vector<Word>(b_.size() * packing_.words()),
                  std::vector<Integer>(b_.size())};
    for (size_t j = 0; j < b_.size(); ++j) {
      if (!packing_.Multiply(left_[i], right_[j], &product.monomials[j * packing_.words()]))
        throw PackingOverflow();
      AddProduct(a_.ring(), product.numerators[j], a_.numerator(i), b_.numerator(j));
    }
    Spend(context_, b_.size() * a_.numerator(i).limbs());
    return product;
  }

  Terms Sum(Terms f, Terms g) const {
    const size_t words = packing_.words();
    const size_t f_size = f.numerators.size();
    const size_t g_size = g.numerators.size();
    Terms sum{packing_};
    sum.monomials.reserve((f_size + g_size) * words);
    sum.numerators.reserve(f_size + g_size);
    for (size_t i = 0, j = 0; i < f_size || j < g_size;) {
      const Word* in_f = f.monomials.data() + i * words;
      const Word* in_g = g.monomials.data() + j * words;
      const int order = i == f_size ? -1 : j == g_size ? 1 : packing_.Compare(in_f, in_g);
      if (order == 0) Add(a_.ring(), f.numerators[i], g.numerators[j++]);
      sum.Append(order >= 0 ? in_f : in_g,
                 std::move(order >= 0 ? f.numerators[i++] : g.numerators[j++]));
    }
    Spend(context_, f_size + g_size);
    return sum;
  }

  const Polynomial& a_;
  const Polynomial& b_;
  Monomials left_, right_;
  const Packing& packing_;
  Context* context_;
};

// Finds like terms in a hash table.
Terms HashedProduct(const Polynomial& a, const Polynomial& b, const Packing& packing,
                    Context* context) {
  const Monomials left(a, packing);
  const Monomials right(b, packing);
  MonomialQueue queue(packing);
  std::vector<Integer> sums;
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < b.size(); ++j) {
      const uint32_t number = queue.InsertProduct(left[i], right[j]);
      if (number == sums.size()) sums.emplace_back();
      AddProduct(a.ring(), sums[number], a.numerator(i), b.numerator(j));
    }
    Spend(context, b.size() * (1 + a.numerator(i).limbs()));
  }
  Terms product{packing};
  while (!queue.empty()) {
    const uint32_t number = queue.PopLargest();
    product.Append(queue.monomial(number), std::move(sums[number]));
    Spend(context, 8);
  }
  return product;
}

Polynomial Product(const Polynomial& a, const Polynomial& b, Context* context) {
  if (a.size() > b.size()) return Product(b, a, context);
  const int bits = WiderBits(a, b);
  if (a.is_zero()) return a;
  if (std::optional<Polynomial> product = TryArrayProduct(a, b, context))
    return std::move(*product);
  return WithWideningPacking(a.ring(), bits, [&](const Packing& packing) {
    Terms product = a.size() <= tuning::kMostTermsMerged
                        ? MergedProduct(a, b, packing, context).Of(0, a.size())
                        : HashedProduct(a, b, packing, context);
    return product.Finish(a.ring(), a.denominator() * b.denominator());
  });
}

Polynomial Power(const Polynomial& base, Exponent exponent, Context* context) {
  LASKER_ASSERT(exponent >= 0);
  if (exponent == 0) return {base.ring(), 1};
  if (base.size() > 2 && exponent <= tuning::kLongestChain) {
    Polynomial power = base;
    for (Exponent i = 1; i < exponent; ++i) power = Product(base, power, context);
    return power;
  }
  const Polynomial root = Power(base, exponent / 2, context);
  const Polynomial square = Product(root, root, context);
  return exponent % 2 == 0 ? square : Product(base, square, context);
}

}  // namespace

Polynomial operator+(const Polynomial& a, const Polynomial& b) { return Merge(a, b, false); }
Polynomial operator-(const Polynomial& a, const Polynomial& b) { return Merge(a, b, true); }
Polynomial operator-(const Polynomial& a) { return Rational(-1) * a; }
Polynomial operator*(const Polynomial& a, const Polynomial& b) { return Product(a, b, nullptr); }
Polynomial operator*(const Rational& scalar, const Polynomial& a) {
  return Polynomial(a.ring(), scalar) * a;
}
Polynomial Pow(const Polynomial& base, Exponent exponent) { return Power(base, exponent, nullptr); }
Polynomial Multiply(const Polynomial& a, const Polynomial& b, Context& context) {
  return Product(a, b, &context);
}
Polynomial Pow(const Polynomial& base, Exponent exponent, Context& context) {
  return Power(base, exponent, &context);
}

std::optional<Polynomial> TryDivide(const Polynomial& a, const Polynomial& divisor) {
  LASKER_ASSERT(!divisor.is_zero());
  if (a.is_zero()) return a;
  const Ring& ring = a.ring();
  const Packing& packing = ring.packing(WiderBits(a, divisor));
  // By Gauss's lemma the quotient by a primitive polynomial has integer coefficients.
  const Polynomial b = divisor.Primitive();
  const Monomials dividend(a, packing);
  const Monomials by(b, packing);
  if (!packing.Divides(by[b.size() - 1], dividend[a.size() - 1])) return std::nullopt;

  // No field of a term of the quotient exceeds that field's largest value in `a`, less its
  // largest in `b`. This stops hopeless divisions early, and rules out overflow.
  const size_t words = packing.words();
  const auto largest = [&](const Monomials& monomials, size_t count) {
    std::vector<Word> fields(words);
    for (size_t i = 0; i < count; ++i) {
      for (size_t w = 0; w < words; ++w) fields[w] += packing.Excess(monomials[i][w], fields[w]);
    }
    return fields;
  };
  std::vector<Word> bound = largest(dividend, a.size());
  const std::vector<Word> taken = largest(by, b.size());
  if (!packing.Divides(taken.data(), bound.data())) return std::nullopt;
  packing.Divide(bound.data(), taken.data(), bound.data());

  MonomialQueue queue(packing);
  std::vector<Word> multiplier(words);
  for (size_t i = 0; i < a.size(); ++i) queue.InsertProduct(dividend[i], multiplier.data());
  std::vector<Integer> rest = a.numerators();
  Terms quotient{packing};
  while (!queue.empty()) {
    const uint32_t top = queue.PopLargest();
    if (rest[top].is_zero()) continue;
    if (!packing.Divides(by[0], queue.monomial(top)) || !Divides(b.numerator(0), rest[top]))
      return std::nullopt;
    packing.Divide(queue.monomial(top), by[0], multiplier.data());
    if (!packing.Divides(multiplier.data(), bound.data())) return std::nullopt;
    Integer coefficient = ExactQuotient(std::move(rest[top]), b.numerator(0));
    const Integer negated = Negated(ring, coefficient);
    for (size_t j = 1; j < b.size(); ++j) {
      const uint32_t number = queue.InsertProduct(multiplier.data(), by[j]);
      if (number == rest.size()) rest.emplace_back();
      AddProduct(ring, rest[number], negated, b.numerator(j));
    }
    quotient.Append(multiplier.data(), std::move(coefficient));
  }
  return (b.coefficient(0) / divisor.coefficient(0)) * quotient.Finish(ring, a.denominator());
}

}  // namespace lasker
