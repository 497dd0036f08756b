#include "groebner/signatures/signatures.h"

#include <algorithm>

namespace lasker {
namespace {

// A part has runs of so many neighbours, which IsInKernel finds the same divisors for.
constexpr uint32_t kRunInPart = 64;

}  // namespace

SignedBasis::SignedBasis(const Ring& ring, const Packing& packing, const Polynomials& known,
                         Context& context)
    : packing_(packing),
      mask_of_(packing),
      leads_(packing),
      signatures_(packing),
      elements_(ring, packing, leads_),
      places_(known.size(), kUnsigned) {
  elements_.BorrowAll(known, leads_, context);
}

void SignedBasis::Add(std::span<std::unique_ptr<const Polynomial>> elements,
                      std::span<const Word* const> signatures, Context& context) {
  const uint32_t first = size();
  const uint32_t first_place = signatures_.size();
  for (const Word* signature : signatures) {
    places_.push_back(signature == nullptr ? kUnsigned : numbers_.size());
    if (signature != nullptr) numbers_.push_back(places_.size() - 1);
  }
  const auto signature_at = [&](size_t i) { return signatures[numbers_[first_place + i] - first]; };
  signatures_.Fill(numbers_.size() - first_place, signature_at, context);
  elements_.AdoptAll(elements, leads_, context);
}

SignatureWorker::SignatureWorker(const SignedBasis& basis, const SignatureRules& rules)
    : basis_(basis),
      rules_(rules),
      packing_(basis.packing_),
      leads_(basis.leads_),
      reducer_(Reducer::Beside(basis.elements_)),
      noted_(Less{&packing_}) {
  for (std::vector<Word>* m : {&popped_, &factor_, &own_, &other_, &variables_})
    m->resize(packing_.words());
  reducer_.set_filter(this);
}

void SignatureWorker::Advance(Strand& strand, Exponent stage, const std::function<bool()>& goes_on,
                              const std::function<Polynomial()>& recall, Context& context) {
  do {
    const std::optional<Start> start = NextStart(strand, stage, context);
    strand.has_ended_stage = !start;
    if (!start) break;
    auto element =
        std::make_unique<const Polynomial>(recall ? recall() : Remainder(*start, context));
    const Polynomial& g = *element;
    const bool is_in_kernel = rules_.stack.IsLower(g);
    strand.found.push_back({std::move(element), is_in_kernel});
    strand.signatures.insert(strand.signatures.end(), popped_.begin(), popped_.end());
    // A throw from here would race the end of a budget on another thread.
    const size_t max_bits = rules_.graph.max_coefficient_bits;
    strand.has_swollen = max_bits != 0 && g.CoefficientBits() > max_bits;
    // Without stages, its pairs of any degree may be next.
    if (strand.has_swollen || !rules_.has_stages) break;
    noted_.emplace(g.monomial(0), &g);
    if (!is_in_kernel) PushLevelPairs(g.monomial(0), strand, stage, context);
  } while (goes_on());
  noted_.clear();
}

// Takes signatures until one needs an element. Nothing, at the end of the stage.
std::optional<SignatureWorker::Start> SignatureWorker::NextStart(Strand& strand, Exponent stage,
                                                                 Context& context) {
  signature_ = popped_.data();
  while (strand.stage() == stage) {
    if (const std::optional<size_t> generator = strand.Pop(popped_.data())) return Start{generator};
    if (!strand.found.empty() &&
        packing_.Equal(signature_, &strand.signatures.end()[-packing_.words()]))
      continue;
    if (const std::optional<uint32_t> element = ElementToMultiply(context))
      return Start{.element = *element};
  }
  return std::nullopt;
}

// The two criteria. A multiple of a leading monomial of the kernel needs no element. Of the
// multiples with any other signature only that with the least image matters, and only if that can
// be reduced.
std::optional<uint32_t> SignatureWorker::ElementToMultiply(Context& context) {
  const Word* const signature = signature_;
  context.Spend(20 + leads_.size() / 64);
  if (leads_.HasDivisor(signature)) return std::nullopt;
  std::optional<uint32_t> best;
  basis_.signatures_.AnyDivisor(signature, 0, [&](uint32_t place) {
    const uint32_t number = basis_.numbers_[place];
    Scale(signature, basis_.signatures_.monomial(place), leads_.monomial(number), other_);
    if (!best || packing_.Compare(other_.data(), own_.data()) <= 0) {
      best = number;
      own_.swap(other_);
    }
    return false;
  });
  LASKER_ASSERT(best);
  const auto reduces = [&](uint32_t by) { return Allows(own_.data(), by); };
  return noted_.contains(own_.data()) || leads_.AnyDivisor(own_.data(), 0, reduces) ? best
                                                                                    : std::nullopt;
}

// The reducer asks Allows and StartingWith, and so uses only multiples of smaller signature.
Polynomial SignatureWorker::Remainder(const Start& start, Context& context) {
  if (start.generator) {
    reducer_.Load(rules_.graph.generators[*start.generator]);
  } else {
    Scale(signature_, basis_.signatures_.monomial(basis_.places_[start.element]),
          leads_.monomial(start.element), own_);
    reducer_.LoadMultiple(start.element, own_.data());
  }
  return reducer_.Remainder(Reducer::Extent::kAllTerms, true, context);
}

// (multiple / divisor) * m.
void SignatureWorker::Scale(const Word* multiple, const Word* divisor, const Word* m,
                            std::vector<Word>& product) {
  packing_.Divide(multiple, divisor, product.data());
  if (!packing_.Multiply(product.data(), m, product.data())) throw PackingOverflow();
}

bool SignatureWorker::Allows(const Word* m, uint32_t by) {
  const uint32_t place = basis_.places_[by];
  if (place == SignedBasis::kUnsigned) return true;
  Scale(m, leads_.monomial(by), basis_.signatures_.monomial(place), other_);
  return packing_.Compare(other_.data(), signature_) < 0;
}

const Polynomial* SignatureWorker::StartingWith(const Word* m) {
  const auto found = noted_.find(m);
  return found == noted_.end() ? nullptr : found->second;
}

// A variable settles the element if the product has the signature of an element of the kernel, or
// can be reduced. Then no multiple of that product is needed on either side of a pair.
void SignatureWorker::AppendPairs(uint32_t element, uint32_t part, uint32_t parts,
                                  std::vector<Word>& signatures, Context& context) {
  const Word* const lead = leads_.monomial(element);
  signature_ = basis_.signatures_.monomial(basis_.places_[element]);
  if (part == 0) context.Spend(30 + element / 16);
  std::ranges::fill(variables_, 0);
  const DivisibilityMask& mask_of = basis_.mask_of_;
  const Word* const all = packing_.exponent_masks();
  leads_.AnyNearlyWithin(mask_of.InFields(signature_, all), packing_.component(signature_), {},
                         [&](uint32_t number) {
                           if (CofactorDegree(signature_, number) == 1) Settle();
                           return false;
                         });
  const int component = packing_.component(lead);
  leads_.AnyNearlyWithin(
      mask_of.InFields(lead, all), component, {0, element}, [&](uint32_t number) {
        if (CofactorDegree(lead, number) == 1 && CompareSides(lead, number) > 0) {
          if (part == 0) signatures.insert(signatures.end(), own_.begin(), own_.end());
          Settle();
        }
        return false;
      });
  const Word bound = mask_of.InFields(lead, variables_.data());
  leads_.AnyWithin(bound, component, {0, element}, [&](uint32_t number) {
    if ((parts == 1 || number / kRunInPart % parts == part) && CofactorDegree(lead, number) >= 0)
      AppendLargerSide(lead, number, signatures, context);
    return false;
  });
}

// The pairs of a new element within its own stage: where a leading monomial divides its own. They
// have its multidegree, and so its strand.
void SignatureWorker::PushLevelPairs(const Word* lead, Strand& strand, Exponent stage,
                                     Context& context) {
  context.Spend(10 + leads_.size() / 128);
  leads_.AnyDivisor(lead, 0, [&](uint32_t number) {
    AppendLargerSide(lead, number, level_pairs_, context);
    return false;
  });
  strand.Take(level_pairs_, stage);
}

// Of the pair, unless the kernel has it.
void SignatureWorker::AppendLargerSide(const Word* lead, uint32_t other,
                                       std::vector<Word>& signatures, Context& context) {
  const int order = CompareSides(lead, other);
  if (order == 0) return;
  context.Spend(5 + leads_.size() / 256);
  const std::vector<Word>& larger = order > 0 ? own_ : other_;
  if (!IsInKernel(larger.data())) signatures.insert(signatures.end(), larger.begin(), larger.end());
}

// Whether a leading monomial divides it. Signatures that follow each other mostly have the same.
bool SignatureWorker::IsInKernel(const Word* signature) {
  const int component = packing_.component(signature);
  for (const uint32_t number : recent_) {
    const Word* const lead = leads_.monomial(number);
    if (packing_.Divides(lead, signature) && packing_.component(lead) == component) return true;
  }
  return leads_.AnyDivisor(signature, 0, [&](uint32_t number) {
    std::shift_right(recent_.begin(), recent_.end(), 1);
    recent_.front() = number;
    return true;
  });
}

// Puts into `factor_` the exponents that make m a multiple of a leading monomial, and returns
// their sum; or -1 if a settled variable is among them.
Exponent SignatureWorker::CofactorDegree(const Word* m, uint32_t number) {
  const Word* const other = leads_.monomial(number);
  Word settled = 0;
  for (int w = 0; w < packing_.words(); ++w) {
    factor_[w] = packing_.Excess(other[w], m[w]) & packing_.exponent_masks()[w];
    settled |= factor_[w] & variables_[w];
  }
  return settled != 0 ? -1 : packing_.TotalDegree(factor_.data());
}

void SignatureWorker::Settle() {
  for (int w = 0; w < packing_.words(); ++w)
    variables_[w] |= (factor_[w] << (packing_.bits() - 1)) - factor_[w];
}

// Puts the signatures of the two sides of a pair into `own_` and `other_`, and compares them.
int SignatureWorker::CompareSides(const Word* lead, uint32_t number) {
  if (!packing_.Lcm(lead, leads_.monomial(number), other_.data())) throw PackingOverflow();
  Scale(other_.data(), lead, signature_, own_);
  const uint32_t place = basis_.places_[number];
  if (place == SignedBasis::kUnsigned) return 1;
  Scale(other_.data(), leads_.monomial(number), basis_.signatures_.monomial(place), other_);
  return packing_.Compare(own_.data(), other_.data());
}

}  // namespace lasker
