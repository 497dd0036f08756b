// The reductions of Buchberger's algorithm as steps of a journal: one at a time, or many short ones
// at once on threads.
#pragma once

#include <vector>

#include "base/saved/saved.h"
#include "groebner/core/reducer.h"
#include "poly/serialize.h"

namespace lasker {

struct SugaredRemainder {
  Polynomial polynomial;
  Exponent sugar = 0;
};

// For a journal.
inline uint64_t NameOf(const PairSet::Pair& pair) {
  return uint64_t{pair.newer} * pair.newer + pair.older;
}

// What `reduce()` returns, or what a checkpoint has of it. The reducer gets its sugar.
template <typename Reduce>
Polynomial SavedRemainder(uint64_t name, Reducer& reducer, Journal& journal, const Reduce& reduce) {
  std::optional<Polynomial> remainder;
  const auto write = [&](ByteWriter& writer) {
    WritePacked(writer, *remainder);
    writer.Number(reducer.sugar());
  };
  const auto read = [&](ByteReader& reader) {
    remainder = ReadPacked(reader, reducer.ring());
    reducer.set_sugar(static_cast<Exponent>(reader.Number()));
  };
  journal.Step(
      name, [&] { remainder.emplace(reduce()); }, write, read);
  return std::move(*remainder);
}

// The remainders by the basis as it stands, in order, without those that are zero and the pairs
// that have a chain. They are one step of the journal.
std::vector<SugaredRemainder> ReduceBatch(const std::vector<PairSet::Pair>& batch,
                                          const PairSet& pairs, bool are_binomials,
                                          const Reducer& basis, Journal& journal, Context& context);
// The same for the generators with these numbers, which have one degree.
std::vector<SugaredRemainder> ReduceBatch(const std::vector<size_t>& batch,
                                          const Polynomials& generators, Exponent degree,
                                          const Reducer& basis, Journal& journal, Context& context);

}  // namespace lasker
