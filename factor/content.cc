#include "factor/content.h"

#include "factor/gcd.h"
#include "factor/structure.h"
#include "poly/transform.h"

namespace lasker::factoring {

std::optional<ContentSplit> SplitContent(const Polynomial& f, int x, Context& context) {
  if (HasMonomialCoefficient(f, x)) return std::nullopt;
  auto coefficients = CoefficientsIn(f, x);
  std::ranges::sort(coefficients, {},
                    [](const auto& entry) { return std::pair(entry.second.size(), entry.first); });
  Polynomial content = std::move(coefficients[0].second);
  for (size_t i = 1; i < coefficients.size(); ++i) {
    content = Gcd(content, coefficients[i].second, context);
    if (content.is_constant()) break;
    // The shortest coefficients usually give it already.
    if (std::optional<Polynomial> rest = Divide(f, content, context))
      return ContentSplit{std::move(content), std::move(*rest)};
  }
  return std::nullopt;
}

}  // namespace lasker::factoring
