// The kernel of a map between quotients, by signatures (Gao, Volny and Wang 2016).
//
// Signatures are taken in ascending order, and an image is reduced only by multiples of smaller
// signature. So an image that becomes zero leaves the next element of the kernel's basis, and every
// other signature whose image would vanish is a multiple of such a one, and is passed over.
// rounds.cc calls Advance and AppendPairs in turn, until no signature is left.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "groebner/core/reducer.h"
#include "groebner/core/stack.h"
#include "groebner/request.h"
#include "groebner/signatures/strands.h"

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

 private:
  friend class SignatureWorker;

  static constexpr uint32_t kUnsigned = UINT32_MAX;

  const Packing& packing_;
  DivisibilityMask mask_of_;
  DivisorIndex leads_;
  DivisorIndex signatures_;
  Reducer elements_;
  std::vector<uint32_t> places_;   // For each lead, the number of its signature.
  std::vector<uint32_t> numbers_;  // And back.
};

// What stays the same throughout a run.
struct SignatureRules {
  const Stack& stack;
  const BasisRequest& graph;  // Its generators come by ascending signature.
  bool has_stages;            // See StrandChoice.
};

// Reads a basis, while nothing is added to it. Each thread needs one of its own.
class SignatureWorker final : Reducer::Filter {
 public:
  SignatureWorker(const SignedBasis& basis, const SignatureRules& rules);

  // Finds the elements for the strand's next signatures in that stage, as long as `goes_on()`. If
  // `recall` is set it gives each of them, and nothing is reduced.
  void Advance(Strand& strand, Exponent stage, const std::function<bool()>& goes_on,
               const std::function<Polynomial()>& recall, Context& context);

  // Appends the signatures that are needed for the element's pairs with earlier ones. Several
  // workers can share that, by taking one of so many `parts` each.
  void AppendPairs(uint32_t element, uint32_t part, uint32_t parts, std::vector<Word>& signatures,
                   Context& context);

 private:
  struct Less {
    bool operator()(const Word* a, const Word* b) const { return packing->Compare(a, b) < 0; }
    const Packing* packing;
  };

  // What is to be reduced for a signature: a generator, or else a multiple of an element.
  struct Start {
    std::optional<size_t> generator;
    uint32_t element = 0;
  };

  std::optional<Start> NextStart(Strand& strand, Exponent stage, Context& context);
  std::optional<uint32_t> ElementToMultiply(Context& context);
  Polynomial Remainder(const Start& start, Context& context);
  void PushLevelPairs(const Word* lead, Strand& strand, Exponent stage, Context& context);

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
  const SignatureRules& rules_;
  const Packing& packing_;
  const DivisorIndex& leads_;
  Reducer reducer_;
  // The strand's new elements, by their leading monomials. They have the degree of the signatures
  // to come, and smaller signatures, so each can reduce nothing but its own leading monomial.
  std::map<const Word*, const Polynomial*, Less> noted_;
  const Word* signature_ = nullptr;  // The one in hand.

  std::array<uint32_t, 8> recent_ = {};  // The last divisors that IsInKernel found.

  // Scratch space.
  std::vector<Word> popped_;
  std::vector<Word> level_pairs_;
  std::vector<Word> factor_;
  std::vector<Word> own_;
  std::vector<Word> other_;
  std::vector<Word> variables_;
};

}  // namespace lasker
