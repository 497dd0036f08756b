#include "decomp/search/schemes/section.h"

#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

std::vector<Integer> RandomValues(const Ideal& prime, Context& context) {
  Random random = context.MakeRandom(Hash(prime.basis()));
  std::vector<Integer> values(prime.dimension());
  for (Integer& value : values)
    value = Integer::FromUnsigned(random.Below(prime.ring().characteristic()));
  return values;
}

}  // namespace

Section::Section(const Ideal& prime, const Subquotient& n, Context& context)
    : parameters_(ChooseParameters(prime, context)),
      values_(RandomValues(prime, context)),
      prime_({prime.ring(), Of(prime.basis())}, context),
      n_(Of(n, context)),
      dimension_(SizeOf(n_.torsion, n_.base, context).dimension) {}

bool Section::is_general() const {
  return prime_.dimension() == std::ssize(parameters_) && dimension_ == prime_.dimension();
}

Polynomials Section::Of(Polynomials list) const {
  for (Polynomial& f : list) f = Evaluate(f, parameters_, values_);
  return list;
}

Subquotient Section::Of(const Subquotient& n, Context& context) const {
  const Context::Stage stage(context, "sections");
  const Submodule base({n.base.ring(), Of(n.base.basis()), n.base.rank()}, context);
  Polynomials generators = base.NormalForms(Of(n.generators), context);
  std::erase_if(generators, std::mem_fn(&Polynomial::is_zero));
  return {Sum(base, generators, context), base, generators, Of(n.inside)};
}

}  // namespace lasker::search
