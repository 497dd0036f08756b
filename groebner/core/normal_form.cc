#include "groebner/core/normal_form.h"

#include <algorithm>
#include <atomic>
#include <span>

#include "base/sorting.h"
#include "groebner/core/reducer.h"
#include "groebner/core/shape.h"
#include "groebner/tuning.h"

namespace lasker {
namespace {

template <typename Use>
auto WithReducer(const Polynomials& polynomials, const Polynomials& basis, Context& context,
                 const Use& use) {
  const Ring& ring = polynomials.front().ring();
  return WithWideningPacking(ring, std::max(PackingBits(polynomials), PackingBits(basis)),
                             [&](const Packing& packing) {
                               DivisorIndex leads(packing);
                               Reducer reducer(ring, packing, leads);
                               reducer.BorrowAll(basis, leads, context);
                               return use(reducer);
                             });
}

// Most lists are one or two that are in order already.
void SortByLeads(Polynomials& basis, Context& context) {
  const auto less = [](const Polynomial& a, const Polynomial& b) {
    const int order = CompareLeading(a, b);
    return order != 0 ? order < 0 : a.size() < b.size();
  };
  const auto follows = [&](const Polynomial& g) {
    return &g == basis.data() || !less(g, (&g)[-1]);
  };
  if (basis.size() >= tuning::kLongBasis && AllInChunks(basis, context, follows)) return;
  const auto middle = std::is_sorted_until(basis.begin(), basis.end(), less);
  if (!std::is_sorted(middle, basis.end(), less))
    return SortInChunks(basis, tuning::kItemsPerChunk, context, less);
  std::inplace_merge(basis.begin(), middle, basis.end(), less);
}

enum class Standing : uint8_t { kReduced, kUnreduced, kRedundant };

// Against all `leads`, from its standing against those before `first`.
Standing StandingOf(const Polynomial& g, Standing before, const DivisorIndex& leads, uint32_t first,
                    const Packing& packing) {
  const auto has_divisor = [&](const Word* m) {
    return leads.AnyDivisor(m, first, [](uint32_t) { return true; });
  };
  const bool packed_alike = g.packing().bits() == packing.bits();
  if (before == Standing::kRedundant ||
      has_divisor(packed_alike ? g.monomial(0) : g.LeadingMonomial().MonomialsIn(packing).data()))
    return Standing::kRedundant;
  bool is_reduced =
      before == Standing::kReduced && packed_alike && g.numerator(0) == g.denominator();
  for (size_t i = 1; i < g.size() && is_reduced; ++i) is_reduced = !has_divisor(g.monomial(i));
  return is_reduced ? Standing::kReduced : Standing::kUnreduced;
}

std::vector<Standing> StandingsOf(std::span<const Polynomial> batch, const DivisorIndex& leads,
                                  const Packing& packing, Context& context) {
  std::vector<Standing> standings(batch.size(), Standing::kReduced);
  if (leads.size() == 0) return standings;
  const Chunks chunks(batch.size(), batch.size() / tuning::kElementsPerChunk);
  chunks.ForEach(context, [&](size_t chunk, Context&) {
    for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
      standings[i] = StandingOf(batch[i], standings[i], leads, 0, packing);
  });
  return standings;
}

// Short elements divide nearly as well before they are reduced, so none need wait for another.
Polynomials ReduceAtOnce(Polynomials basis, Context& context) {
  const Chunks chunks(basis.size(), basis.size() / tuning::kElementsPerChunk);
  std::vector<std::unique_ptr<Polynomial>> changes(basis.size());
  std::vector<char> is_redundant(basis.size());
  const Ring ring = basis.front().ring();
  WithWideningPacking(ring, PackingBits(basis), [&](const Packing& packing) {
    DivisorIndex leads(packing);
    Reducer shared(ring, packing, leads);
    shared.BorrowAll(basis, leads, context);
    chunks.ForEach(context, [&](size_t chunk, Context& inner) {
      Reducer reducer = Reducer::Beside(shared);
      for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i) {
        const Polynomial& g = shared.divisor(i);
        inner.Spend(5 + 3 * g.size());
        size_t term = 0;
        while (term < g.size() && !leads.HasDivisor(g.monomial(term), i)) ++term;
        if (term == 0) {
          is_redundant[i] = 1;
        } else if (term < g.size()) {
          reducer.Load(g);
          changes[i] =
              std::make_unique<Polynomial>(reducer.Remainder(Reducer::Extent::kTail, true, inner));
        }
      }
    });
  });
  return Chunks(basis.size(), basis.size() / tuning::kItemsPerChunk)
      .Collect(context, [&](size_t begin, size_t end, Context&) {
        Polynomials kept;
        kept.reserve(end - begin);
        for (size_t i = begin; i < end; ++i) {
          Polynomial g = std::move(basis[i]);
          const std::unique_ptr<Polynomial> change = std::move(changes[i]);
          if (is_redundant[i] == 0) kept.push_back(std::move(change ? *change : g));
        }
        return kept;
      });
}

// A minimal leading term of the larger submodule that belongs to the smaller is minimal there too.
Polynomials NewAmong(std::span<const Polynomial> elements, const Polynomials& smaller) {
  if (elements.empty()) return {};
  Polynomials fresh;
  auto old = std::ranges::partition_point(
      smaller, [&](const Polynomial& g) { return CompareLeading(g, elements.front()) < 0; });
  for (const Polynomial& g : elements) {
    while (old != smaller.end() && CompareLeading(*old, g) < 0) ++old;
    if (old == smaller.end() || CompareLeading(*old, g) != 0) fresh.push_back(g);
  }
  return fresh;
}

}  // namespace

