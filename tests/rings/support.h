// Shorthands for the tests of rings/.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "decomp/decompose.h"
#include "rings/operations.h"
#include "rings/problem.h"
#include "tests/support/polynomials.h"

namespace lasker::rings {

// Variables and symbols are letters. The i-th minimal polynomial is that of the i-th symbol.
inline Algebra MakeAlgebra(uint64_t characteristic, std::string_view letters,
                           std::string_view symbols, std::string_view minimal = "",
                           std::string_view relations = "") {
  Context context;
  Algebra algebra(MakeRing(characteristic, letters), MakeRing(0, symbols).variables());
  int symbol = algebra.variable_count();
  for (const Polynomial& m : minimal.empty() ? Polynomials{} : ParseList(algebra.ring(), minimal))
    algebra = algebra.WithRoot(symbol++, m, context);
  return relations.empty() ? algebra
                           : algebra.Modulo(ParseList(algebra.ring(), relations), context);
}

inline Generators List(const Algebra& algebra, std::string_view text, int rank = 1) {
  return {algebra.ring(), ParseList(algebra.ring(), text), rank};
}

inline std::string Text(const Algebra& algebra, const Generators& basis) {
  Context context;
  std::string text;
  for (const Polynomial& g : basis.elements) {
    text += (text.empty() ? "" : ", ") +
            ToString(algebra.Monic(g), algebra.variable_count(), basis.rank, context);
  }
  return text;
}

inline std::string Text(const Algebra& algebra, const Submodule& module) {
  return Text(algebra, module.generators());
}

// One "dimension/degree: basis" for each prime, joined by " | ".
inline std::string Text(const Algebra& algebra, const Components& components) {
  std::string text;
  for (const Component& component : components) {
    text += (text.empty() ? "" : " | ") + std::to_string(component.dimension) + '/' +
            component.degree.ToString() + ": " + Text(algebra, component.prime);
  }
  return text;
}

// The message of the InputError that `action` throws.
template <typename Action>
std::string Refusal(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no error";
}

// A field of each kind, in the variables x, y and z. `element` generates it.
struct FieldCase {
  const char* name;
  uint64_t characteristic;
  const char* symbols;
  const char* minimal;
  const char* element;

  Algebra Make() const { return MakeAlgebra(characteristic, "xyz", symbols, minimal); }
};

inline auto EveryField() {
  return testing::Values(
      FieldCase{"Gaussian", 0, "a", "a^2+1", "a"}, FieldCase{"Cubic", 0, "a", "a^3-2", "a"},
      FieldCase{"Tower", 0, "ab", "a^2-2, b^2-a", "b"}, FieldCase{"F4", 2, "a", "a^2+a+1", "a"},
      FieldCase{"F81", 3, "ab", "a^2+1, b^2-a-1", "b"}, FieldCase{"Parameter", 0, "t", "", "t"},
      FieldCase{"ParameterModulo3", 3, "t", "", "t"},
      FieldCase{"GaussianParameter", 0, "at", "a^2+1", "t+a"},
      FieldCase{"FunctionField", 5, "at", "t*a^2-t-1", "a"});
}

inline std::string FieldName(const testing::TestParamInfo<FieldCase>& info) {
  return info.param.name;
}
inline void PrintTo(const FieldCase& field, std::ostream* out) { *out << field.name; }

// A polynomial in the first variables, with coefficients c + d * element.
inline Polynomial RandomOver(const Algebra& algebra, const FieldCase& field,
                             std::string_view letters, int terms, int degree, Random& random) {
  const auto part = [&] {
    return RandomPolynomial(MakeRing(field.characteristic, letters), terms, degree, random, 3)
        .In(algebra.ring());
  };
  const Polynomial first = part();
  return first + Parse(algebra.ring(), field.element) * part();
}

}  // namespace lasker::rings
