#include "ideal/submodule.h"

#include <algorithm>
#include <atomic>
#include <mutex>

#include "groebner/core/normal_form.h"
#include "groebner/operations.h"
#include "ideal/basis.h"

namespace lasker {
namespace {

Polynomials BasisOf(const Generators& generators, Context& context) {
  if (!generators.ring.order().is_global()) {
    throw InputError("this needs a global order, and " + generators.ring.order().ToString() +
                     " is not one");
  }
  for (const Polynomial& f : generators.elements) {
    if (f.ring() != generators.ring) throw InputError("a generator belongs to another ring");
    if (f.Rank() > generators.rank)
      throw InputError("the generator " + f.ToString() + " is longer than the rank");
  }
  return ComputeBasis({.ring = generators.ring, .generators = generators.elements}, context);
}

}  // namespace

struct Submodule::Data {
  Data(Ring own_ring, Polynomials own_basis, int own_rank, bool plain = true)
      : ring(std::move(own_ring)), basis(std::move(own_basis)), rank(own_rank), is_plain(plain) {}

  void Keep(HilbertSeries own_series) const {
    series = std::move(own_series);
    size = series.size();
    is_measured = true;
  }

  Ring ring;
  Polynomials basis;
  int rank;
  bool is_plain;
  // Every leading term is a variable. Such primes come by the thousand, and need no series.
  bool is_linear = is_plain && rank == 1 && std::ranges::all_of(basis, [](const Polynomial& g) {
                     return g.term_degree(0) == 1;
                   });
  mutable std::once_flag measured;
  mutable std::atomic<bool> is_measured = false;
  mutable HilbertSeries series;
  mutable HilbertSeries::Size size = {};
};

Submodule::Submodule(const Generators& generators, Context& context)
    : Submodule(FromBasis(generators.ring, BasisOf(generators, context), generators.rank)) {}

Submodule::Submodule(std::shared_ptr<const Data> data)
    : elements(data->basis), data_(std::move(data)) {}

Submodule Submodule::OverAlgebra(Generators basis) {
  return Submodule(
      std::make_shared<const Data>(basis.ring, std::move(basis.elements), basis.rank, false));
}

Submodule Submodule::In(const Ring& ring) const {
  return FromBasis(ring, lasker::In(plain_basis(), ring), rank());
}

Submodule Submodule::FromBasis(Ring ring, Polynomials basis, int rank) {
  return Submodule(std::make_shared<const Data>(std::move(ring), std::move(basis), rank));
}

Submodule Submodule::Unit(const Ring& ring, int rank) {
  return FromBasis(ring, UnitVectors(ring, rank), rank);
}

const Ring& Submodule::ring() const { return data_->ring; }
int Submodule::rank() const { return data_->rank; }
const Polynomials& Submodule::basis() const { return data_->basis; }

const Polynomials& Submodule::plain_basis() const {
  if (data_->is_plain) return data_->basis;
  throw InputError("this is a result over an algebra; give its generators() and the algebra");
}

bool Submodule::is_unit() const {
  return static_cast<int>(basis().size()) == rank() &&
         std::all_of(basis().begin(), basis().end(),
                     [](const Polynomial& g) { return g.term_degree(0) == 0; });
}

// No work is charged, so that no caller's depends on who asked first.
const HilbertSeries& Submodule::hilbert_series() const {
  std::call_once(data_->measured, [this] {
    Context context;
    data_->Keep(UnchargedHilbertSeries({ring(), plain_basis(), rank()}, context));
  });
  return data_->series;
}

// A thread that waits for a loop runs other tasks, which may ask too. So it must not hold the flag.
const HilbertSeries& Submodule::hilbert_series(Context& context) const {
  if (data_->is_measured) return data_->series;
  HilbertSeries series = UnchargedHilbertSeries({ring(), plain_basis(), rank()}, context);
  std::call_once(data_->measured, [&] { data_->Keep(std::move(series)); });
  return data_->series;
}

int Submodule::dimension() const {
  if (data_->is_linear) return ring().variable_count() - static_cast<int>(basis().size());
  hilbert_series();
  return data_->size.dimension;
}

Integer Submodule::degree() const {
  if (data_->is_linear) return 1;
  hilbert_series();
  return data_->size.degree;
}

Polynomial Submodule::NormalForm(const Polynomial& f, Context& context) const {
  return lasker::NormalForm(f, plain_basis(), context);
}

Polynomials Submodule::NormalForms(const Polynomials& polynomials, Context& context) const {
  return lasker::NormalForms(polynomials, plain_basis(), context);
}

bool Submodule::Contains(const Polynomial& f, Context& context) const {
  return AllReduceToZero({f}, plain_basis(), context);
}

bool Submodule::Contains(const Polynomials& polynomials, Context& context) const {
  return AllReduceToZero(polynomials, plain_basis(), context);
}

}  // namespace lasker
