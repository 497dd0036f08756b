#include "decomp/methods/syci/stored.h"

#include "base/tasks.h"
#include "poly/serialize.h"

namespace lasker {

std::vector<Submodule> StoredSubmodules(
    const char* kind, uint64_t key, const Ring& ring, size_t count,
    const std::function<std::vector<Submodule>(size_t, Context&)>& task, Context& context) {
  const auto write = [](ByteWriter& writer, const std::vector<Submodule>& list) {
    for (const Submodule& u : list) {
      writer.Number(u.rank());
      Write(writer, u.basis());
    }
  };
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
           kind, [&] { return key; }, count, task, write, read, context))
    all.insert(all.end(), list.begin(), list.end());
  return all;
}

}  // namespace lasker
