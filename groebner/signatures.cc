#include "groebner/signatures.h"

#include <algorithm>
#include <numeric>

#include "base/saved/saved.h"
#include "groebner/basis.h"
#include "groebner/normal_form.h"
#include "groebner/reducer.h"
#include "groebner/stack.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

// Monomials, handed back from the smallest up and once each.
class AscendingQueue {
 public:
  explicit AscendingQueue(const Packing& packing) : packing_(packing) {}

  bool empty() const { return heap_.empty(); }
  const Word* smallest() const { return &words_[heap_.front()]; }

  void Push(const Word* m) {
    if (unused_.empty()) {
      unused_.push_back(words_.size());
      words_.resize(words_.size() + packing_.words());
    }
    std::copy_n(m, packing_.words(), &words_[heap_.emplace_back(unused_.back())]);
    unused_.pop_back();
    std::push_heap(heap_.begin(), heap_.end(), Greater{this});
  }

  void Pop(Word* m) {
    std::copy_n(smallest(), packing_.words(), m);
    while (!empty() && packing_.Equal(smallest(), m)) {
      std::pop_heap(heap_.begin(), heap_.end(), Greater{this});
      unused_.push_back(heap_.back());
      heap_.pop_back();
    }
  }

 private:
  struct Greater {
    const AscendingQueue* queue;
    bool operator()(size_t a, size_t b) const {
      return queue->packing_.Compare(&queue->words_[a], &queue->words_[b]) > 0;
    }
  };

  const Packing& packing_;
  std::vector<Word> words_;
  std::vector<size_t> heap_;
  std::vector<size_t> unused_;
};

// An element of the graph is an image over its source, whose leading monomial is its signature.
// Signatures are taken in ascending order, and an image is reduced only by multiples of smaller
// signature. So an image that becomes zero leaves the next element of the kernel's basis.
class SignatureRun : Reducer::Filter {
 public:
  SignatureRun(const Stack& stack, const Packing& packing, const BasisRequest& graph,
               Context& context)
      : stack_(stack),
        packing_(packing),
        max_bits_(graph.max_coefficient_bits),
        context_(context),
        mask_of_(packing),
        leads_(packing),
        signatures_(packing),
        reducer_(stack.ring(), packing, leads_),
        queue_(packing),
        places_(graph.known.size(), kUnsigned),
        journal_([&] { return HashBytes("signatures", KeyOf(graph) + packing.bits()); }, context) {
    for (std::vector<Word>* m : {&signature_, &factor_, &own_, &other_, &variables_})
      m->resize(packing.words());
    for (const Polynomial& g : graph.known) leads_.Add(reducer_.Borrow(g).monomial(0));
    reducer_.set_filter(this);
    context.Spend(100 + 4 * graph.known.size());
  }

  // The graph's generators come by ascending signature.
  Polynomials Run(const Polynomials& generators, const Polynomials& sources) {
    for (size_t i = 0; i < generators.size(); ++i) {
      const std::vector<Word> next = sources[i].LeadingMonomial().MonomialsIn(packing_);
      while (!queue_.empty() && packing_.Compare(queue_.smallest(), next.data()) < 0) TakeNext();
      signature_ = next;
      reducer_.Load(generators[i]);
      AddRemainder();
    }
    while (!queue_.empty()) TakeNext();
    return std::move(kernel_);
  }

 private:
  // For the elements of the target and of the kernel, which may reduce anything.
  static constexpr uint32_t kUnsigned = UINT32_MAX;

  // (multiple / divisor) * m.
  void Scale(const Word* multiple, const Word* divisor, const Word* m, std::vector<Word>& product) {
    packing_.Divide(multiple, divisor, product.data());
    if (!packing_.Multiply(product.data(), m, product.data())) throw PackingOverflow();
  }

  bool Allows(const Word* m, uint32_t by) override {
    if (places_[by] == kUnsigned) return true;
    Scale(m, leads_.monomial(by), signatures_.monomial(places_[by]), other_);
    return packing_.Compare(other_.data(), signature_.data()) < 0;
  }

  // Of the multiples with the next signature, only that with the least image matters, and only if
  // that can be reduced.
  void TakeNext() {
    queue_.Pop(signature_.data());
    context_.Spend(20 + leads_.size() / 64);
    if (leads_.HasDivisor(signature_.data())) return;
    std::optional<uint32_t> best;
    signatures_.AnyDivisor(signature_.data(), 0, [&](uint32_t place) {
      Scale(signature_.data(), signatures_.monomial(place), leads_.monomial(numbers_[place]),
            other_);
      if (!best || packing_.Compare(other_.data(), own_.data()) <= 0) {
        best = place;
        own_.swap(other_);
      }
      return false;
    });
    if (!leads_.AnyDivisor(own_.data(), 0, [&](uint32_t by) { return Allows(own_.data(), by); }))
      return;
    reducer_.LoadMultiple(numbers_[best.value()], own_.data());
    AddRemainder();
  }

  void AddRemainder() {
    std::optional<Polynomial> remainder;
    journal_.Step(
        std::accumulate(signature_.begin(), signature_.end(), Word{0}, HashCombine),
        [&] { remainder = reducer_.Remainder(Reducer::Extent::kAllTerms, true, context_); },
        [&](ByteWriter& writer) { WritePacked(writer, *remainder); },
        [&](ByteReader& reader) { remainder = ReadPacked(reader, stack_.ring()); });
    const Polynomial& g = reducer_.Adopt(std::move(*remainder));
    if (max_bits_ != 0 && g.CoefficientBits() > max_bits_) throw CoefficientSwell();
    if (stack_.IsLower(g)) {
      kernel_.push_back(stack_.FromLower(g));
      places_.push_back(kUnsigned);
    } else {
      QueuePairs(g.monomial(0));
      places_.push_back(signatures_.size());
      numbers_.push_back(leads_.size());
      signatures_.Add(signature_.data());
    }
    leads_.Add(g.monomial(0));
  }

