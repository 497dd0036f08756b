#include "poly/transform.h"

#include <algorithm>
#include <functional>
#include <map>

namespace lasker {

Polynomial RenameVariables(const Polynomial& f, const Ring& ring, const std::vector<int>& images) {
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  for (size_t i = 0; i < f.size(); ++i) {
    std::fill(exponents.begin(), exponents.end(), 0);
    for (int v = 0; v < f.ring().variable_count(); ++v) {
      if (images[v] >= 0) exponents[images[v]] += f.exponent(i, v);
    }
    builder.Add(f.numerator(i), exponents, f.component(i));
  }
  return builder.Build(f.denominator());
}

Polynomials RenameVariables(const Polynomials& polynomials, const Ring& ring,
                            const std::vector<int>& images) {
  Polynomials renamed;
  renamed.reserve(polynomials.size());
  for (const Polynomial& f : polynomials) renamed.push_back(RenameVariables(f, ring, images));
  return renamed;
}

std::vector<int> SubringImages(const std::vector<int>& variables, int count) {
  std::vector<int> images(count, -1);
  for (size_t i = 0; i < variables.size(); ++i) images[variables[i]] = static_cast<int>(i);
  return images;
}

Polynomial Substitute(const Polynomial& f, int variable, const Polynomial& value,
                      Context& context) {
  Exponent power = f.Degree(variable);
  if (power <= 0) return f;
  if (value.is_zero()) return CoefficientOf(f, variable, 0);
  Polynomial result(f.ring());
  for (const auto& [next, coefficient] : CoefficientsIn(f, variable)) {
    result = Multiply(result, Pow(value, power - next, context), context) + coefficient;
    power = next;
  }
  return power == 0 ? result : Multiply(result, Pow(value, power, context), context);
}

Polynomial Evaluate(const Polynomial& f, const std::vector<int>& variables,
                    const std::vector<Integer>& values) {
  const Ring& ring = f.ring();
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  for (size_t i = 0; i < f.size(); ++i) {
    f.ReadExponents(i, exponents);
    Integer numerator = f.numerator(i);
    for (size_t k = 0; k < variables.size(); ++k) {
      const Exponent power = std::exchange(exponents[variables[k]], 0);
      if (power == 0) continue;
      if (ring.characteristic() == 0) {
        numerator *= power == 1 ? values[k] : Pow(values[k], power);
      } else {
        const PrimeField& field = ring.field();
        numerator = static_cast<int64_t>(
            field.Multiply(numerator.small(), field.Pow(field.From(values[k]), power)));
      }
    }
    builder.Add(std::move(numerator), exponents, f.component(i));
  }
  return builder.Build(f.denominator());
}

Polynomial Derivative(const Polynomial& f, int variable) {
  PolynomialBuilder builder(f.ring());
  std::vector<Exponent> exponents(f.ring().variable_count());
  for (size_t i = 0; i < f.size(); ++i) {
    f.ReadExponents(i, exponents);
    const Exponent power = exponents[variable]--;
    if (power > 0) builder.Add(f.numerator(i) * power, exponents, f.component(i));
  }
  return builder.Build(f.denominator());
}

std::vector<std::pair<Exponent, Polynomial>> CoefficientsIn(const Polynomial& f, int variable) {
  std::map<Exponent, PolynomialBuilder, std::greater<>> builders;
  std::vector<Exponent> exponents(f.ring().variable_count());
  for (size_t i = 0; i < f.size(); ++i) {
    f.ReadExponents(i, exponents);
    const Exponent power = std::exchange(exponents[variable], 0);
    builders.try_emplace(power, f.ring())
        .first->second.Add(f.numerator(i), exponents, f.component(i));
  }
  std::vector<std::pair<Exponent, Polynomial>> coefficients;
  coefficients.reserve(builders.size());
  for (auto& [power, builder] : builders)
    coefficients.emplace_back(power, builder.Build(f.denominator()));
  return coefficients;
}

Polynomial CoefficientOf(const Polynomial& f, int variable, Exponent power) {
  return MapTerms(f, f.ring(), [&](std::vector<Exponent>& exponents, int&) {
    return std::exchange(exponents[variable], 0) == power;
  });
}

std::vector<Exponent> MonomialContent(const Polynomial& f) {
  const Packing& packing = f.packing();
  std::vector<Word> least(f.monomial(0), f.monomial(1));
  for (size_t i = 1; i < f.size(); ++i) {
    for (size_t w = 0; w < least.size(); ++w)
      least[w] -= packing.Excess(least[w], f.monomial(i)[w]);
  }
  std::vector<Exponent> content(f.ring().variable_count());
  packing.Unpack(least.data(), content);
  return content;
}

Polynomial DivideByMonomial(const Polynomial& f, const std::vector<Exponent>& exponents) {
  return MapTerms(f, f.ring(), [&](std::vector<Exponent>& term, int&) {
    for (size_t v = 0; v < term.size(); ++v) term[v] -= exponents[v];
    return true;
  });
}

Polynomial Homogenize(const Polynomial& f, const Ring& ring, int variable) {
  const Exponent degree = f.TotalDegree();
  return MapTerms(f, ring, [&](std::vector<Exponent>& exponents, int&) {
    Exponent missing = degree;
    for (const Exponent e : exponents) missing -= e;
    exponents[variable] = missing;
    return true;
  });
}

Polynomial MakeVector(const Ring& ring, const Polynomials& entries) {
  Polynomial vector(ring);
  for (size_t i = 0; i < entries.size(); ++i) {
    if (!entries[i].is_zero())
      vector = vector + MoveComponents(entries[i], 0, 1, static_cast<int>(i));
  }
  return vector;
}

Polynomials Entries(const Polynomial& vector, int rank) {
  std::vector<PolynomialBuilder> builders(rank, PolynomialBuilder(vector.ring()));
  for (size_t i = 0; i < vector.size(); ++i)
    builders[vector.component(i)].Add(vector.numerator(i), vector.exponents(i));
  Polynomials entries;
  for (PolynomialBuilder& builder : builders)
    entries.push_back(builder.Build(vector.denominator()));
  return entries;
}

Polynomial MoveComponents(const Polynomial& vector, int begin, int end, int to) {
  return MapTerms(vector, vector.ring(), [&](std::vector<Exponent>&, int& component) {
    const bool kept = component >= begin && component < end;
    component += to - begin;
    return kept;
  });
}

std::vector<int> Support(const Ring& ring, const Polynomials& polynomials) {
  const Packing& packing = ring.packing(PackingBits(polynomials));
  std::vector<Word> any(packing.words());
  for (const Polynomial& f : polynomials) {
    const std::vector<Word> widened =
        f.packing().bits() == packing.bits() ? std::vector<Word>() : f.MonomialsIn(packing);
    const Word* word = widened.empty() ? f.monomial(0) : widened.data();
    for (size_t i = 0; i < f.size(); ++i) {
      for (Word& sum : any) sum |= *word++;
    }
  }
  std::vector<int> support;
  for (int v = 0; v < ring.variable_count(); ++v) {
    if (packing.exponent(any.data(), v) > 0) support.push_back(v);
  }
  return support;
}

std::optional<int> AsVariable(const Polynomial& f) {
  if (f.size() != 1 || f.term_degree(0) != 1) return std::nullopt;
  int variable = 0;
  while (f.exponent(0, variable) == 0) ++variable;
  return variable;
}

Polynomials Joined(std::initializer_list<std::span<const Polynomial>> lists) {
  Polynomials all;
  for (const auto list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

uint64_t HashOfMonomials(const Polynomial& f) {
  // Equal polynomials may be stored in different widths, so use the narrowest that fits.
  return WithWideningPacking(f.ring(), 8, [&](const Packing& packing) {
    uint64_t hash = f.size();
    for (const Word word : f.MonomialsIn(packing)) hash = HashCombine(hash, word);
    return hash;
  });
}

}  // namespace lasker
