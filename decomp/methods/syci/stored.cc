#include "decomp/methods/syci/stored.h"

#include "base/tasks.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

uint64_t KeyOf(const Level& level) {
  uint64_t key = HashCombine(Hash(level.u.basis()), Hash(level.known.basis()));
  for (const Ideal& prime : level.primes) key = HashCombine(key, Hash(prime.basis()));
  return key;
}

// The submodules that `count` tasks return, all in one list.
std::vector<Submodule> StoredSubmodules(
    const char* kind, const Level& level, size_t count,
    const std::function<std::vector<Submodule>(size_t, Context&)>& task, Context& context) {
  const auto write = [](ByteWriter& writer, const std::vector<Submodule>& list) {
    for (const Submodule& u : list) {
      writer.Number(u.rank());
      Write(writer, u.basis());
    }
  };
  const Ring& ring = level.u.ring();
  const auto read = [&](ByteReader& reader) {
    std::vector<Submodule> list;
    while (!reader.done()) {
      const auto rank = static_cast<int>(reader.Number());
      list.push_back(Submodule::FromBasis(ring, ReadPolynomials(reader, ring), rank));
    }
    return list;
  };
  std::vector<Submodule> all;
  for (const auto& list : RunTasks(
           kind, [&] { return KeyOf(level); }, count, task, write, read, context))
    all.insert(all.end(), list.begin(), list.end());
  return all;
}

}  // namespace

Submodule Stored(const char* kind, const Level& level,
                 const std::function<Submodule(Context&)>& task, Context& context) {
  return StoredList(
             kind, level, [&](Context& inner) { return std::vector{task(inner)}; }, context)
      .front();
}

std::vector<Submodule> StoredList(const char* kind, const Level& level,
                                  const std::function<std::vector<Submodule>(Context&)>& task,
                                  Context& context) {
  return StoredSubmodules(
      kind, level, 1, [&](size_t, Context& inner) { return task(inner); }, context);
}

std::vector<Submodule> StoredForEachPrime(const char* kind, const Level& level,
                                          const std::function<Submodule(size_t, Context&)>& task,
                                          Context& context) {
  const auto listed = [&](size_t i, Context& inner) { return std::vector{task(i, inner)}; };
  return StoredSubmodules(kind, level, level.primes.size(), listed, context);
}

}  // namespace lasker
