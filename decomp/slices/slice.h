// The points in which a random linear space of complementary dimension meets a variety.
#pragma once

#include <optional>
#include <vector>

#include "decomp/slices/point.h"
#include "factor/factor.h"

namespace lasker {

// A linear space, given by a value for each of some parameters in terms of the other variables. A
// small field has too few such spaces, so there the coefficients are polynomials in one more
// variable, which generates an extension.
class Cut {
 public:
  // Of the dimension that suits the ideal, which must not be the unit ideal. Its order must be dp.
  Cut(const Ideal& ideal, bool may_extend, Random& random, Context& context);
  static bool NeedsExtension(const Ring& ring);

  // The same space modulo a prime.
  Cut Modulo(uint64_t p) const;

  // The other variables, and then the generator if there is one.
  const Ring& ring() const { return ring_; }
  int extension_degree() const { return degree_; }
  const Polynomials& field_equation() const { return field_equation_; }  // None for degree 1.
  // A random linear form of ring().
  const Polynomial& form() const { return form_; }

  Polynomial Restrict(const Polynomial& f, Context& context) const;
  // The terms of a restriction that have this degree in the other variables.
  Polynomial PartOfDegree(const Polynomial& restriction, Exponent degree) const;
  // A point of ring() as one of the whole space.
  Point Embed(const Point& point, Context& context) const;

 private:
  std::vector<int> parameters_;
  std::vector<int> kept_;  // The variables of ring(), numbered in `whole_`.
  int degree_;
  Ring whole_;  // The ideal's ring, and then the generator.
  Ring ring_;
  Polynomials values_;
  Polynomials field_equation_;
  Polynomial form_;
};

class Slice {
 public:
  // Nothing unless the cut meets the projective closure in finitely many points, none at infinity,
  // whose lengths add up to the degree. Then each component of the largest dimension contributes
  // its own degree times its multiplicity, and no other component is met.
  static std::optional<Slice> Of(const Ideal& ideal, const Cut& cut, Context& context);

  const Cut& cut() const { return cut_; }
  const Ideal& ideal() const { return ideal_; }  // In the ring of the cut.
  // True proves that the variety is Cohen-Macaulay, and so unmixed.
  bool is_cohen_macaulay() const { return is_cohen_macaulay_; }

  // The rest is for slices over F_p.

  // Of the cut's form, in Line(p).
  Polynomial MinimalPolynomial(Context& context) const;
  // In the whole space, one from each set of conjugates, by ascending degree: the points at which
  // the form is a root of `factor`.
  std::vector<Point> Points(const Polynomial& factor, Context& context) const;

 private:
  Slice(Cut cut, Ideal ideal, bool is_cohen_macaulay)
      : cut_(std::move(cut)), ideal_(std::move(ideal)), is_cohen_macaulay_(is_cohen_macaulay) {}

  Cut cut_;
  Ideal ideal_;
  bool is_cohen_macaulay_;
};

// The ideal modulo a random prime that divides no coefficient of it or of `more`; over F_p, itself.
Ideal Reduction(const Ideal& ideal, const Polynomials& more, Random& random);

// A random zero of an ideal over F_p that is not the unit ideal, on one of its largest components.
std::optional<Point> RandomZero(const Ideal& ideal, Random& random, Context& context);

}  // namespace lasker