Polynomials NormalForms(const Polynomials& polynomials, const Polynomials& basis,
                        Context& context) {
  if (polynomials.empty() || basis.empty()) return polynomials;
  const Chunks chunks(polynomials.size(), TermCount(polynomials) / tuning::kItemsPerChunk);
  return WithReducer(polynomials, basis, context, [&](Reducer& shared) {
    const auto reduce = [&](Reducer& reducer, size_t begin, size_t end, Context& inner) {
      Polynomials remainders;
      remainders.reserve(end - begin);
      for (size_t i = begin; i < end; ++i) {
        reducer.Load(polynomials[i]);
        remainders.push_back(reducer.Remainder(Reducer::Extent::kAllTerms, false, inner));
      }
      return remainders;
    };
    if (chunks.size() == 1) return reduce(shared, 0, polynomials.size(), context);
    return chunks.Collect(context, [&](size_t begin, size_t end, Context& inner) {
      Reducer own = Reducer::Beside(shared);
      return reduce(own, begin, end, inner);
    });
  });
}

Polynomial NormalForm(const Polynomial& f, const Polynomials& basis, Context& context) {
  return std::move(NormalForms({f}, basis, context).front());
}

bool AllReduceToZero(const Polynomials& polynomials, const Polynomials& basis, Context& context) {
  if (polynomials.empty()) return true;
  const auto all_vanish = [&](Reducer& reducer, size_t begin, size_t end, Context& inner) {
    return std::all_of(
        polynomials.data() + begin, polynomials.data() + end, [&](const Polynomial& f) {
          reducer.Load(f);
          return reducer.Remainder(Reducer::Extent::kTillStuck, false, inner).is_zero();
        });
  };
  return WithReducer(polynomials, basis, context, [&](Reducer& shared) {
    size_t done = std::min(polynomials.size(), tuning::kFirstWave);
    std::atomic<bool> holds = all_vanish(shared, 0, done, context);
    // A failure mostly comes early, so threads take the rest in growing waves.
    while (holds && done < polynomials.size()) {
      const size_t wave = std::min(polynomials.size() - done, 3 * done);
      const Chunks chunks(wave, wave / tuning::kElementsPerChunk);
      chunks.ForEach(context, [&](size_t chunk, Context& inner) {
        Reducer own = Reducer::Beside(shared);
        if (!all_vanish(own, done + chunks.begin(chunk), done + chunks.end(chunk), inner))
          holds = false;
      });
      done += wave;
    }
    return holds.load();
  });
}

Polynomials ReduceBasis(Polynomials basis, Context& context) {
  std::erase_if(basis, [](const Polynomial& g) { return g.is_zero(); });
  if (basis.empty()) return basis;
  SortByLeads(basis, context);
  const auto is_monic = [](const Polynomial& g) { return g.numerator(0) == g.denominator(); };
  if (basis.size() >= tuning::kLongBasis && Shape(basis).is_sparse() &&
      AllInChunks(basis, context, is_monic))
    return ReduceAtOnce(std::move(basis), context);
  const Ring ring = basis.front().ring();
  // Only smaller elements can reduce an element, and those are already finished.
  return WithWideningPacking(ring, PackingBits(basis), [&](const Packing& packing) {
    DivisorIndex leads(packing);
    Reducer reducer(ring, packing, leads);
    Polynomials reduced;
    reduced.reserve(basis.size());
    for (size_t start = 0; start < basis.size(); start += tuning::kLongBasis) {
      const std::span<const Polynomial> batch(&basis[start],
                                              std::min(tuning::kLongBasis, basis.size() - start));
      // Threads compare a batch with the earlier ones, which leaves little to do in order.
      const std::vector<Standing> standings = StandingsOf(batch, leads, packing, context);
      const uint32_t first = leads.size();
      for (size_t i = 0; i < batch.size(); ++i) {
        const Polynomial& g = batch[i];
        const Standing standing = StandingOf(g, standings[i], leads, first, packing);
        if (standing == Standing::kRedundant) continue;
        context.Spend(5 + 3 * g.size());
        if (standing != Standing::kReduced) reducer.Load(g);
        reduced.push_back(standing == Standing::kReduced
                              ? g
                              : reducer.Remainder(Reducer::Extent::kTail, true, context));
        leads.Add(reducer.Borrow(reduced.back()).monomial(0));
      }
    }
    return reduced;
  });
}

Polynomials NewElements(const Polynomials& larger, const Polynomials& smaller) {
  return NewAmong(larger, smaller);
}

Polynomials NewElements(const Polynomials& larger, const Polynomials& smaller, Context& context) {
  const auto find = [&](size_t begin, size_t end, Context&) {
    return NewAmong(std::span(larger).subspan(begin, end - begin), smaller);
  };
  return Chunks(larger.size(), larger.size() / tuning::kItemsPerChunk).Collect(context, find);
}

}  // namespace lasker
