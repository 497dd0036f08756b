// The pieces of text that the writers share.
#pragma once

#include <string>
#include <vector>

#include "base/context.h"
#include "io/result.h"
#include "io/strings.h"

namespace lasker::writing {

// An algebra, with the names that a format gives its variables and symbols.
class SpelledRing {
 public:
  explicit SpelledRing(const rings::Algebra& algebra) : algebra_(algebra), ring_(algebra.ring()) {}
  explicit SpelledRing(const Result& result)
      : SpelledRing(result.algebra.value_or(rings::Algebra(result.ring))) {}
  // One name for each variable of the flat ring.
  SpelledRing(const rings::Algebra& algebra, std::vector<std::string> names);

  const rings::Algebra& algebra() const { return algebra_; }
  const Ring& ring() const { return ring_; }  // The flat one.
  Ring base() const;
  std::vector<std::string> parameters() const { return Names(algebra_.parameters()); }
  std::vector<std::string> roots() const { return Names(algebra_.roots()); }
  // How many roots, from the first on, are algebraic over the prime field.
  size_t constant_roots() const;
  std::vector<std::string> MinimalPolynomials() const;
  std::vector<std::string> Relations(Context& context) const;
  // Such as "(a)(s,t)", to follow the prime field.
  std::string Adjoined(std::string_view comma = ",") const;

 private:
  std::vector<std::string> Names(const std::vector<int>& variables) const;

  rings::Algebra algebra_;
  Ring ring_;
};

// Each element with the names of `ring`, and as a full vector if the rank is above 1.
std::vector<std::string> ElementTexts(const Object& object, const SpelledRing& ring,
                                      Context& context);

// For an object with an algebra of its own: how many conjugates it has.
Exponent ConjugateCount(const Object& object);

// "polynomial", "vector", "ideal" or "module".
std::string TypeName(const Object& object);

// A field that is no Object, as in "dimension 2" or "prime: yes".
std::string ScalarText(const Field& field);
// Those of the fields from `first` on that are no Objects, joined with commas.
std::string ScalarTexts(const Record& record, size_t first = 0);

// A line for each thing that a reader must know: the result is incomplete, not proven, or filtered.
std::vector<std::string> Warnings(const Result& result, const SpelledRing& ring, Context& context);

// How the lines about filters start. ReadClaim finds them again in a script's comments.
constexpr std::string_view kNonzeroLine = "Filtered: only the primes that contain none of ";
constexpr std::string_view kDimensionLine = "Filtered: only the primes of dimension at least ";

// A variable's name taken apart: x(1)(2), x_(1,2) and x_1_2 all have the stem x and indices 1, 2.
struct IndexedName {
  explicit IndexedName(std::string_view name);

  std::string stem;
  std::vector<std::string> indices;
};

}  // namespace lasker::writing
