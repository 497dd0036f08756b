// Integers of any size, held in one word until they outgrow it.
#pragma once

#include <gmp.h>

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace lasker {

// Values in [-2^62, 2^63) are inline, so every residue modulo a word-sized prime is. The rest of
// the word's range encodes a pointer to a GMP integer, whose value is never in the inline range.
class Integer {
 public:
  Integer() = default;
  Integer(int64_t value) : word_(value) {  // NOLINT(google-explicit-constructor)
    if (value < kLeastInline) SetLarge(value);
  }
  Integer(const Integer& other) : word_(other.word_) {
    if (!is_small()) CopyLarge(other);
  }
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
  Integer& operator=(const Integer& other) {
    if (is_small() && other.is_small()) {
      word_ = other.word_;
    } else if (this != &other) {
      Assign(other);
    }
    return *this;
  }
  Integer& operator=(Integer&& other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (!is_small()) Release();
  }

  static Integer FromUnsigned(uint64_t value);
  static Integer FromMpz(mpz_srcptr value);
  // Decimal digits after an optional minus sign. Throws InputError otherwise.
  static Integer FromString(std::string_view text);

  bool is_small() const { return word_ >= kLeastInline; }
  int64_t small() const { return word_; }  // Requires is_small().
  bool is_zero() const { return word_ == 0; }
  bool is_one() const { return word_ == 1; }
  int sign() const {
    return is_small() ? static_cast<int>(word_ > 0) - static_cast<int>(word_ < 0)
                      : mpz_sgn(large());
  }
  size_t bits() const;  // Of the absolute value; 0 for zero.
  size_t limbs() const { return is_small() ? 1 : mpz_size(large()); }
  uint64_t Residue(uint64_t modulus) const;  // In [0, modulus).
  double ToDouble() const;
  std::string ToString() const;
  uint64_t Hash() const;

  Integer& operator+=(const Integer& b) {
    int64_t sum = 0;
    if (BothSmall(*this, b) && !__builtin_add_overflow(word_, b.word_, &sum) &&
        sum >= kLeastInline) {
      word_ = sum;
    } else {
      Apply(mpz_add, *this, b);
    }
    return *this;
  }
  Integer& operator-=(const Integer& b) {
    int64_t difference = 0;
    if (BothSmall(*this, b) && !__builtin_sub_overflow(word_, b.word_, &difference) &&
        difference >= kLeastInline) {
      word_ = difference;
    } else {
      Apply(mpz_sub, *this, b);
    }
    return *this;
  }
  Integer& operator*=(const Integer& b) {
    int64_t product = 0;
    if (BothSmall(*this, b) && !__builtin_mul_overflow(word_, b.word_, &product) &&
        product >= kLeastInline) {
      word_ = product;
    } else {
      Apply(mpz_mul, *this, b);
    }
    return *this;
  }
  // Adds a * b.
  void AddProduct(const Integer& a, const Integer& b) {
    int64_t value = 0;
    if (is_small() && BothSmall(a, b) && !__builtin_mul_overflow(a.word_, b.word_, &value) &&
        !__builtin_add_overflow(word_, value, &value) && value >= kLeastInline) {
      word_ = value;
    } else {
      Apply(mpz_addmul, a, b);
    }
  }
  // Subtracts a * b.
  void SubtractProduct(const Integer& a, const Integer& b) {
    int64_t value = 0;
    if (is_small() && BothSmall(a, b) && !__builtin_mul_overflow(a.word_, b.word_, &value) &&
        !__builtin_sub_overflow(word_, value, &value) && value >= kLeastInline) {
      word_ = value;
    } else {
      Apply(mpz_submul, a, b);
    }
  }
  // Divides by a divisor.
  void DivideExactly(const Integer& divisor);

  friend bool operator==(const Integer& a, const Integer& b) {
    return a.word_ == b.word_ ||
           (!a.is_small() && !b.is_small() && mpz_cmp(a.large(), b.large()) == 0);
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return BothSmall(a, b) ? a.word_ <=> b.word_ : mpz_cmp(View(a), View(b)) <=> 0;
  }

  // Lends the value to GMP functions as an input, without allocating.
  class View {
   public:
    explicit View(const Integer& value);
    View(const View&) = delete;
    View& operator=(const View&) = delete;
    operator mpz_srcptr() const { return pointer_; }  // NOLINT(google-explicit-constructor)

   private:
    mp_limb_t limb_ = 0;
    mpz_t inline_{};
    mpz_srcptr pointer_;
  };

  // Lets `change(mpz_ptr)` alter the value in place with GMP functions.
  template <typename Change>
  void Modify(const Change& change) {
    change(Promote());
    Demote();
  }

 private:
  static constexpr int64_t kLeastInline = -(int64_t{1} << 62);
  static bool BothSmall(const Integer& a, const Integer& b) { return a.is_small() && b.is_small(); }

  mpz_ptr large() const {
    return reinterpret_cast<mpz_ptr>(static_cast<uint64_t>(word_)
                                     << 2);  // NOLINT(performance-no-int-to-ptr)
  }
  mpz_ptr Promote();
  void Demote();
  void Release();
  void SetLarge(int64_t value);
  void CopyLarge(const Integer& other);
  void Assign(const Integer& other);
  void Apply(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
             const Integer& b);

  int64_t word_ = 0;
};

inline Integer operator+(Integer a, const Integer& b) {
  a += b;
  return a;
}
inline Integer operator-(Integer a, const Integer& b) {
  a -= b;
  return a;
}
inline Integer operator*(const Integer& a, const Integer& b) {
  Integer product;
  product.AddProduct(a, b);
  return product;
}
inline Integer operator-(const Integer& a) { return Integer(0) - a; }

Integer Abs(const Integer& a);
Integer ExactQuotient(Integer a, const Integer& divisor);
Integer FloorQuotient(const Integer& a, const Integer& b);
Integer Mod(const Integer& a, const Integer& modulus);           // In [0, |modulus|).
Integer SymmetricMod(const Integer& a, const Integer& modulus);  // In (-modulus/2, modulus/2].
bool Divides(const Integer& divisor, const Integer& a);
Integer Gcd(const Integer& a, const Integer& b);  // Never negative.
Integer Lcm(const Integer& a, const Integer& b);
Integer Pow(const Integer& base, uint64_t exponent);
Integer ShiftLeft(const Integer& a, size_t bits);
Integer ShiftRight(const Integer& a, size_t bits);  // Rounds down.
Integer FloorSqrt(const Integer& a);

// gcd = s * a + t * b.
struct Bezout {
  Integer gcd, s, t;
};
Bezout ExtendedGcd(const Integer& a, const Integer& b);

}  // namespace lasker
