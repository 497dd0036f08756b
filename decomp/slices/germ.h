// A random curve through a smooth point of a variety, as power series, by Hensel lifting.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "decomp/slices/point.h"
#include "groebner/finite/finite_quotient.h"

namespace lasker {

// The free coordinates are random series, and the others follow from the equations. So a polynomial
// vanishes on the germ to a high order only if it vanishes on the component through the point.
class Germ {
 public:
  // Nothing unless the point is a smooth one of the ideal, on a component of the largest dimension.
  static std::optional<Germ> Through(const Point& point, const Ideal& ideal, Random random,
                                     Context& context);

  // The first coefficients of a monomial on the germ, as at least `count` residues.
  std::vector<uint64_t> Values(const std::vector<Exponent>& monomial, size_t count,
                               Context& context);

 private:
  // A monomial, as a smaller one times a variable. The variables come first, and then 1.
  struct Node {
    size_t parent;
    size_t variable;
    // For each power of the field's generator, its coefficients in the series.
    std::vector<std::vector<uint64_t>> planes;
  };
  using Equation = std::vector<std::pair<uint64_t, size_t>>;  // Coefficients and nodes.

  Germ(const Point& point, Random random);

  size_t NodeOf(std::vector<Exponent> monomial);
  void Append(size_t node, Point::Element coefficient);
  void Fill(size_t node, size_t order, Context& context);
  void Extend(Context& context);

  QuotientRing field_;
  Random random_;
  size_t variable_count_;
  size_t order_ = 1;
  std::vector<Node> nodes_;
  std::map<std::vector<Exponent>, size_t> numbers_;
  std::vector<Equation> equations_;
  size_t equation_nodes_ = 0;  // The equations use only the nodes before this.
  std::vector<size_t> bound_;  // The variables that are solved for.
  RelationFinder jacobian_;    // Their columns, over F_p.
};

}  // namespace lasker
