#include "io/read/core/expansion.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace lasker::reading {
namespace {

// What a byte of input earns, so that no polynomial is refused merely for being written out.
constexpr double kBytesPerInputByte = 64;
constexpr double kWorkPerInputByte = 64;
// The fixed costs of a polynomial, and of an operation on some.
constexpr double kPolynomialBytes = 128;
constexpr double kOperationWork = 16;

double Terms(const Polynomial& f) { return static_cast<double>(f.size()); }
double Bits(const Polynomial& f) { return static_cast<double>(f.CoefficientBits()); }

double Bytes(const Polynomial& f) {
  size_t words = f.size() * f.packing().words();
  for (const Integer& numerator : f.numerators()) words += numerator.limbs();
  return kPolynomialBytes + 8 * static_cast<double>(words);
}

// Of multiplying two integers. GMP is nearly linear beyond some hundred limbs.
double IntegerWork(double a_bits, double b_bits) {
  return std::max(a_bits, b_bits) / 64 * std::min(std::min(a_bits, b_bits) / 64 + 1, 400.0) / 8;
}

// A bound on the terms of a polynomial with these degrees in each variable and in total.
double DenseTerms(const std::vector<double>& degrees, double total_degree) {
  double box = 1;
  double occurring = 0;
  for (const double degree : degrees) {
    box *= degree + 1;
    if (degree > 0) ++occurring;
  }
  return std::min(box, Binomial(total_degree + occurring, occurring));
}

// The degrees in each variable of a^power * b.
std::vector<double> ProductDegrees(const Polynomial& a, double power, const Polynomial& b) {
  const std::vector<Exponent> left = a.Degrees();
  const std::vector<Exponent> right = b.Degrees();
  std::vector<double> degrees(left.size());
  for (size_t v = 0; v < degrees.size(); ++v) {
    degrees[v] = static_cast<double>(left[v]) * power + static_cast<double>(right[v]);
  }
  return degrees;
}

// A bound on the bits by which each further factor f lengthens a coefficient.
double BitsPerFactor(const Polynomial& f) {
  if (f.ring().characteristic() != 0) return 0;
  Integer norm;
  for (const Integer& numerator : f.numerators()) norm += Abs(numerator);
  return static_cast<double>((norm - 1).bits() + (f.denominator() - 1).bits());
}

}  // namespace

double TermBytes(const Ring& ring) { return 8.0 * (ring.packing().words() + 1); }

double Binomial(double n, double k) {
  double value = 1;
  for (int i = 1; i <= std::min(k, n - k) && std::isfinite(value); ++i) value *= (n + 1 - i) / i;
  return value;
}

Expansion::Expansion(const InputLimits& limits, size_t input_bytes, Context& context)
    : limits_(limits),
      context_(context),
      bytes_left_(limits.expansion_bytes + kBytesPerInputByte * static_cast<double>(input_bytes)),
      work_left_(limits.expansion_work + kWorkPerInputByte * static_cast<double>(input_bytes)) {}

void Expansion::CheckRoom(double bytes, double work) const {
  if (bytes > bytes_left_) {
    throw InputError("multiplied out, this could exceed the expansion limit of " +
                     std::to_string(static_cast<int64_t>(limits_.expansion_bytes) >> 20) + " MiB");
  }
  if (work > work_left_) {
    throw InputError("multiplying this out could exceed the expansion limit of " +
                     std::to_string(static_cast<int64_t>(limits_.expansion_work)) + " steps");
  }
}

void Expansion::Charge(double bytes, double work) {
  CheckRoom(bytes, work);
  bytes_left_ -= bytes;
  work_left_ -= work;
  context_.Spend(static_cast<uint64_t>(work));
}

void Expansion::CheckExponent(double exponent) const {
  if (exponent > static_cast<double>(limits_.exponent)) {
    throw InputError("an exponent exceeds the limit of " + std::to_string(limits_.exponent));
  }
}

Integer Expansion::Multiply(const Integer& a, const Integer& b) {
  if (!a.is_small() || !b.is_small()) {
    Charge(0, IntegerWork(static_cast<double>(a.bits()), static_cast<double>(b.bits())));
  }
  return a * b;
}

Polynomial Expansion::Add(const Polynomial& a, const Polynomial& b) {
  // A common denominator lengthens every numerator.
  double growth = 0;
  if (a.denominator() != b.denominator()) {
    growth = (Terms(a) * static_cast<double>(b.denominator().bits()) +
              Terms(b) * static_cast<double>(a.denominator().bits())) /
             8;
  }
  const double before = Bytes(a) + Bytes(b);
  CheckRoom(growth, 0);
  Polynomial sum = a + b;
  Charge(std::max(Bytes(sum) - before, 0.0), kOperationWork + before / 32);
  return sum;
}

