// The methods of saturation, each in the file of its name. saturation.cc chooses among them.
#pragma once

#include <optional>
#include <vector>

#include "groebner/operations.h"
#include "groebner/request.h"

namespace lasker::saturation {

// What divides no leading term of a basis is not a zero divisor modulo it.
bool SomeLeadHas(const Polynomials& basis, int variable);

// These two take any submodule, and return its saturation under the same order.
Polynomials ByQuotients(const BasisView& u, int variable, Context& context, size_t max_bits);
Polynomials ByInverse(const BasisView& u, const Polynomial& f, Context& context, size_t max_bits);

// A homogeneous submodule on the way to its saturation.
struct Graded {
  // With `max_bits`.
  Polynomials Basis(BasisRequest request, Context& context) const;
  // The reduced basis under the order of `ring`.
  Polynomials Finish(Context& context);
  // The new elements are a basis for the order of their own ring.
  void Take(Polynomials basis);
  const HilbertSeries& Series(Context& context);  // Requires a basis.
  // A basis of short elements costs less than its series, so that would save nothing.
  bool IsWorthSeries(const Context& context) const;

  Ring ring;
  Polynomials elements;
  bool is_basis = false;  // For the order of their own ring.
  // As in BasisRequest.
  std::vector<int> invertible;
  size_t max_bits = 0;
  bool reduces_into_image = false;
  std::optional<HilbertSeries> series;
};

// Saturates by the last of `variables`. Returns a basis in which the others come just before it,
// and so may be seen to be regular too; or nothing, if that basis has replaced the elements.
std::optional<Polynomials> ByLastVariable(Graded& u, const std::vector<int>& variables,
                                          Context& context);
// The last step of that: a basis under dp with the variable last, divided by its powers.
Polynomials Divided(Polynomials basis, int variable, Context& context);

// Saturates an ideal by a homogeneous polynomial.
void ByRoot(Graded& ideal, const Polynomial& h, Context& context);

// regular.cc. Most units do not divide zero, and these show it at a fraction of the cost.

// The least that the series of a section by a form of that degree can be. It is that exactly if the
// form is regular.
HilbertSeries SeriesOfSection(const HilbertSeries& series, Exponent degree);
// By that series. Requires a basis.
bool IsRegular(Graded& u, const Polynomial& h, Context& context);
// Marks the variables that are in no leading term, and the factors of a monomial that equals a
// product of marked ones. Saturating further keeps them regular.
void NoteRegularVariables(const Polynomials& basis, std::vector<bool>& regular, Context& context);

// True proves that none of `units` divides zero modulo the ideal with this basis, over F_p and
// under dp. False says nothing.
//
// It suits rings that are nearly Cohen-Macaulay. The basis of a section by a polynomial can be far
// larger than the ideal's own. So random forms first cut the variety down to a curve, or failing
// that a little less. If the Hilbert series then shows that they and a unit are a regular sequence,
// the unit alone is one too, since all of them are homogeneous.
bool AreRegularOnSection(const Ring& ring, const Polynomials& basis, const Polynomials& units,
                         Context& context);

}  // namespace lasker::saturation
