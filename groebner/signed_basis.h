// The elements of a run by signatures, and the criteria that say which signatures need one.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "groebner/reducer.h"

namespace lasker {

// An element of the graph of a map is an image over its source, whose leading monomial is its
// signature. Those of the target and of the kernel have none, and may reduce anything.
class SignedBasis {
 public:
  // It keeps a reference to the `known` elements, which have no signatures.
  SignedBasis(const Ring& ring, const Packing& packing, const Polynomials& known, Context& context);

  // Takes the elements over, and numbers them from size() on. A signature may be null.
  void Add(std::span<std::unique_ptr<const Polynomial>> elements,
           std::span<const Word* const> signatures, Context& context);
  const Polynomial& element(uint32_t number) const { return elements_.divisor(number); }
  const Word* lead(uint32_t number) const { return leads_.monomial(number); }
  uint32_t size() const { return leads_.size(); }
  // Frees the elements on threads. Nothing may be read after that.
  void Clear(Context& context) { elements_.Clear(context); }

  // Reads a basis, while nothing is added to it. Each thread needs one of its own.
  class Reader;

 private:
  static constexpr uint32_t kUnsigned = UINT32_MAX;

  const Packing& packing_;
  DivisibilityMask mask_of_;
  DivisorIndex leads_;
  DivisorIndex signatures_;
  Reducer elements_;
  std::vector<uint32_t> places_;   // For each lead, the number of its signature.
  std::vector<uint32_t> numbers_;  // And back.
};

class SignedBasis::Reader final : Reducer::Filter {
 public:
  explicit Reader(const SignedBasis& basis);

  // Lets it use an element that is not yet in the basis, until it forgets them all. That must have
  // the degree of the signatures to come, and a smaller signature. So it can reduce nothing but its
  // own leading monomial.
  void Note(const Polynomial& g) { noted_.emplace(g.monomial(0), &g); }
  void Forget() { noted_.clear(); }

  // Of the multiples with a signature, only that with the least image matters, and only if that can
  // be reduced. Returns the element that it is a multiple of.
  std::optional<uint32_t> ElementFor(const Word* signature, Context& context);
  // What is left after reducing by multiples of smaller signature.
  Polynomial Remainder(const Polynomial& generator, const Word* signature, Context& context);
  Polynomial Remainder(uint32_t element, const Word* signature, Context& context);
  // Appends the signatures that are needed for the element's pairs with earlier ones. Several
  // readers can share that, by taking one of so many `parts` each.
  void AppendPairs(uint32_t element, uint32_t part, uint32_t parts, std::vector<Word>& signatures,
                   Context& context);
  // For a new element, only those of its own degree: where a leading monomial divides its own.
  void AppendLevelPairs(const Word* lead, const Word* signature, std::vector<Word>& signatures,
                        Context& context);

 private:
  struct Less {
    bool operator()(const Word* a, const Word* b) const { return packing->Compare(a, b) < 0; }
    const Packing* packing;
  };

  bool Allows(const Word* m, uint32_t by) override;
  const Polynomial* StartingWith(const Word* m) override;
  void Scale(const Word* multiple, const Word* divisor, const Word* m, std::vector<Word>& product);
  Exponent CofactorDegree(const Word* m, uint32_t number);
  void Settle();
  bool IsInKernel(const Word* signature);
  int CompareSides(const Word* lead, uint32_t number);
  void AppendLargerSide(const Word* lead, uint32_t other, std::vector<Word>& signatures,
                        Context& context);

  const SignedBasis& basis_;
  const Packing& packing_;
  const DivisorIndex& leads_;
  Reducer reducer_;
  std::map<const Word*, const Polynomial*, Less> noted_;  // By their leading monomials.
  const Word* signature_ = nullptr;                       // The one in hand.

  std::array<uint32_t, 8> recent_ = {};  // The last divisors that IsInKernel found.

  // Scratch space.
  std::vector<Word> factor_;
  std::vector<Word> own_;
  std::vector<Word> other_;
  std::vector<Word> variables_;
};

}  // namespace lasker
