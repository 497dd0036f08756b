// Ideals and submodules of free modules, as values.
#pragma once

#include <memory>
#include <span>

#include "base/context.h"
#include "groebner/hilbert/series.h"
#include "poly/polynomial.h"

namespace lasker {

// Generators of a submodule of ring^rank; an ideal has rank 1. Nothing is computed yet.
struct Generators {
  Ring ring;
  Polynomials elements;
  int rank = 1;
};

// A submodule of ring^rank, with its reduced Groebner basis for the ring's order, which must be
// global. Immutable, cheap to copy and safe to share between threads.
class Submodule {
 public:
  // Computes the basis.
  Submodule(const Generators& generators, Context& context);
  // `basis` must be a reduced basis: monic, by ascending leading monomial.
  static Submodule FromBasis(Ring ring, Polynomials basis, int rank = 1);
  static Submodule Zero(const Ring& ring, int rank = 1) { return FromBasis(ring, {}, rank); }
  static Submodule Unit(const Ring& ring, int rank = 1);  // The whole free module.

  // A result over a rings::Algebra, which holds a basis as rings/operations.h defines it. It can be
  // read and compared. What would compute with it throws InputError; that header has those calls.
  static Submodule OverAlgebra(Generators basis);
  // The same basis in a ring where it is known to stay reduced, such as one modulo a prime.
  Submodule In(const Ring& ring) const;

  const Ring& ring() const;
  int rank() const;
  const Polynomials& basis() const;
  const Polynomials& plain_basis() const;  // The same, but not of a result over an algebra.
  Generators generators() const { return {ring(), basis(), rank()}; }
  bool is_zero() const { return basis().empty(); }
  bool is_unit() const;

  // Of the quotient of the free module by the leading terms. Computed once.
  const HilbertSeries& hilbert_series() const;
  const HilbertSeries& hilbert_series(Context& context) const;  // On its threads.
  // The Krull dimension of the quotient; -1 if that is zero.
  int dimension() const;
  // The multiplicity of the quotient by the leading terms; its degree if the order refines degree.
  Integer degree() const;

  Polynomial NormalForm(const Polynomial& f, Context& context) const;
  Polynomials NormalForms(const Polynomials& polynomials, Context& context) const;
  bool Contains(const Polynomial& f, Context& context) const;
  bool Contains(const Polynomials& polynomials, Context& context) const;
  bool Contains(const Submodule& other, Context& context) const {
    return Contains(other.plain_basis(), context);
  }

  friend bool operator==(const Submodule& a, const Submodule& b) { return a.basis() == b.basis(); }

  // The basis, under the name that Generators has for it.
  std::span<const Polynomial> elements;

 private:
  struct Data;
  explicit Submodule(std::shared_ptr<const Data> data);

  std::shared_ptr<const Data> data_;
};

// An ideal is a submodule of rank 1, so each method is written once for both.
using Ideal = Submodule;

}  // namespace lasker
