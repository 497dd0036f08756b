#include "groebner/basis.h"

#include "groebner/buchberger.h"
#include "groebner/f4/f4.h"
#include "groebner/shape.h"

namespace lasker {
namespace {

// Buchberger gets this much work, and more for each term of the input, before F4 takes over. Set
// by bench/f4 Engines.
constexpr uint64_t kBuchbergerWork = 5000;
constexpr uint64_t kBuchbergerWorkPerTerm = 20;

}  // namespace

Polynomials GroebnerBasis(const BasisRequest& request, Context& context) {
  if (request.ring.characteristic() == 0 ||
      (AreBinomials(request.generators) && AreBinomials(request.known))) {
    return Buchberger(request, context);
  }
  const size_t terms = TermCount(request.generators) + TermCount(request.known);
  const uint64_t work = kBuchbergerWork + kBuchbergerWorkPerTerm * terms;
  auto basis = context.WithBudget(work, [&] { return Buchberger(request, context); });
  if (!basis && request.hilbert_series) basis = BuchbergerWhileScattered(request, work, context);
  return basis ? std::move(*basis) : F4(request, context);
}

}  // namespace lasker
