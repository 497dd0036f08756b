#include "groebner/normal_form.h"

#include <algorithm>

#include "groebner/reducer.h"

namespace lasker {
namespace {

template <typename Use>
auto WithReducer(const Polynomials& polynomials, const Polynomials& basis, const Use& use) {
  const Ring& ring = polynomials.front().ring();
  return WithWideningPacking(ring, std::max(PackingBits(polynomials), PackingBits(basis)),
                             [&](const Packing& packing) {
                               DivisorIndex leads(packing);
                               Reducer reducer(ring, packing, leads);
                               for (const Polynomial& g : basis)
                                 leads.Add(reducer.Borrow(g).monomial(0));
                               return use(reducer);
                             });
}

}  // namespace

Polynomials NormalForms(const Polynomials& polynomials, const Polynomials& basis,
                        Context& context) {
  if (polynomials.empty() || basis.empty()) return polynomials;
  return WithReducer(polynomials, basis, [&](Reducer& reducer) {
    Polynomials remainders;
    remainders.reserve(polynomials.size());
    for (const Polynomial& f : polynomials) {
      reducer.Load(f);
      remainders.push_back(reducer.Remainder(Reducer::Extent::kAllTerms, false, context));
    }
    return remainders;
  });
}

Polynomial NormalForm(const Polynomial& f, const Polynomials& basis, Context& context) {
  return std::move(NormalForms({f}, basis, context).front());
}

bool AllReduceToZero(const Polynomials& polynomials, const Polynomials& basis, Context& context) {
  if (polynomials.empty()) return true;
  return WithReducer(polynomials, basis, [&](Reducer& reducer) {
    return std::all_of(polynomials.begin(), polynomials.end(), [&](const Polynomial& f) {
      reducer.Load(f);
      return reducer.Remainder(Reducer::Extent::kTillStuck, false, context).is_zero();
    });
  });
}

Polynomials ReduceBasis(Polynomials basis, Context& context) {
  std::erase_if(basis, [](const Polynomial& g) { return g.is_zero(); });
  if (basis.empty()) return basis;
  std::sort(basis.begin(), basis.end(), [](const Polynomial& a, const Polynomial& b) {
    const int order = CompareLeading(a, b);
    return order != 0 ? order < 0 : a.size() < b.size();
  });
  const Ring ring = basis.front().ring();
  // Only smaller elements can reduce an element, and those are already finished.
  return WithWideningPacking(ring, PackingBits(basis), [&](const Packing& packing) {
    DivisorIndex leads(packing);
    Reducer reducer(ring, packing, leads);
    Polynomials reduced;
    reduced.reserve(basis.size());
    for (const Polynomial& g : basis) {
      const bool packed_alike = g.packing().bits() == packing.bits();
      if (leads.HasDivisor(packed_alike ? g.monomial(0)
                                        : g.LeadingMonomial().MonomialsIn(packing).data()))
        continue;
      bool is_reduced = packed_alike && g.numerator(0) == g.denominator();
      for (size_t i = 1; i < g.size() && is_reduced; ++i)
        is_reduced = !leads.HasDivisor(g.monomial(i));
      context.Spend(5 + 3 * g.size());
      if (!is_reduced) reducer.Load(g);
      reduced.push_back(is_reduced ? g : reducer.Remainder(Reducer::Extent::kTail, true, context));
      leads.Add(reducer.Borrow(reduced.back()).monomial(0));
    }
    return reduced;
  });
}

Polynomials NewElements(const Polynomials& larger, const Polynomials& smaller) {
  // A minimal leading term of the larger submodule that belongs to the smaller is minimal there
  // too.
  Polynomials fresh;
  auto old = smaller.begin();
  for (const Polynomial& g : larger) {
    while (old != smaller.end() && CompareLeading(*old, g) < 0) ++old;
    if (old == smaller.end() || CompareLeading(*old, g) != 0) fresh.push_back(g);
  }
  return fresh;
}

}  // namespace lasker
