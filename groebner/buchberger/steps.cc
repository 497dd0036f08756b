#include "groebner/buchberger/steps.h"

#include <numeric>

#include "base/chunks.h"
#include "groebner/tuning.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

// `remainder_of(index, reducer, context)` gives each.
template <typename RemainderOf>
std::vector<SugaredRemainder> Remainders(size_t count, uint64_t name,
                                         const RemainderOf& remainder_of, const Reducer& basis,
                                         Journal& journal, Context& context) {
  const auto reduce = [&](size_t begin, size_t end, Context& inner) {
    Reducer reducer = Reducer::Beside(basis);
    std::vector<SugaredRemainder> remainders;
    for (size_t i = begin; i < end; ++i) {
      Polynomial g = remainder_of(i, reducer, inner);
      if (!g.is_zero()) remainders.push_back({std::move(g), reducer.sugar()});
    }
    return remainders;
  };
  std::vector<SugaredRemainder> remainders;
  const auto take = [&] {
    remainders = Chunks(count, count / tuning::kHeavyPerChunk).Collect(context, reduce);
  };
  const auto write = [&](ByteWriter& writer) {
    writer.Number(remainders.size());
    for (const auto& [g, sugar] : remainders) {
      WritePacked(writer, g);
      writer.Number(sugar);
    }
  };
  const auto read = [&](ByteReader& reader) {
    for (uint64_t left = reader.Number(); left > 0; --left) {
      remainders.push_back(
          {ReadPacked(reader, basis.ring()), static_cast<Exponent>(reader.Number())});
    }
  };
  journal.Step(name, take, write, read);
  return remainders;
}

}  // namespace

std::vector<SugaredRemainder> ReduceBatch(const std::vector<PairSet::Pair>& batch,
                                          const PairSet& pairs, bool are_binomials,
                                          const Reducer& basis, Journal& journal,
                                          Context& context) {
  const auto remainder_of = [&](size_t i, Reducer& reducer, Context& inner) {
    const PairSet::Pair& pair = batch[i];
    if (pairs.HasChain(pair)) return Polynomial(basis.ring());
    if (are_binomials)
      return reducer.BinomialRemainder(pair.older, pair.newer, pair.lcm, pair.sugar, inner);
    reducer.LoadPair(pair.older, pair.newer, pair.lcm, pair.sugar);
    return reducer.Remainder(Reducer::Extent::kAllTerms, true, inner);
  };
  uint64_t name = 0;
  for (const PairSet::Pair& pair : batch) name = HashCombine(name, NameOf(pair));
  return Remainders(batch.size(), name, remainder_of, basis, journal, context);
}

std::vector<SugaredRemainder> ReduceBatch(const std::vector<size_t>& batch,
                                          const Polynomials& generators, Exponent degree,
                                          const Reducer& basis, Journal& journal,
                                          Context& context) {
  const auto remainder_of = [&](size_t i, Reducer& reducer, Context& inner) {
    reducer.Load(generators[batch[i]], degree);
    return reducer.Remainder(Reducer::Extent::kAllTerms, true, inner);
  };
  const uint64_t name = std::accumulate(batch.begin(), batch.end(), uint64_t{1}, HashCombine);
  return Remainders(batch.size(), name, remainder_of, basis, journal, context);
}

}  // namespace lasker
