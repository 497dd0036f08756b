#include "tests/decomp/support.h"

#include <algorithm>

#include "ideal/operations.h"

namespace lasker {

Submodule Span(const Ring& ring, std::string_view text, int rank) {
  Context context;
  return {{ring, ParseList(ring, text), rank}, context};
}

std::vector<Ideal> Spans(const Ring& ring, std::string_view text) {
  std::vector<Ideal> ideals;
  for (size_t begin = 0; begin < text.size();) {
    const size_t end = std::min(text.find('|', begin), text.size());
    ideals.push_back(Span(ring, text.substr(begin, end - begin)));
    begin = end + 1;
  }
  return ideals;
}

std::vector<Submodule> Sorted(std::vector<Submodule> submodules) {
  std::ranges::sort(submodules, {}, [](const Submodule& u) { return Hash(u.basis()); });
  return submodules;
}

Generators RandomProducts(uint64_t characteristic, int rank, Random& random) {
  const Ring ring = MakeRing(characteristic, "xyz");
  Polynomials factors = ParseList(ring, "x, y");
  while (factors.size() < 4) {
    const Polynomial f = RandomPolynomial(ring, 2, 2, random, 2);
    if (!f.is_constant()) factors.push_back(f);
  }
  Generators products = {ring, {}, rank};
  for (int64_t count = random.Between(2, 3) + rank - 1; count > 0; --count) {
    Polynomial f = RandomPolynomial(ring, 2, 1, random, 2, rank);
    for (int k = rank; k < 3; ++k) f = f * factors[random.Below(factors.size())];
    products.elements.push_back(f);
  }
  return products;
}

Ideal WithRandomPoints(Ideal ideal, int count, int64_t bound, Random& random) {
  const Ring ring = ideal.ring();
  Context context;
  for (; count > 0; --count) {
    Generators point = {ring, {}};
    for (int v = 0; v < ring.variable_count(); ++v) {
      point.elements.push_back(Polynomial::Variable(ring, v) -
                               Polynomial(ring, random.Between(-bound, bound)));
    }
    ideal = Intersect(ideal, Ideal(point, context), context);
  }
  return ideal;
}

std::vector<std::string> MemoryBackend::Run(const TaskBatch& batch, Context& context) {
  const auto [entry, is_new] = stored_.try_emplace({batch.kind, batch.key});
  if (is_new) {
    ++computed_;
    Context aside = context;
    entry->second = aside.ParallelMap(batch.count, batch.run);
  }
  return entry->second;
}

bool MemoryBackend::Has(std::string_view kind) const {
  return std::ranges::any_of(stored_, [&](const auto& entry) { return entry.first.first == kind; });
}

void PrintTo(const Submodule& u, std::ostream* out) {
  *out << "(";
  for (const Polynomial& g : u.basis()) {
    *out << (&g == u.basis().data() ? "" : ", ")
         << (u.rank() == 1 ? g.ToString() : g.ToVectorString(u.rank()));
  }
  *out << ")";
}

}  // namespace lasker