  // A variable settles the new element if the product has the signature of an element of the
  // kernel, or can be reduced. Then no multiple of that product is needed on either side of a pair.
  void QueuePairs(const Word* lead) {
    context_.Spend(30 + leads_.size() / 16);
    std::ranges::fill(variables_, 0);
    const Word* const all = packing_.exponent_masks();
    leads_.AnyNearlyWithin(mask_of_.InFields(signature_.data(), all),
                           packing_.component(signature_.data()), [&](uint32_t number) {
                             if (CofactorDegree(signature_.data(), number) == 1) Settle();
                             return false;
                           });
    const int component = packing_.component(lead);
    leads_.AnyNearlyWithin(mask_of_.InFields(lead, all), component, [&](uint32_t number) {
      if (CofactorDegree(lead, number) == 1 && CompareSides(lead, number) > 0) {
        queue_.Push(own_.data());
        Settle();
      }
      return false;
    });
    leads_.AnyWithin(
        mask_of_.InFields(lead, variables_.data()), component, 0, [&](uint32_t number) {
          const int order = CofactorDegree(lead, number) < 0 ? 0 : CompareSides(lead, number);
          if (order != 0) QueueUnlessInKernel(order);
          return false;
        });
  }

  void QueueUnlessInKernel(int order) {
    context_.Spend(5 + leads_.size() / 256);
    const Word* const larger = order > 0 ? own_.data() : other_.data();
    if (!leads_.HasDivisor(larger)) queue_.Push(larger);
  }

  // Puts into `factor_` the exponents that make m a multiple of a leading monomial, and returns
  // their sum; or -1 if a settled variable is among them.
  Exponent CofactorDegree(const Word* m, uint32_t number) {
    const Word* const other = leads_.monomial(number);
    Word settled = 0;
    for (int w = 0; w < packing_.words(); ++w) {
      factor_[w] = packing_.Excess(other[w], m[w]) & packing_.exponent_masks()[w];
      settled |= factor_[w] & variables_[w];
    }
    return settled != 0 ? -1 : packing_.TotalDegree(factor_.data());
  }

  void Settle() {
    for (int w = 0; w < packing_.words(); ++w)
      variables_[w] |= (factor_[w] << (packing_.bits() - 1)) - factor_[w];
  }

  // Puts the signatures of the two sides of a pair into `own_` and `other_`, and compares them.
  int CompareSides(const Word* lead, uint32_t number) {
    if (!packing_.Lcm(lead, leads_.monomial(number), other_.data())) throw PackingOverflow();
    Scale(other_.data(), lead, signature_.data(), own_);
    if (places_[number] == kUnsigned) return 1;
    Scale(other_.data(), leads_.monomial(number), signatures_.monomial(places_[number]), other_);
    return packing_.Compare(own_.data(), other_.data());
  }

  const Stack& stack_;
  const Packing& packing_;
  size_t max_bits_;
  Context& context_;
  DivisibilityMask mask_of_;
  DivisorIndex leads_;
  DivisorIndex signatures_;
  Reducer reducer_;
  AscendingQueue queue_;
  std::vector<uint32_t> places_;   // For each lead, the number of its signature.
  std::vector<uint32_t> numbers_;  // And back.
  Polynomials kernel_;
  std::vector<Word> signature_;  // The one in hand.
  Journal journal_;

  // Scratch space.
  std::vector<Word> factor_;
  std::vector<Word> own_;
  std::vector<Word> other_;
  std::vector<Word> variables_;
};

}  // namespace

Polynomials KernelBySignatures(const Polynomials& sources, const BasisView& base,
                               const Polynomials& images, const BasisView& target, Context& context,
                               size_t max_bits) {
  context.Count("kernels by signatures");
  const Stack stack(base.ring, target.rank, base.rank);
  BasisRequest graph = {.ring = stack.ring(), .max_coefficient_bits = max_bits};
  Polynomials& known = graph.known;
  known.reserve(target.basis.size() + base.basis.size());
  for (const Polynomial& g : target.basis) known.push_back(stack.Upper(g));
  for (const Polynomial& g : base.basis) known.push_back(stack.Lower(g));
  Polynomials lowered;
  for (size_t i = 0; i < sources.size(); ++i)
    graph.generators.push_back(stack.Upper(images[i]) +
                               lowered.emplace_back(stack.Lower(sources[i])));
  const auto compute = [&] {
    const int bits = std::max(PackingBits(known), PackingBits(graph.generators));
    Polynomials kernel = WithWideningPacking(stack.ring(), bits, [&](const Packing& packing) {
      return SignatureRun(stack, packing, graph, context).Run(graph.generators, lowered);
    });
    if (kernel.empty()) return base.basis;
    kernel.insert(kernel.end(), base.basis.begin(), base.basis.end());
    return ReduceBasis(std::move(kernel), context);
  };
  return Remember(
      [&] { return HashCombine(HashCombine(KeyOf(graph), KeyOf(base.ring)), target.rank); },
      compute, [](ByteWriter& writer, const Polynomials& kernel) { WritePacked(writer, kernel); },
      [&](ByteReader& reader) { return ReadPackedList(reader, base.ring); }, context);
}

}  // namespace lasker