Polynomial Expansion::Multiply(const Polynomial& a, const Polynomial& b) {
  const double pairs = Terms(a) * Terms(b);
  const double term_bytes = TermBytes(a.ring()) + (Bits(a) + Bits(b)) / 8;
  double terms = pairs;
  // The sharper bound costs more than a small product does.
  if (terms * term_bytes > bytes_left_ || a.packing().bits() > 16 || b.packing().bits() > 16) {
    const std::vector<double> degrees = ProductDegrees(a, 1, b);
    for (const double degree : degrees) CheckExponent(degree);
    const auto total = static_cast<double>(a.TotalDegree() + b.TotalDegree());
    terms = std::min(pairs, DenseTerms(degrees, total) * std::max(a.Rank(), b.Rank()));
  }
  CheckRoom(terms * term_bytes, 0);
  Charge(0,
         kOperationWork + pairs * (1 + TermBytes(a.ring()) / 128 + IntegerWork(Bits(a), Bits(b))));
  Polynomial product = lasker::Multiply(a, b, context_);
  Charge(std::max(Bytes(product) - Bytes(a) - Bytes(b), 0.0), 0);
  return product;
}

Polynomial Expansion::Power(const Polynomial& base, Exponent exponent) {
  if (exponent == 0) return {base.ring(), 1};
  if (exponent == 1 || base.is_zero()) return base;
  const auto n = static_cast<double>(exponent);
  const std::vector<double> degrees = ProductDegrees(base, n, Polynomial(base.ring()));
  for (const double degree : degrees) CheckExponent(degree);
  const double terms = std::min(Binomial(n + Terms(base) - 1, n),
                                DenseTerms(degrees, n * static_cast<double>(base.TotalDegree())));
  const double bits = n * BitsPerFactor(base);
  const double bytes = terms * (TermBytes(base.ring()) + bits / 8);
  if (base.size() == 1) {
    Charge(bytes, kOperationWork + IntegerWork(bits, bits));
    return Pow(base, exponent, context_);
  }
  // On average a step of the chain has at most half the terms of the last.
  CheckRoom(bytes, n / 2 * terms * Terms(base) * (1 + IntegerWork(bits, Bits(base))));
  Polynomial power = base;
  for (Exponent i = 1; i < exponent; ++i) power = Multiply(base, power);
  return power;
}

Polynomial Expansion::Keep(Polynomial f) {
  const double bytes = Bytes(f);
  Charge(bytes, kOperationWork + bytes / 32);
  return f;
}

Polynomials Expansion::Products(const Polynomials& a, const Polynomials& b) {
  CheckRoom(0, static_cast<double>(a.size()) * static_cast<double>(b.size()) * kOperationWork);
  Polynomials products;
  std::unordered_multimap<uint64_t, size_t> seen;
  for (const Polynomial& f : a) {
    for (const Polynomial& g : b) {
      Polynomial product = Multiply(f, g);
      const uint64_t hash = product.Hash();
      const auto [first, last] = seen.equal_range(hash);
      const auto same = [&](const auto& entry) { return products[entry.second] == product; };
      if (product.is_zero() || std::any_of(first, last, same)) continue;
      seen.emplace(hash, products.size());
      products.push_back(Keep(std::move(product)));
    }
  }
  return products;
}

Polynomials Expansion::IdealPower(const Ring& ring, const Polynomials& generators,
                                  Exponent exponent) {
  Polynomials power = {Polynomial(ring, 1)};
  if (exponent == 0) return power;
  const Polynomials distinct = Products(power, generators);
  if (distinct.empty()) return {};
  if (distinct.size() == 1) return {Power(distinct[0], exponent)};
  // The powers up to the n-th of k generators have this many generators in all.
  const auto n = static_cast<double>(exponent);
  CheckRoom(Binomial(n + static_cast<double>(distinct.size()), n) * kPolynomialBytes, 0);
  for (Exponent i = 0; i < exponent; ++i) power = Products(power, distinct);
  return power;
}

Polynomial Expansion::Determinant(const std::vector<Polynomials>& rows) {
  double permutations = 1;
  std::vector<size_t> columns;
  while (columns.size() < rows.size()) {
    columns.push_back(columns.size());
    permutations *= static_cast<double>(columns.size());
  }
  CheckRoom(0, permutations * kOperationWork);
  return Keep(Minor(rows, columns));
}

Polynomials Expansion::Compute(const std::function<Polynomials(Context&)>& computation) {
  const uint64_t before = context_.spent();
  const double budget = std::min(work_left_, static_cast<double>(Context::kUnlimited) / 2);
  std::optional<Polynomials> result =
      context_.WithBudget(static_cast<uint64_t>(budget), [&] { return computation(context_); });
  if (!result) CheckRoom(0, HUGE_VAL);
  work_left_ = std::max(work_left_ - static_cast<double>(context_.spent() - before), 0.0);
  for (Polynomial& f : *result) f = Keep(std::move(f));
  return std::move(*result);
}

// Of the given columns and as many of the last rows, by Laplace's expansion.
Polynomial Expansion::Minor(const std::vector<Polynomials>& rows,
                            const std::vector<size_t>& columns) {
  const Polynomials& row = rows[rows.size() - columns.size()];
  if (columns.size() == 1) return row[columns[0]];
  Polynomial sum(row[0].ring());
  for (size_t i = 0; i < columns.size(); ++i) {
    if (row[columns[i]].is_zero()) continue;
    std::vector<size_t> others = columns;
    others.erase(others.begin() + static_cast<ptrdiff_t>(i));
    const Polynomial term = Multiply(row[columns[i]], Minor(rows, others));
    sum = Add(sum, i % 2 == 0 ? term : -term);
  }
  return sum;
}

}  // namespace lasker::reading
