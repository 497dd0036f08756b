#include "groebner/f4/exact.h"

#include <algorithm>
#include <atomic>

#include "groebner/f4/skeleton.h"

namespace lasker {
namespace {

using Elements = std::vector<const Polynomial*>;

// Rows that share one dense row and its memory. Set by bench/modular Katsura.
constexpr size_t kRowsInTask = 8;

// A dense row of integers. It is scaled whenever a pivot does not divide its entry, by as little
// as possible, so it only ever carries the common denominator of the multipliers.
class DenseRow {
 public:
  DenseRow(const std::vector<const f4::Row*>& pivots, const Elements& elements)
      : pivots_(pivots), elements_(elements), entries_(pivots.size()) {}

  // Leaves the dense row zero again if it returns true.
  bool Vanishes(const f4::Row& row, Context& context) {
    const Polynomial& f = *elements_[row.element];
    for (size_t i = 0; i < f.size(); ++i) entries_[row.columns[i]] = f.numerator(i);
    for (size_t column = row.columns[0]; column < entries_.size(); ++column) {
      if (entries_[column].is_zero()) continue;
      if (pivots_[column] == nullptr) return false;
      Cancel(*pivots_[column], context);
    }
    context.Spend(entries_.size() / 16);
    return true;
  }

 private:
  void Cancel(const f4::Row& pivot, Context& context) {
    const Polynomial& g = *elements_[pivot.element];
    Integer factor = std::exchange(entries_[pivot.columns[0]], 0);
    if (g.size() == 1) return;
    if (const Integer& lead = g.numerator(0); !lead.is_one()) {
      const Integer common = Gcd(factor, lead);
      factor.DivideExactly(common);
      if (common != lead) Scale(pivot.columns[0], ExactQuotient(lead, common), context);
    }
    for (size_t i = 1; i < g.size(); ++i) {
      entries_[pivot.columns[i]].SubtractProduct(factor, g.numerator(i));
    }
    context.Spend(g.size() * (1 + factor.limbs() * g.numerator(1).limbs() / 12));
  }

  void Scale(size_t from, const Integer& factor, Context& context) {
    size_t limbs = 0;
    for (size_t column = from; column < entries_.size(); ++column) {
      if (entries_[column].is_zero()) continue;
      limbs += entries_[column].limbs() + 12;
      entries_[column] *= factor;
    }
    context.Spend(limbs * factor.limbs() / 12);
  }

  const std::vector<const f4::Row*>& pivots_;
  const Elements& elements_;
  std::vector<Integer> entries_;
};

bool RowsVanish(const f4::Matrix& matrix, const std::vector<f4::Row>& more_reducers,
                const Elements& elements, Context& context) {
  std::vector<const f4::Row*> pivots(matrix.column_count);
  for (const std::vector<f4::Row>* list : {&matrix.reducers, &more_reducers}) {
    for (const f4::Row& row : *list) pivots[row.columns[0]] = &row;
  }
  std::atomic<bool> all = true;
  const size_t tasks = (matrix.rows.size() + kRowsInTask - 1) / kRowsInTask;
  context.ParallelFor(tasks, [&](size_t task, Context& inner) {
    DenseRow dense(pivots, elements);
    for (size_t i = task; i < matrix.rows.size(); i += tasks) {
      if (dense.Vanishes(matrix.rows[i], inner)) continue;
      all = false;
      return;
    }
  });
  return all;
}

bool AllMatricesVanish(const BasisRequest& request, f4::Skeleton::Known known, Context& context) {
  const Elements elements = f4::Inputs(request);
  return f4::WithPackingFor(request, [&](const Packing& packing) {
    f4::Skeleton skeleton(request, known, packing, context);
    while (skeleton.NextDegree()) {
      if (!RowsVanish(skeleton.NextMatrix(), {}, elements, context)) return false;
    }
    return true;
  });
}

}  // namespace

bool IsBasisContaining(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                       Context& context) {
  return AllMatricesVanish({.ring = ring, .generators = members, .known = basis},
                           f4::Skeleton::Known::kFormsPairs, context);
}

bool AreMembers(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                Context& context) {
  return AllMatricesVanish({.ring = ring, .generators = members, .known = basis},
                           f4::Skeleton::Known::kIsBasis, context);
}

bool f4::ResultsSpanRows(const Step& step, const Elements& elements, Context& context) {
  return RowsVanish(step.matrix, step.results, elements, context);
}

}  // namespace lasker
