#include "rings/coefficients.h"

#include <algorithm>

#include "poly/transform.h"

namespace lasker::rings {

size_t RunEnd(const Polynomial& f, size_t begin, int variable_count) {
  for (size_t end = begin + 1; end < f.size(); ++end) {
    if (f.component(end) != f.component(begin)) return end;
    for (int v = 0; v < variable_count; ++v) {
      if (f.exponent(end, v) != f.exponent(begin, v)) return end;
    }
  }
  return f.size();
}

Polynomial CoefficientOfRun(const Polynomial& f, size_t begin, size_t end, int variable_count) {
  return MapTerms(f.Terms(begin, end), f.ring(),
                  [&](std::vector<Exponent>& exponents, int& component) {
                    std::fill_n(exponents.begin(), variable_count, 0);
                    component = 0;
                    return true;
                  });
}

bool LeadDivides(const Polynomial& divisor, const Polynomial& f, int variable_count) {
  for (int v = 0; v < variable_count; ++v) {
    if (divisor.exponent(0, v) > f.exponent(0, v)) return false;
  }
  return divisor.component(0) == f.component(0);
}

}  // namespace lasker::rings
