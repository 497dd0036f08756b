// The Hasse diagram of the primes, for Graphviz. Arrows lead up, to larger primes.
#include <algorithm>
#include <numeric>

#include "io/write/phrases.h"
#include "io/write/writers.h"
#include "rings/operations.h"

namespace lasker::writing {
namespace {

std::string Label(size_t number, const Record& row, const Object& prime, const SpelledRing& ring,
                  Context& context) {
  constexpr size_t kLongest = 40;
  std::string generators = Join(ElementTexts(prime, ring, context), ", ");
  if (generators.empty()) generators = "0";
  if (generators.size() > kLongest) generators.erase(kLongest).append(3, '.');
  return 'P' + std::to_string(number) + " = (" + generators + ")\\n" + ScalarTexts(row);
}

// What the order among the primes needs.
class Prime {
 public:
  Prime(const rings::Algebra& algebra, const Polynomials& basis, Context& context)
      : algebra_(algebra), basis_{algebra.ring(), basis} {
    if (algebra.is_plain()) plain_ = Ideal::FromBasis(algebra.ring(), basis);
    dimension_ = plain_ ? plain_->dimension()
                        : rings::LeadingSeries(algebra, basis_, context).size().dimension;
  }

  int dimension() const { return dimension_; }

  bool Contains(const Prime& other, Context& context) const {
    const Polynomials& elements = other.basis_.elements;
    if (plain_) return plain_->Contains(elements, context);
    const std::vector<rings::Fraction> whole(elements.begin(), elements.end());
    return std::ranges::all_of(rings::NormalForms(algebra_, basis_, whole, context),
                               [](const rings::Fraction& f) { return f.numerator.is_zero(); });
  }

 private:
  rings::Algebra algebra_;
  Generators basis_;
  std::optional<Ideal> plain_;
  int dimension_;
};

// For each prime, those directly inside it.
std::vector<std::vector<size_t>> Covers(const std::vector<Prime>& primes, Context& context) {
  std::vector<size_t> by_size(primes.size());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::stable_sort(by_size.begin(), by_size.end(), [&](size_t a, size_t b) {
    return primes[a].dimension() > primes[b].dimension();
  });
  std::vector<std::vector<size_t>> covers(primes.size());
  std::vector<std::vector<bool>> inside(primes.size(), std::vector<bool>(primes.size()));
  for (size_t position = 0; position < by_size.size(); ++position) {
    const size_t outer = by_size[position];
    // Going from large primes to small, whatever lies inside one that was found is not direct.
    for (size_t earlier = position; earlier-- > 0;) {
      const size_t inner = by_size[earlier];
      if (inside[outer][inner] || primes[inner].dimension() == primes[outer].dimension() ||
          !primes[outer].Contains(primes[inner], context)) {
        continue;
      }
      covers[outer].push_back(inner);
      inside[outer][inner] = true;
      for (size_t k = 0; k < primes.size(); ++k) {
        if (inside[inner][k]) inside[outer][k] = true;
      }
    }
    std::sort(covers[outer].begin(), covers[outer].end());
  }
  return covers;
}

}  // namespace

std::string WriteDot(const Result& result, Context& context) {
  constexpr const char* kNoPrimes = "only a list of primes can be drawn as a graph";
  if (!result.table) throw InputError(kNoPrimes);
  std::string out = "digraph primes {\n  rankdir = BT;\n  node [shape = box];\n";
  const SpelledRing ring(result);
  if (const std::vector<std::string> warnings = Warnings(result, ring, context); !warnings.empty())
    out += "  label = \"" + Join(warnings, "\\n") + "\";\n";
  std::vector<Prime> primes;
  for (const Record& row : result.table->rows) {
    const Field* const field = FindField(row, "prime");
    if (field == nullptr) throw InputError(kNoPrimes);
    const auto& prime = std::get<Object>(field->value);
    primes.emplace_back(ring.algebra(), prime.elements, context);
    out += "  P" + std::to_string(primes.size()) + " [label = \"" +
           Label(primes.size(), row, prime, ring, context) + "\"];\n";
  }
  const std::vector<std::vector<size_t>> covers = Covers(primes, context);
  for (size_t outer = 0; outer < covers.size(); ++outer) {
    for (const size_t inner : covers[outer]) {
      out += "  P" + std::to_string(inner + 1) + " -> P" + std::to_string(outer + 1) + ";\n";
    }
  }
  return out + "}\n";
}

}  // namespace lasker::writing
