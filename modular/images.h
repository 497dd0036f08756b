// Images modulo primes, and their way back to Q.
#pragma once

#include <optional>
#include <vector>

#include "arith/chinese_remainder.h"
#include "base/bytes.h"
#include "poly/polynomial.h"

namespace lasker {

// The coefficients of polynomials modulo a prime below 2^31, and a hash of their monomials.
struct Residues {
  uint64_t shape = 0;
  std::vector<std::vector<uint32_t>> coefficients;

  static Residues Of(const Polynomials& image);
  void Write(ByteWriter& writer) const;
  static Residues Read(ByteReader& reader);
};

// Images of one shape. Each polynomial is reconstructed once, as soon as the primes suffice for it.
class ImageClass {
 public:
  explicit ImageClass(const Residues& first);

  bool Accepts(const Residues& image) const;
  void Add(uint32_t prime, Residues image);
  size_t votes() const { return primes_.size(); }

  // Reconstructs what it can. True once that is everything.
  bool Reconstruct(Context& context);
  // After that: the polynomials, in `ring`, if they reduce to `image`, which has this shape.
  std::optional<Polynomials> TakeIfCongruent(const Polynomials& image, const Ring& ring,
                                             Context& context);

 private:
  struct Entry {
    size_t size = 0;
    std::vector<std::vector<uint32_t>> residues;  // By prime; dropped once it is lifted.
    bool lifted = false;
    std::vector<Integer> numerators;
    Integer denominator = 1;
  };

  static void TryToLift(Entry& entry, const ChineseRemainder& remainders, Context& context);

  uint64_t shape_;
  std::vector<uint32_t> primes_;
  std::vector<Entry> entries_;
};

}  // namespace lasker
