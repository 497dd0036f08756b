#include "groebner/basis.h"

#include <algorithm>
#include <mutex>

#include "base/race.h"
#include "base/saved/saved.h"
#include "groebner/buchberger/buchberger.h"
#include "groebner/core/shape.h"
#include "groebner/f4/f4.h"
#include "groebner/routes.h"
#include "groebner/tuning.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

// Goes up when an engine counts other work, since a saved result spends what it took.
constexpr uint64_t kRevision = 3;

Polynomials BySuitableEngine(const BasisRequest& request, Context& context) {
  const bool is_rational = request.ring.characteristic() == 0;
  const Shape shape(request.generators, request.known);
  const bool is_sparse = shape.is_long() ? !shape.is_heavy() : shape.is_sparse();
  if ((is_rational && (is_sparse || request.max_coefficient_bits == 0)) ||
      (AreBinomials(request.generators) && AreBinomials(request.known))) {
    return Buchberger(request, context);
  }
  uint64_t work = tuning::kBuchbergerWork + tuning::kBuchbergerWorkPerTerm * shape.terms();
  if (is_rational && !shape.is_heavy()) work = tuning::kQuickBasis + tuning::kLenience * work;
  auto basis =
      Try(routes::kBuchbergerFirst, work, context, [&] { return Buchberger(request, context); });
  if (!basis && request.hilbert_series) basis = BuchbergerWhileScattered(request, work, context);
  if (basis) return std::move(*basis);
  if (!is_rational) return F4(request, context);
  basis = Try(routes::kRationalF4, tuning::kMostRationalWork, context,
              [&] { return RationalF4(request, context); });
  if (!basis) throw CoefficientSwell();
  return std::move(*basis);
}

}  // namespace

Polynomials GroebnerBasis(const BasisRequest& request, Context& context) {
  const auto compute = [&](const BasisRequest& own) { return BySuitableEngine(own, context); };
  return RememberedBasis(request, 0, compute, context);
}

// `keep` has no hash. So its answers are saved too, and the basis serves whoever gives the same.
Polynomials RememberedBasis(const BasisRequest& request, uint64_t route,
                            const std::function<Polynomials(const BasisRequest&)>& compute,
                            Context& context) {
  TaskStore* const store = StoreOf(context);
  if (store == nullptr || request.stop) return compute(request);
  const Ring& ring = request.ring;
  Memo memo([&] { return HashCombine(KeyOf(request), 2 * route + (request.keep ? 1 : 0)); }, *store,
            context);
  Polynomials basis;
  const auto read = [&](ByteReader& reader) {
    if (request.keep && !(std::ranges::all_of(ReadPackedList(reader, ring), request.keep) &&
                          std::ranges::none_of(ReadPackedList(reader, ring), request.keep))) {
      return false;
    }
    basis = ReadPackedList(reader, ring);
    return true;
  };
  if (memo.Recall(read)) return basis;

  std::mutex mutex;
  Polynomials kept;
  Polynomials dropped;
  if (request.keep) {
    BasisRequest watched = request;
    watched.keep = [&](const Polynomial& g) {
      const bool is_kept = request.keep(g);
      const std::lock_guard lock(mutex);
      (is_kept ? kept : dropped)
          .push_back(Polynomial::Monomial(ring, g.exponents(0), g.component(0)));
      return is_kept;
    };
    basis = compute(watched);
  } else {
    basis = compute(request);
  }
  memo.Save([&](ByteWriter& writer) {
    if (request.keep) {
      WritePacked(writer, kept);
      WritePacked(writer, dropped);
    }
    WritePacked(writer, basis);
  });
  return basis;
}

uint64_t KeyOf(const BasisRequest& request) {
  ByteWriter writer;
  writer.Number(kRevision);
  WritePacked(writer, request.generators);
  WritePacked(writer, request.known);
  writer.Number(request.max_coefficient_bits);
  writer.Number(request.known_is_scalar ? 1 : 0);
  writer.Number(request.weights.size());
  for (const int64_t weight : request.weights) writer.Number(weight);
  writer.Number(request.invertible.size());
  for (const int v : request.invertible) writer.Number(v);
  if (request.hilbert_series) {
    writer.Number(request.hilbert_series->variable_count);
    for (const auto& [power, value] : request.hilbert_series->numerator) {
      writer.Number(power);
      Write(writer, value);
    }
  }
  if (request.reduces_into_image) writer.Number(1);
  return HashCombine(KeyOf(request.ring), HashOfRecord(writer.Take()));
}

}  // namespace lasker
