#include "arith/finite_field.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

#include "arith/tuning.h"
#include "base/error.h"

namespace lasker {
namespace {

constexpr int kEncodingBits = 62;

// The sum of a[i] * b[kStep * i], for entries below 2^32 and a sum that fits in a word.
template <int kStep>
uint64_t HalfWordDot(const uint64_t* a, const uint64_t* b, ptrdiff_t count) {
  uint64_t sum = 0;
  ptrdiff_t i = 0;
#if defined(__SSE2__)
  const auto two_products = [&](ptrdiff_t k) {
    const __m128i left = _mm_loadu_si128(reinterpret_cast<const __m128i*>(a + k));
    const __m128i right =
        _mm_loadu_si128(reinterpret_cast<const __m128i*>(kStep > 0 ? b + k : b - k - 1));
    return _mm_mul_epu32(left, kStep > 0 ? right : _mm_shuffle_epi32(right, 0x4e));
  };
  __m128i sums = _mm_setzero_si128();
  for (; i + 8 <= count; i += 8)
    sums += (two_products(i) + two_products(i + 2)) + (two_products(i + 4) + two_products(i + 6));
  sum = static_cast<uint64_t>(sums[0]) + static_cast<uint64_t>(sums[1]);
#endif
  for (; i < count; ++i) sum += a[i] * b[kStep * i];
  return sum;
}

}  // namespace

bool FiniteField::Fits(uint64_t p, int degree) {
  return static_cast<int>(std::bit_width(p - 1)) * degree <= kEncodingBits;
}

FiniteField::FiniteField(uint64_t p, int degree, Random& random)
    : base_(p),
      order_(1),
      degree_(degree),
      encoding_(Encoding::kDigits),
      digit_bits_(static_cast<int>(std::bit_width(p - 1))),
      top_power_(degree) {
  LASKER_ASSERT(Fits(p, degree) && degree > 1);
  for (int i = 0; i < degree; ++i) order_ *= p;
  const bool tabulate = order_ <= tuning::kLargestTabulatedOrder;
  const Element x = uint64_t{1} << digit_bits_;
  do {
    for (uint64_t& digit : top_power_) digit = random.Below(p);
  } while (top_power_[0] == 0 || !IsField() || (tabulate && !Generates(x)));
  if (tabulate) BuildLogarithms();
}

void FiniteField::SetLazyLength() {
  const uint64_t largest = order_ - 1;
  if (largest >> 31 == 0) lazy_length_ = INT64_MAX / (largest * largest);
}

// Rabin's test. If x^order = x, the ring is a product of subfields of the one that is wanted, and
// x^(p^k) - x is a unit unless the degree of one of them divides k.
bool FiniteField::IsField() const {
  const Element x = uint64_t{1} << digit_bits_;
  const auto misses_subfield = [&](uint64_t prime) {
    Element power = x;
    for (uint64_t k = 0; k < degree_ / prime; ++k) power = Pow(power, characteristic());
    return Pow(Subtract(power, x), order_ - 1) == 1;
  };
  return Pow(x, order_) == x && std::ranges::all_of(PrimeDivisors(degree_), misses_subfield);
}

bool FiniteField::Generates(Element a) const {
  return std::ranges::none_of(PrimeDivisors(order_ - 1),
                              [&](uint64_t prime) { return Pow(a, (order_ - 1) / prime) == 1; });
}

void FiniteField::BuildLogarithms() {
  const uint64_t p = characteristic();
  // Here a polynomial is named by its digits read in base p.
  std::vector<uint32_t> encodings(order_);
  std::vector<uint64_t> digits(degree_);
  digits[0] = 1;
  uint64_t name = 1;
  names_.resize(order_);
  for (uint32_t encoding = 1; encoding < order_; ++encoding) {
    encodings[name] = encoding;
    names_[encoding] = name;
    const uint64_t carry = digits.back();
    name = 0;
    for (int i = degree_; i-- > 0;) {
      digits[i] = base_.Reduce((i > 0 ? digits[i - 1] : 0) + carry * top_power_[i]);
      name = name * p + digits[i];
    }
  }
  one_plus_power_.resize(order_ - 1);
  for (uint64_t high = 0; high < order_; high += p) {
    for (uint64_t low = high == 0 ? 1 : 0; low < p; ++low)
      one_plus_power_[encodings[high + low] - 1] = encodings[high + base_.Add(low, 1)];
  }
  residues_.assign(encodings.data(), encodings.data() + p);
  encoding_ = Encoding::kLogarithm;
}

FiniteField::Element FiniteField::AddDigits(Element a, Element b) const {
  if (digit_bits_ == 1) return a ^ b;
  Element sum = 0;
  for (int i = 0; i < degree_; ++i) sum |= base_.Add(Digit(a, i), Digit(b, i)) << (i * digit_bits_);
  return sum;
}

FiniteField::Element FiniteField::MultiplyDigits(Element a, Element b) const {
  // Each entry sums fewer than 2 * degree products of two digits, which fits in a word.
  std::array<uint64_t, size_t{2} * kEncodingBits> product;
  std::fill_n(product.begin(), 2 * degree_, 0);
  for (int i = 0; i < degree_; ++i) {
    const uint64_t digit = Digit(a, i);
    if (digit == 0) continue;
    for (int j = 0; j < degree_; ++j) product[i + j] += digit * Digit(b, j);
  }
  for (int i = degree_ - 2; i >= 0; --i) {
    const uint64_t carry = base_.Reduce(product[degree_ + i]);
    if (carry == 0) continue;
    for (int j = 0; j < degree_; ++j) product[i + j] += carry * top_power_[j];
  }
  Element result = 0;
  for (int i = 0; i < degree_; ++i) result |= base_.Reduce(product[i]) << (i * digit_bits_);
  return result;
}

FiniteField::Element FiniteField::Pow(Element base, uint64_t exponent) const {
  Element power = 1;
  for (int bit = static_cast<int>(std::bit_width(exponent)); bit-- > 0;) {
    power = Multiply(power, power);
    if (((exponent >> bit) & 1) != 0) power = Multiply(power, base);
  }
  return power;
}

FiniteField::Element FiniteField::Inverse(Element a) const {
  LASKER_ASSERT(a != 0);
  if (a == 1) return 1;
  if (encoding_ == Encoding::kResidue) return base_.Inverse(a);
  return encoding_ == Encoding::kLogarithm ? order_ + 1 - a : Pow(a, order_ - 2);
}

std::optional<uint64_t> FiniteField::ToResidue(Element a) const {
  const uint64_t residue =
      encoding_ == Encoding::kLogarithm ? std::ranges::find(residues_, a) - residues_.begin() : a;
  return residue < characteristic() ? std::optional(residue) : std::nullopt;
}

std::vector<uint64_t> FiniteField::Coordinates(Element a) const {
  if (encoding_ == Encoding::kResidue) return {a};
  std::vector<uint64_t> coordinates(degree_);
  uint64_t name = encoding_ == Encoding::kLogarithm ? names_[a] : 0;
  for (int i = 0; i < degree_; ++i, name /= characteristic())
    coordinates[i] = encoding_ == Encoding::kLogarithm ? name % characteristic() : Digit(a, i);
  return coordinates;
}

FiniteField::Element FiniteField::Nth(uint64_t index) const {
  if (encoding_ != Encoding::kDigits) return index;
  Element a = 0;
  for (int i = 0; i < degree_; ++i, index /= characteristic())
    a |= (index % characteristic()) << (i * digit_bits_);
  return a;
}

template <int kStep>
FiniteField::Element FiniteField::StridedDot(const Element* a, const Element* b,
                                             size_t length) const {
  const auto count = static_cast<ptrdiff_t>(length);
  if (length <= lazy_length_) return base_.Reduce(HalfWordDot<kStep>(a, b, count));
  if (degree_ > 1) {
    // Two sums, so that one look-up need not wait for the other.
    Element even = 0;
    Element odd = 0;
    for (ptrdiff_t i = 0; i < count; ++i)
      even = std::exchange(odd, Add(even, Multiply(a[i], b[kStep * i])));
    return Add(even, odd);
  }
  __uint128_t sum = 0;
  uint64_t carries = 0;
  for (ptrdiff_t i = 0; i < count; ++i) {
    carries += static_cast<uint64_t>(
        __builtin_add_overflow(sum, static_cast<__uint128_t>(a[i]) * b[kStep * i], &sum));
  }
  auto high = static_cast<uint64_t>(sum >> 64);
  if (carries != 0 || high >= order_)
    high = base_.ReduceProduct((static_cast<__uint128_t>(carries) << 64) | high);
  return base_.ReduceProduct((static_cast<__uint128_t>(high) << 64) | static_cast<uint64_t>(sum));
}

FiniteField::Element FiniteField::Dot(const Element* a, const Element* b, size_t length) const {
  return StridedDot<1>(a, b, length);
}

FiniteField::Element FiniteField::DotReversed(const Element* a, const Element* b,
                                              size_t length) const {
  return StridedDot<-1>(a, b, length);
}

void FiniteField::AddMultiple(Element* sum, Element scalar, const Element* a, size_t length) const {
  if (scalar == 0) return;
  const PrimeField base = base_;  // A copy that the stores below cannot alias.
  if (degree_ > 1) {
    for (size_t i = 0; i < length; ++i) sum[i] = Add(sum[i], Multiply(scalar, a[i]));
  } else if (lazy_length_ > 1) {
    for (size_t i = 0; i < length; ++i) sum[i] = base.Reduce(sum[i] + scalar * a[i]);
  } else {
    for (size_t i = 0; i < length; ++i)
      sum[i] = base.ReduceProduct(static_cast<__uint128_t>(scalar) * a[i] + sum[i]);
  }
}

void FiniteField::MultiplyEach(Element* a, const Element* b, size_t length) const {
  const PrimeField base = base_;
  if (degree_ > 1) {
    for (size_t i = 0; i < length; ++i) a[i] = Multiply(a[i], b[i]);
  } else {
    for (size_t i = 0; i < length; ++i) a[i] = base.Multiply(a[i], b[i]);
  }
}

void FiniteField::AddAt(Element* sums, const uint32_t* places, const Element* a,
                        size_t length) const {
  if (degree_ > 1) {
    for (size_t i = 0; i < length; ++i) sums[places[i]] = Add(sums[places[i]], a[i]);
    return;
  }
  for (size_t i = 0, p = order_; i < length; ++i) {
    const uint64_t sum = sums[places[i]] + a[i];
    sums[places[i]] = std::min(sum, sum - p);  // A branch would be mispredicted half the time.
  }
}

std::vector<uint64_t> PrimeDivisors(uint64_t n) {
  std::vector<uint64_t> primes;
  for (uint64_t divisor = 2; divisor <= n / divisor; ++divisor) {
    if (n % divisor == 0) primes.push_back(divisor);
    while (n % divisor == 0) n /= divisor;
  }
  if (n > 1) primes.push_back(n);
  return primes;
}

}  // namespace lasker
