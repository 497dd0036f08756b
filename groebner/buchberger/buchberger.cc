#include "groebner/buchberger/buchberger.h"

#include <algorithm>

#include "base/saved/saved.h"
#include "base/sorting.h"
#include "groebner/basis.h"
#include "groebner/buchberger/crowding.h"
#include "groebner/buchberger/steps.h"
#include "groebner/core/multidegree.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/pairs.h"
#include "groebner/core/reducer.h"
#include "groebner/core/shape.h"
#include "groebner/hilbert/driver.h"
#include "groebner/tuning.h"
#include "poly/serialize.h"
#include "poly/transform.h"

namespace lasker {
namespace {

class BuchbergerRun {
 public:
  BuchbergerRun(const BasisRequest& request, const Packing& packing, Context& context,
                Crowding* crowding = nullptr)
      : request_(request),
        packing_(packing),
        context_(context),
        crowding_(crowding),
        binomial_(AreBinomials(request.generators) && AreBinomials(request.known)),
        pairs_(packing, request.weights,
               binomial_ && request.ring.order().refines_degree() ? PairSet::Sorting::kByDegree
                                                                  : PairSet::Sorting::kByLcm),
        reducer_(request.ring, packing, pairs_.leads(), &pairs_),
        driver_(HilbertDriver::For(request, packing)),
        journal_([&] { return HashBytes("Buchberger", KeyOf(request) + packing.bits()); },
                 context) {
    for (const Polynomial& g : request.known) {
      const Polynomial& packed = reducer_.Borrow(g);
      PairSet::Traits traits = TraitsOf(packed, 0);
      traits.is_scalar = request.known_is_scalar;
      pairs_.AddKnown(packed.monomial(0), traits, &g == &request.known.back());
      rank_ = std::max(rank_, traits.one_component ? g.component(0) + 1 : g.Rank());
    }
    for (const Polynomial& f : request.generators) {
      if (f.is_zero()) continue;
      waiting_.emplace_back(DegreeOf(f), &f);
      rank_ = std::max(rank_, f.Rank());
    }
    SortInChunks(waiting_, tuning::kItemsPerChunk, context, [](const auto& a, const auto& b) {
      return a.first != b.first ? a.first > b.first : CompareLeading(*a.second, *b.second) > 0;
    });
    context.Spend(100 + 4 * request.known.size());
  }

  Polynomials Run() {
    Exponent generator_degree = -1;
    while (driven_degree_ < 0 || !driver_->is_complete()) {
      // Generators of one degree enter together, so that threads can share the forming of their
      // pairs.
      const bool is_alike = !waiting_.empty() && waiting_.back().first == generator_degree;
      const PairSet::Pair* pair = is_alike ? nullptr : pairs_.Peek(context_);
      const bool generator_next =
          !waiting_.empty() && (pair == nullptr || waiting_.back().first <= pair->sugar);
      if (!generator_next && pair == nullptr) break;
      const Exponent sugar = generator_next ? waiting_.back().first : pair->sugar;
      generator_degree = generator_next && binomial_ ? sugar : -1;
      pairs_.ReportProgress(sugar, context_);
      if (!(generator_next ? TakeGenerators() : TakePairs()))
        Enter(generator_next ? ReduceGenerator() : ReducePair(), sugar);
      if (answer_) return std::move(*answer_);
    }
    pairs_.FormPairs(context_);
    Polynomials basis = ReducedBasis();
    reducer_.Clear(context_);
    pairs_.Clear(context_);
    return basis;
  }

 private:
  // Takes the reducer's last remainder into the basis, unless it ends the run.
  void Enter(Polynomial remainder, Exponent degree) {
    if (remainder.is_zero()) return;
    if (request_.stop && request_.stop(remainder)) {
      answer_ = {std::move(remainder)};
      return;
    }
    if (request_.max_coefficient_bits != 0 &&
        remainder.CoefficientBits() > request_.max_coefficient_bits)
      throw CoefficientSwell();
    if (remainder.is_constant() && rank_ == 1) {
      answer_ = Wanted(remainder) ? Polynomials{remainder} : Polynomials{};
      return;
    }
    if (degree == driven_degree_) --missing_;
    const PairSet::Traits traits = TraitsOf(remainder, reducer_.sugar());
    terms_ += remainder.size();
    pairs_.Enter(reducer_.Adopt(std::move(remainder)).monomial(0), traits);
  }

  bool is_sparse() const { return Shape(pairs_.leads().size(), terms_).is_sparse(); }

