// Monomials packed in machine words, laid out so that the order is a comparison of words.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "poly/order.h"

namespace lasker {

using Word = uint64_t;
using Exponent = int64_t;

// A monomial is a row of fields, most significant first: for each block of the order its degree,
// if it has one, and its exponents; and one field for the component of a free module. Every field
// is linear in the exponents, so monomials multiply by adding words. The top bit of each field is
// a guard that shows overflow and borrows. Fields that compare downwards are flipped by a mask.
class Packing {
 public:
  // `bits` is 8, 16, 32 or 64.
  Packing(const Order& order, int variable_count, int bits);

  int bits() const { return bits_; }
  int words() const { return words_; }
  int variable_count() const { return static_cast<int>(places_.size()); }
  Word guards() const { return guards_; }
  // The bits of each word that hold exponents of variables.
  const Word* exponent_masks() const { return exponent_masks_.data(); }

  Exponent exponent(const Word* m, int variable) const { return Read(m, places_[variable]); }
  int component(const Word* m) const { return static_cast<int>(Read(m, component_)); }
  Exponent TotalDegree(const Word* m) const;
  void Unpack(const Word* m, std::span<Exponent> exponents) const;
  // The variables that occur in `count` monomials, which follow each other. In increasing order.
  std::vector<int> Support(const Word* monomials, size_t count) const;
  // False if some field is too narrow.
  [[nodiscard]] bool Pack(std::span<const Exponent> exponents, int component, Word* m) const;

  // Negative, zero or positive as a is less than, equal to or greater than b.
  int Compare(const Word* a, const Word* b) const {
    for (int i = 0; i < words_; ++i) {
      if (a[i] != b[i]) return (a[i] ^ flips_[i]) > (b[i] ^ flips_[i]) ? 1 : -1;
    }
    return 0;
  }
  bool Equal(const Word* a, const Word* b) const {
    for (int i = 0; i < words_; ++i) {
      if (a[i] != b[i]) return false;
    }
    return true;
  }
  // False on overflow. Components add.
  [[nodiscard]] bool Multiply(const Word* a, const Word* b, Word* product) const {
    Word all = 0;
    for (int i = 0, n = words_; i < n; ++i) all |= product[i] = a[i] + b[i];
    return (all & guards_) == 0;
  }
  // Requires that b divides a.
  void Divide(const Word* a, const Word* b, Word* quotient) const {
    for (int i = 0, n = words_; i < n; ++i) quotient[i] = a[i] - b[i];
  }
  // Whether each field of `divisor` is at most that of m. Callers compare components themselves.
  bool Divides(const Word* divisor, const Word* m) const {
    for (int i = 0; i < words_; ++i) {
      if (((m[i] - divisor[i]) & guards_) != 0) return false;
    }
    return true;
  }
  // The fieldwise max(a - b, 0) of two words.
  Word Excess(Word a, Word b) const {
    const Word difference = (a | guards_) - b;
    const Word kept = difference & guards_;
    return difference & (kept - (kept >> (bits_ - 1)));
  }
  // The sum of the fields of a word.
  Exponent FieldSum(Word word) const;
  // For monomials of one component. False on overflow.
  [[nodiscard]] bool Lcm(const Word* a, const Word* b, Word* lcm) const;

 private:
  struct Place {
    int word = 0;
    int shift = 0;
  };
  struct DegreeField {
    Place place;
    std::vector<std::pair<int, int64_t>> weights;
    std::vector<Word> masks;  // The fields it sums, if all weights are 1; else empty.
  };

  Exponent Read(const Word* m, Place place) const {
    return static_cast<Exponent>((m[place.word] >> place.shift) & largest_);
  }
  // Fills the degree fields, which must be zero, from the exponents.
  bool AddDegrees(Word* m) const;

  int bits_;
  int words_ = 0;
  Word largest_;
  Word guards_ = 0;
  std::vector<Place> places_;
  std::vector<int> variables_;  // Of the fields, counted from the low end of each word.
  Place component_;
  std::vector<DegreeField> degrees_;
  std::vector<Word> flips_;
  std::vector<Word> exponent_masks_;
};

inline Exponent Packing::FieldSum(Word word) const {
  if (bits_ == 8) {
    constexpr Word kEvenBytes = 0x00ff00ff00ff00ff;
    return static_cast<Exponent>(
        (((word & kEvenBytes) + ((word >> 8) & kEvenBytes)) * 0x0001000100010001) >> 48);
  }
  Exponent sum = 0;
  for (int shift = 0; shift < 64; shift += bits_)
    sum += static_cast<Exponent>((word >> shift) & largest_);
  return sum;
}

// Thrown inside a kernel whose fields overflow; it starts again with a wider packing.
struct PackingOverflow {};

}  // namespace lasker
