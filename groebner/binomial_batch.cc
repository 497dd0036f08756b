#include "groebner/binomial_batch.h"

#include "base/chunks.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

constexpr size_t kPairsPerChunk = 16;

}  // namespace

std::vector<SugaredRemainder> ReduceBatch(const std::vector<PairSet::Pair>& batch,
                                          const PairSet& pairs, const Reducer& basis,
                                          Journal& journal, Context& context) {
  const auto reduce = [&](size_t begin, size_t end, Context& inner) {
    Reducer reducer = Reducer::Beside(basis);
    std::vector<SugaredRemainder> remainders;
    for (size_t i = begin; i < end; ++i) {
      const PairSet::Pair& pair = batch[i];
      if (pairs.HasChain(pair)) continue;
      Polynomial g =
          reducer.BinomialRemainder(pair.older, pair.newer, pairs.lcm(pair), pair.sugar, inner);
      if (!g.is_zero()) remainders.push_back({std::move(g), reducer.sugar()});
    }
    return remainders;
  };
  std::vector<SugaredRemainder> remainders;
  const auto take = [&] {
    remainders = Chunks(batch.size(), batch.size() / kPairsPerChunk).Collect(context, reduce);
  };
  const auto write = [&](ByteWriter& writer) {
    writer.Number(remainders.size());
    for (const auto& [g, sugar] : remainders) {
      WritePacked(writer, g);
      writer.Number(sugar);
    }
  };
  const auto read = [&](ByteReader& reader) {
    for (uint64_t count = reader.Number(); count > 0; --count) {
      remainders.push_back(
          {ReadPacked(reader, basis.divisor(0).ring()), static_cast<Exponent>(reader.Number())});
    }
  };
  uint64_t name = 0;
  for (const PairSet::Pair& pair : batch) name = HashCombine(name, NameOf(pair));
  journal.Step(name, take, write, read);
  return remainders;
}

}  // namespace lasker
