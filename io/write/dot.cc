// The Hasse diagram of the primes, for Graphviz. Arrows lead up, to larger primes.
#include <algorithm>
#include <numeric>

#include "io/write/phrases.h"
#include "io/write/writers.h"
#include "rings/operations.h"

namespace lasker::writing {
namespace {

constexpr const char* kNoPrimes = "only a list of primes can be drawn as a graph";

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
std::vector<std::vector<size_t>> Covers(const std::vector<Prime>& primes,
                                        const std::vector<bool>& is_minimal, Context& context) {
  std::vector<size_t> by_size(primes.size());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::stable_sort(by_size.begin(), by_size.end(), [&](size_t a, size_t b) {
    return primes[a].dimension() > primes[b].dimension();
  });
  std::vector<std::vector<size_t>> covers(primes.size());
  std::vector<std::vector<bool>> inside(primes.size());  // Empty for a prime known to be minimal.
  for (size_t position = 0; position < by_size.size(); ++position) {
    const size_t outer = by_size[position];
    if (is_minimal[outer]) continue;
    inside[outer].resize(primes.size());
    // Going from large primes to small, whatever lies inside one that was found is not direct.
    for (size_t earlier = position; earlier-- > 0;) {
      const size_t inner = by_size[earlier];
      if (inside[outer][inner] || primes[inner].dimension() == primes[outer].dimension() ||
          !primes[outer].Contains(primes[inner], context)) {
        continue;
      }
      covers[outer].push_back(inner);
      inside[outer][inner] = true;
      for (size_t k = 0; k < inside[inner].size(); ++k) {
        if (inside[inner][k]) inside[outer][k] = true;
      }
    }
    std::sort(covers[outer].begin(), covers[outer].end());
  }
  return covers;
}

const Object& PrimeOf(const Record& row) {
  const Field* const field = FindField(row, "prime");
  if (field == nullptr) throw InputError(kNoPrimes);
  return std::get<Object>(field->value);
}

std::string Arrows(const Rows& rows, const rings::Algebra& algebra, Context& context) {
  std::vector<bool> is_minimal;
  for (size_t i = 0; i < rows.size(); ++i) {
    const Field* const level = FindField(rows[i], "level");
    is_minimal.push_back(level != nullptr && std::get<Integer>(level->value).is_one());
  }
  if (std::ranges::count(is_minimal, false) == 0) return "";
  std::vector<Prime> primes;
  for (size_t i = 0; i < rows.size(); ++i)
    primes.emplace_back(algebra, PrimeOf(rows[i]).elements, context);
  const std::vector<std::vector<size_t>> covers = Covers(primes, is_minimal, context);
  std::string lines;
  for (size_t outer = 0; outer < covers.size(); ++outer) {
    for (const size_t inner : covers[outer]) {
      lines += "  P" + std::to_string(inner + 1) + " -> P" + std::to_string(outer + 1) + ";\n";
    }
  }
  return lines;
}

}  // namespace

std::string WriteDot(const Result& result, Context& context) {
  if (!result.table) throw InputError(kNoPrimes);
  const Rows& rows = result.table->rows;
  std::string out = "digraph primes {\n  rankdir = BT;\n  node [shape = box];\n";
  const SpelledRing ring(result);
  std::vector<std::string> title = Warnings(result, ring, context);
  // Like the levels, the inclusions can take longer than a run that must stop has left.
  if (!result.complete) title.emplace_back("Inclusions are not drawn.");
  if (std::string scalars = ScalarTexts(result.fields); !scalars.empty())
    title.push_back(std::move(scalars));
  if (!title.empty()) out += "  label = \"" + Join(title, "\\n") + "\";\n";
  for (size_t i = 0; i < rows.size(); ++i) {
    const Record& row = rows[i];
    out += "  P" + std::to_string(i + 1) + " [label = \"" +
           Label(i + 1, row, PrimeOf(row), ring, context) + "\"];\n";
  }
  if (result.complete) out += Arrows(rows, ring.algebra(), context);
  out += "}\n";
  return out;
}

}  // namespace lasker::writing
