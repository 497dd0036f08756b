#include "rings/generators.h"

#include <algorithm>

#include "groebner/core/shape.h"
#include "poly/transform.h"
#include "rings/coefficients.h"
#include "rings/flat.h"
#include "rings/operations.h"

namespace lasker::rings {
namespace {

// From a reduced basis under dp, one degree at a time: the elements whose leading terms do not come
// from those taken before. For homogeneous input these are minimal.
Polynomials ByDegrees(const Algebra& algebra, const Generators& basis, Context& context) {
  const auto degree = [&](const Polynomial& g) { return DegreeInVariables(algebra, g); };
  Polynomials missing = basis.elements;
  std::ranges::stable_sort(missing, {}, degree);
  Polynomials taken;
  Generators reached = {basis.ring, {}, basis.rank};
  while (!missing.empty()) {
    const auto higher = std::ranges::upper_bound(missing, degree(missing.front()), {}, degree);
    taken.insert(taken.end(), missing.begin(), higher);
    reached.elements.insert(reached.elements.end(), missing.begin(), higher);
    missing.erase(missing.begin(), higher);
    if (missing.empty()) break;
    reached = Basis(algebra, reached, context);
    std::erase_if(missing, [&](const Polynomial& g) {
      context.Spend(reached.elements.size());
      return std::ranges::any_of(reached.elements, [&](const Polynomial& known) {
        return LeadDivides(known, g, algebra.variable_count());
      });
    });
  }
  return taken;
}

// Leaves out each element that the others generate, the longest first. By Krull's theorem an ideal
// needs as many as its codimension.
void DropSpare(const Algebra& algebra, Generators& u, size_t least, Context& context) {
  std::ranges::stable_sort(u.elements, {}, &Polynomial::size);
  for (size_t i = u.elements.size(); i-- > 0 && u.elements.size() > least;) {
    Generators others = u;
    others.elements.erase(others.elements.begin() + static_cast<std::ptrdiff_t>(i));
    if (BasisContains(algebra, Basis(algebra, others, context), {u.elements[i]}, context))
      u = std::move(others);
  }
}

}  // namespace

Generators MinimalGenerators(const Algebra& algebra, const Generators& u, Context& context) {
  if (const Order& order = algebra.base().order(); !order.is_global())
    throw InputError("minimal generators need a global order, and " + order.ToString() +
                     " is not one");
  const Context::Stage stage(context, "minimal generators");
  const Algebra graded = algebra.WithOrder(Order::DegRevLex(algebra.variable_count()), context);
  const Generators basis =
      Basis(graded, {graded.ring(), Imported(u.elements, graded.ring()), u.rank}, context);
  Generators few = basis;
  const bool is_plain_ideal = algebra.is_plain() && u.rank == 1;
  const int codimension =
      is_plain_ideal ? algebra.variable_count() -
                           std::max(Ideal::FromBasis(basis.ring, basis.elements).dimension(), 0)
                     : 0;
  if (std::ssize(basis.elements) > std::max(codimension, 1)) {
    few.elements = ByDegrees(graded, basis, context);
    if (!algebra.is_plain() || !AreHomogeneous(basis.elements))
      DropSpare(graded, few, codimension, context);
  }
  Generators result = {algebra.ring(), In(few.elements, algebra.ring()), u.rank};
  for (Polynomial& g : result.elements)
    g = algebra.Divide(g, algebra.LeadingCoefficient(g), context).numerator;
  std::ranges::sort(result.elements, CanonicalLess);
  return result;
}

}  // namespace lasker::rings
