// Submodules plus high powers of an ideal.
#pragma once

#include <functional>
#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// Powers of the generators of a radical ideal that contains the annihilator modulo `base`. As they
// grow they fall inside every power of the ideal, so they serve wherever a high power does, with
// far fewer generators. At first every exponent is 1.
class Thickening {
 public:
  using Test = std::function<bool(const Submodule&)>;

  Thickening(const Submodule& base, const Ideal& radical, Context& context);

  // Starts the variables at powers that promise to spare these elements.
  void Spare(const Polynomials& elements, Context& context);
  void Grow();
  // Lowers one exponent after another, as far as `whole`, which is Whole(), stays `fit`. Stops when
  // that has taken about so much work.
  void Shrink(Submodule& whole, const Test& is_fit, uint64_t work, Context& context);
  // Adds all products of as few generators as leave `whole` fit. Only those take part that are
  // needed locally.
  void CutCorners(const Submodule& whole, const Test& is_fit, Context& context);

  // The base plus the powers times `vectors`, or times the free module.
  Submodule Times(const Polynomials& vectors, Context& context) const;
  Submodule Whole(Context& context) const;
  bool LiesIn(const Submodule& u, Context& context) const;  // For a submodule above the base.

  // The same powers over the image of the base under a homomorphism, and the way back.
  using Map = std::function<Polynomials(const Polynomials&)>;
  Thickening Over(const Submodule& image, const Map& map) const;
  Thickening WithExponentsOf(const Thickening& other) const;

  uint64_t Hash() const;  // Of the powers.

 private:
  Polynomials Multiples(const Polynomials& vectors, const Submodule& modulo,
                        Context& context) const;

  std::vector<size_t> NeededGenerators(const Submodule& whole, Context& context) const;
  Polynomials Corners(const Polynomials& vectors, const Submodule& modulo, Context& context) const;

  Submodule base_;
  Polynomials generators_;
  std::vector<Exponent> exponents_;
  // Each product of `order_` of these generators is a member too, unless that is 0.
  std::vector<size_t> mixed_;
  Exponent order_ = 0;
  int rounds_ = 0;
  int settled_rounds_ = 0;  // For so long only the generators that are not variables grow.
};

}  // namespace lasker