  // Threads reduce many short pairs by the basis as it stands. Most vanish, and few of the
  // others can be reduced by each other.
  bool TakePairs() {
    const size_t size = pairs_.leads().size();
    const bool is_watched = !binomial_ && (driver_ || crowding_ != nullptr);
    if (size < tuning::kManyElements || !is_sparse() || is_watched) return false;
    const std::vector<PairSet::Pair> batch =
        pairs_.PopMany(tuning::kFirstWave, std::max(tuning::kLargestBatch, size / 2));
    if (batch.empty()) return false;
    EnterBatch(ReduceBatch(batch, pairs_, binomial_, reducer_, journal_, context_),
               batch.front().sugar);
    return true;
  }

  // The same for many generators of one degree.
  bool TakeGenerators() {
    const Exponent degree = waiting_.back().first;
    if (!has_many_short_generators_ || !is_sparse() || waiting_.size() < tuning::kFirstWave ||
        waiting_.rbegin()[tuning::kFirstWave - 1].first != degree)
      return false;
    std::vector<size_t> batch;
    for (; batch.size() < tuning::kLargestBatch && !waiting_.empty() &&
           waiting_.back().first == degree;
         waiting_.pop_back())
      batch.push_back(waiting_.back().second - request_.generators.data());
    EnterBatch(ReduceBatch(batch, request_.generators, degree, reducer_, journal_, context_),
               degree);
    return true;
  }

  void EnterBatch(std::vector<SugaredRemainder> remainders, Exponent degree) {
    context_.Count("sparse batches");
    const uint32_t first = pairs_.leads().size();
    for (auto& [g, sugar] : remainders) {
      LASKER_ASSERT(g.packing().bits() == packing_.bits());
      bool is_reduced = true;
      for (size_t i = 0; i < g.size() && is_reduced; ++i)
        is_reduced =
            !pairs_.leads().AnyDivisor(g.monomial(i), first, [](uint32_t) { return true; });
      reducer_.set_sugar(sugar);
      if (!is_reduced) {
        reducer_.Load(g, sugar);
        g = reducer_.Remainder(Reducer::Extent::kAllTerms, true, context_);
      }
      Enter(WithoutUnits(std::move(g)), degree);
      if (answer_) break;
    }
  }

  bool Wanted(const Polynomial& g) const { return !request_.keep || request_.keep(g); }

  Exponent DegreeOf(const Polynomial& f) const {
    const SugarDegree degree(f.packing(), request_.weights);
    Exponent largest = 0;
    for (size_t i = 0; i < f.size(); ++i) largest = std::max(largest, degree(f.monomial(i)));
    return largest;
  }

  PairSet::Traits TraitsOf(const Polynomial& g, Exponent sugar) const {
    PairSet::Traits traits = {.sugar = sugar, .is_term = g.size() == 1, .one_component = true};
    for (size_t i = 0; i < g.size(); ++i) {
      traits.sugar = std::max(traits.sugar, pairs_.degree()(g.monomial(i)));
      traits.one_component = traits.one_component && g.component(i) == g.component(0);
    }
    // A term is homogeneous, however it was found.
    if (traits.is_term) traits.sugar = pairs_.degree()(g.monomial(0));
    return traits;
  }

  Polynomial ReduceGenerator() {
    const auto [sugar, generator] = waiting_.back();
    waiting_.pop_back();
    reducer_.Load(*generator, sugar);
    const auto reduce = [&] {
      return reducer_.Remainder(Reducer::Extent::kAllTerms, true, context_);
    };
    return WithoutUnits(
        SavedRemainder(generator - request_.generators.data(), reducer_, journal_, reduce));
  }

  Polynomial ReducePair() {
    const PairSet::Pair pair = pairs_.Pop();
    const Word* lcm = pair.lcm;
    const uint64_t name = NameOf(pair);
    if (binomial_) {
      return WithoutUnits(SavedRemainder(name, reducer_, journal_, [&] {
        return reducer_.BinomialRemainder(pair.older, pair.newer, lcm, pair.sugar, context_);
      }));
    }
    if (DegreeIsComplete(pair.sugar)) return Polynomial(request_.ring);
    const uint64_t before = context_.spent();
    Polynomial remainder = SavedRemainder(name, reducer_, journal_, [&] {
      reducer_.LoadPair(pair.older, pair.newer, lcm, pair.sugar);
      return reducer_.Remainder(Reducer::Extent::kAllTerms, true, context_);
    });
    if (crowding_ != nullptr) crowding_->Charge(packing_, lcm, context_.spent() - before);
    return WithoutUnits(std::move(remainder));
  }

