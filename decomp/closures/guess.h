// Guessing the first elements of a prime over F_p from random points.
//
// They spare a saturation the basis of all that it would remove. A wrong guess only makes the
// result larger than the prime, which its dimension shows. Of a prime over Q that splits modulo p,
// the guess may have only some components.
#pragma once

#include <functional>
#include <optional>

#include "decomp/slices/interpolation.h"

namespace lasker {

// A random zero of a prime, modulo a prime number. Nothing, if none is quickly had.
using Sampler = std::function<std::optional<Point>(uint64_t p, Random&, Context&)>;

// The algorithm of Buchberger and Moeller (1982), with as many points as each multidegree needs.
class Guess {
 public:
  // The prime must be homogeneous under the gradings of `shapes`.
  Guess(const Ring& ring, const Polynomials& shapes, Sampler sample, Context& context);

  // The reduced basis, up to the degree that has been reached.
  const Polynomials& forms() const { return forms_; }
  // About the work that the next degree takes; Context::kUnlimited if there is no going on. To
  // tell, it lists the monomials of that degree. If that alone would take over `most`, it says how
  // much.
  uint64_t NextWork(Context& context, uint64_t most = Context::kUnlimited);
  void Grow(Context& context);

 private:
  void Prepare(Context& context);

  Ring ring_;
  Sampler sample_;
  Random random_;
  StandardMonomials monomials_;
  std::vector<const std::vector<Exponents>*> classes_;  // Of the next degree.
  size_t needed_ = 0;                                   // The conditions for them.
  int degree_ = 0;
  bool is_prepared_ = false;
  uint64_t next_work_ = 0;
  std::vector<Point> points_;
  size_t conditions_ = 0;
  uint64_t work_for_points_ = 0;
  Polynomials forms_;
};

}  // namespace lasker
