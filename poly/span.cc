#include "poly/span.h"

namespace lasker {

std::optional<Polynomial> LinearSpan::AddImage(Polynomial image, Polynomial source,
                                               Context& context) {
  while (!image.is_zero()) {
    context.Spend(10 + image.size() * (4 + image.CoefficientBits() / 16));
    if (!source.is_zero()) source = Rational(1) / image.coefficient(0) * source;
    const auto [row, is_new] = sources_.try_emplace(image = image.Monic(), source);
    if (is_new) return std::nullopt;
    image = image - row->first;
    source = source - row->second;
  }
  return source;
}

Polynomial LinearSpan::Remainder(Polynomial f, Context& context) const {
  for (size_t i = 0; i < f.size();) {
    context.Spend(15);
    const auto row = sources_.find(f.Terms(i, i + 1));
    if (row == sources_.end()) {
      ++i;
      continue;
    }
    context.Spend(5 * (f.size() + row->first.size()));
    f = f - f.coefficient(i) * row->first;
  }
  return f;
}

Polynomials LinearSpan::Basis() const {
  Polynomials basis;
  for (const auto& row : sources_) basis.push_back(row.first);
  return basis;
}

}  // namespace lasker