  // Divides a remainder by the invertible variables. Its terms stay irreducible.
  Polynomial WithoutUnits(Polynomial f) {
    if (request_.invertible.empty() || f.is_zero()) return f;
    const std::vector<Exponent> content = MonomialContent(f);
    std::vector<Exponent> unit(content.size());
    Exponent degree = 0;
    for (const int v : request_.invertible) {
      unit[v] = content[v];
      degree += content[v] * (request_.weights.empty() ? 1 : request_.weights[v]);
    }
    if (degree == 0) return f;
    reducer_.Load(DivideByMonomial(f, unit), reducer_.sugar() - degree);
    return reducer_.Remainder(Reducer::Extent::kAllTerms, true, context_);
  }

  // Whether the Hilbert function shows that the remaining pairs of this degree reduce to zero.
  bool DegreeIsComplete(Exponent degree) {
    if (!driver_) return false;
    if (degree != driven_degree_) {
      driver_->CatchUp(pairs_.leads(), context_);
      missing_ = driver_->MissingIn(degree);
      driven_degree_ = degree;
    }
    return missing_ == 0;
  }

  Polynomials ReducedBasis() {
    std::vector<uint32_t> numbers;
    for (const uint32_t number : pairs_.minimal()) {
      if (Wanted(reducer_.divisor(number))) numbers.push_back(number);
    }
    const DivisorIndex& leads = pairs_.leads();
    SortInChunks(numbers, tuning::kItemsPerChunk, context_, [&](uint32_t a, uint32_t b) {
      return packing_.Compare(leads.monomial(a), leads.monomial(b)) < 0;
    });
    if (is_sparse() && numbers.size() >= tuning::kLongBasis) {
      const auto element = [&](uint32_t number, Context&) { return reducer_.divisor(number); };
      return ReduceBasis(MapInChunks(numbers, context_, element), context_);
    }
    // Finished elements make the best divisors: their tails need no further work.
    DivisorIndex finished(packing_);
    Reducer reducer(request_.ring, packing_, finished);
    Polynomials basis;
    basis.reserve(numbers.size());
    for (const uint32_t number : numbers) {
      const Polynomial& g = reducer_.divisor(number);
      bool reduced = true;
      for (size_t i = 1; i < g.size() && reduced; ++i)
        reduced = !finished.HasDivisor(g.monomial(i));
      if (!reduced) reducer.Load(g);
      basis.push_back(reduced ? g : reducer.Remainder(Reducer::Extent::kTail, true, context_));
      finished.Add(reducer.Borrow(basis.back()).monomial(0));
      context_.Spend(10 + 4 * g.size());
    }
    return basis;
  }

  const BasisRequest& request_;
  const Packing& packing_;
  Context& context_;
  Crowding* crowding_;
  bool binomial_;
  PairSet pairs_;
  Reducer reducer_;
  bool has_many_short_generators_ =
      request_.generators.size() >= tuning::kSomeElements && Shape(request_.generators).is_sparse();
  size_t terms_ = TermCount(request_.known);  // Of the basis.
  int rank_ = 1;
  std::vector<std::pair<Exponent, const Polynomial*>> waiting_;  // Generators, the next one last.

  std::optional<Polynomials> answer_;  // If the run is to end early.

  std::optional<HilbertDriver> driver_;
  Exponent driven_degree_ = -1;
  size_t missing_ = 0;  // The leading terms still to be found in that degree.
  Journal journal_;
};

}  // namespace

Polynomials Buchberger(const BasisRequest& request, Context& context) {
  LASKER_ASSERT(request.ring.order().is_global());
  context.Count("bases");
  const int bits = std::max(PackingBits(request.generators), PackingBits(request.known));
  return WithWideningPacking(request.ring, bits, [&](const Packing& packing) {
    return BuchbergerRun(request, packing, context).Run();
  });
}

std::optional<Polynomials> BuchbergerWhileScattered(const BasisRequest& request, uint64_t work,
                                                    Context& context) {
  MultidegreeHash hash(request.ring, std::max(RankOf(request.generators), RankOf(request.known)));
  hash.Restrict(request.generators, context);
  hash.Restrict(request.known, context);
  if (hash.gradings() < 2) return std::nullopt;
  context.Count("bases");
  const int bits = std::max(PackingBits(request.generators), PackingBits(request.known));
  try {
    return WithWideningPacking(request.ring, bits, [&](const Packing& packing) {
      Crowding crowding(
          hash, request.ring.characteristic() == 0 ? tuning::kCrowdOverQ : tuning::kCrowd, work);
      return BuchbergerRun(request, packing, context, &crowding).Run();
    });
  } catch (const Crowding::TooCrowded&) {
    return std::nullopt;
  }
}

}  // namespace lasker
