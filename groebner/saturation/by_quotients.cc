// Quotients by growing powers of the variable, until nothing more is gained.
#include "groebner/core/normal_form.h"
#include "groebner/saturation/methods.h"

namespace lasker::saturation {

Polynomials ByQuotients(const BasisView& u, int variable, Context& context, size_t max_bits) {
  const Polynomial x = Polynomial::Variable(u.ring, variable);
  std::optional<Polynomials> last;
  for (Exponent power = 1;; power *= 2) {
    const Polynomials& basis = last ? *last : u.basis;
    Polynomials quotient =
        QuotientBasis({u.ring, basis, u.rank}, {Pow(x, power)}, context, max_bits);
    if (!SomeLeadHas(quotient, variable)) return quotient;
    // It is also the saturation if a smaller power would have done.
    Polynomials gained = NewElements(quotient, basis, context);
    const Polynomial smaller = Pow(x, power - 1);
    for (Polynomial& g : gained) g = smaller * g;
    if (AllReduceToZero(gained, basis, context)) return quotient;
    last = std::move(quotient);
  }
}

}  // namespace lasker::saturation
