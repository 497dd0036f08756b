#include "arith/integer.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

#include "base/error.h"
#include "base/random.h"

namespace lasker {
namespace {

uint64_t Magnitude(int64_t value) {
  return value < 0 ? -static_cast<uint64_t>(value) : static_cast<uint64_t>(value);
}

Integer Binary(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
               const Integer& b) {
  Integer result;
  result.Modify([&](mpz_ptr z) { operation(z, Integer::View(a), Integer::View(b)); });
  return result;
}

Integer WithCount(void (*operation)(mpz_ptr, mpz_srcptr, uint64_t), const Integer& a,
                  uint64_t count) {
  Integer result;
  result.Modify([&](mpz_ptr z) { operation(z, Integer::View(a), count); });
  return result;
}

}  // namespace

Integer::View::View(const Integer& value) : pointer_(inline_) {
  if (value.is_small()) {
    limb_ = Magnitude(value.word_);
    inline_->_mp_size = value.sign();
    inline_->_mp_d = &limb_;
  } else {
    pointer_ = value.large();
  }
}

mpz_ptr Integer::Promote() {
  if (is_small()) SetLarge(word_);
  return large();
}

void Integer::SetLarge(int64_t value) {
  auto* z = new __mpz_struct;
  if (value == 0) {
    mpz_init(z);
  } else {
    mpz_init_set_si(z, value);
  }
  word_ = static_cast<int64_t>((reinterpret_cast<uint64_t>(z) >> 2) | (uint64_t{1} << 63));
}

void Integer::Demote() {
  if (mpz_size(large()) > 1 || mpz_fits_slong_p(large()) == 0) return;
  const int64_t value = mpz_get_si(large());
  if (value < kLeastInline) return;
  Release();
  word_ = value;
}

void Integer::Release() {
  mpz_clear(large());
  delete large();
}

void Integer::CopyLarge(const Integer& other) {
  SetLarge(0);
  mpz_set(large(), other.large());
}

void Integer::Assign(const Integer& other) {
  if (other.is_small()) {
    Release();
    word_ = other.word_;
  } else {
    mpz_set(Promote(), other.large());
  }
}

void Integer::Apply(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
                    const Integer& b) {
  const View left(a);
  const View right(b);
  mpz_ptr result = Promote();
  try {
    operation(result, left, right);
  } catch (...) {
    // A host may make GMP's allocator throw. By then mpz_mul has freed the limbs of its result.
    mpz_init(result);
    Demote();
    throw;
  }
  Demote();
}

Integer Integer::FromUnsigned(uint64_t value) {
  if (value >> 63 == 0) return static_cast<int64_t>(value);
  Integer result;
  mpz_set_ui(result.Promote(), value);
  return result;
}

Integer Integer::FromMpz(mpz_srcptr value) {
  if (mpz_fits_slong_p(value) != 0) return mpz_get_si(value);
  Integer result;
  mpz_set(result.Promote(), value);
  return result;
}

Integer Integer::FromString(std::string_view text) {
  const bool negative = text.starts_with('-');
  const std::string_view digits = text.substr(negative ? 1 : 0);
  if (digits.empty() ||
      !std::all_of(digits.begin(), digits.end(), [](char c) { return c >= '0' && c <= '9'; })) {
    throw InputError("'" + std::string(text) + "' is not an integer");
  }
  if (digits.size() <= 18) {
    int64_t value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return negative ? -value : value;
  }
  Integer result;
  result.Modify([&](mpz_ptr z) { mpz_set_str(z, std::string(text).c_str(), 10); });
  return result;
}

size_t Integer::bits() const {
  return is_small() ? std::bit_width(Magnitude(word_)) : mpz_sizeinbase(large(), 2);
}

uint64_t Integer::Residue(uint64_t modulus) const {
  if (!is_small()) return mpz_fdiv_ui(large(), modulus);
  const uint64_t magnitude = Magnitude(word_);
  const uint64_t residue = magnitude < modulus ? magnitude : magnitude % modulus;
  return word_ < 0 && residue != 0 ? modulus - residue : residue;
}

double Integer::ToDouble() const {
  return is_small() ? static_cast<double>(word_) : mpz_get_d(large());
}

std::string Integer::ToString() const {
  if (is_small()) return std::to_string(word_);
  std::string text(mpz_sizeinbase(large(), 10) + 2, '\0');
  mpz_get_str(text.data(), 10, large());
  text.resize(std::strlen(text.c_str()));
  return text;
}

uint64_t Integer::Hash() const {
  if (is_small()) return static_cast<uint64_t>(word_);
  auto hash = static_cast<uint64_t>(sign());
  const mp_limb_t* limb = mpz_limbs_read(large());
  for (size_t i = 0; i < limbs(); ++i) hash = HashCombine(hash, limb[i]);
  return hash;
}

void Integer::DivideExactly(const Integer& divisor) {
  if (BothSmall(*this, divisor)) {
    *this = word_ / divisor.word_;
  } else {
    Apply(mpz_divexact, *this, divisor);
  }
}

Integer Abs(const Integer& a) { return a.sign() < 0 ? -a : a; }

Integer ExactQuotient(Integer a, const Integer& divisor) {
  a.DivideExactly(divisor);
  return a;
}

Integer FloorQuotient(const Integer& a, const Integer& b) {
  if (!a.is_small() || !b.is_small()) return Binary(mpz_fdiv_q, a, b);
  const bool round_down = a.small() % b.small() != 0 && (a.small() < 0) != (b.small() < 0);
  return a.small() / b.small() - (round_down ? 1 : 0);
}

Integer Mod(const Integer& a, const Integer& modulus) {
  if (modulus.is_small()) return Integer::FromUnsigned(a.Residue(Magnitude(modulus.small())));
  return Binary(mpz_mod, a, modulus);
}

Integer SymmetricMod(const Integer& a, const Integer& modulus) {
  Integer residue = Mod(a, modulus);
  if (residue + residue > modulus) residue -= modulus;
  return residue;
}

bool Divides(const Integer& divisor, const Integer& a) {
  return mpz_divisible_p(Integer::View(a), Integer::View(divisor)) != 0;
}

Integer Gcd(const Integer& a, const Integer& b) {
  if (a.is_one() || b.is_one()) return 1;
  if (a.is_small() && b.is_small()) {
    return Integer::FromUnsigned(std::gcd(Magnitude(a.small()), Magnitude(b.small())));
  }
  return Binary(mpz_gcd, a, b);
}

Integer Lcm(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) return 0;
  return Abs(ExactQuotient(a, Gcd(a, b)) * b);
}

Integer Pow(const Integer& base, uint64_t exponent) {
  return WithCount(mpz_pow_ui, base, exponent);
}
Integer ShiftLeft(const Integer& a, size_t bits) { return WithCount(mpz_mul_2exp, a, bits); }
Integer ShiftRight(const Integer& a, size_t bits) { return WithCount(mpz_fdiv_q_2exp, a, bits); }

Integer FloorSqrt(const Integer& a) {
  Integer root;
  root.Modify([&](mpz_ptr z) { mpz_sqrt(z, Integer::View(a)); });
  return root;
}

Bezout ExtendedGcd(const Integer& a, const Integer& b) {
  Bezout result;
  result.gcd.Modify([&](mpz_ptr gcd) {
    result.s.Modify([&](mpz_ptr s) {
      result.t.Modify(
          [&](mpz_ptr t) { mpz_gcdext(gcd, s, t, Integer::View(a), Integer::View(b)); });
    });
  });
  return result;
}

}  // namespace lasker
