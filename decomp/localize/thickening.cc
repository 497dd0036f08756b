#include "decomp/localize/thickening.h"

#include <algorithm>
#include <numeric>

#include "decomp/localize/exponents.h"
#include "decomp/problem/tuning.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"
#include "poly/transform.h"

namespace lasker {

Thickening::Thickening(const Submodule& base, const Ideal& radical, Context& context)
    : base_(base),
      generators_(
          FewGenerators(radical, base.rank() == 1 ? base : Ideal::Zero(base.ring()), context)),
      exponents_(generators_.size(), 1) {}

void Thickening::Spare(const Polynomials& elements, Context& context) {
  std::vector<size_t> places;
  std::vector<int> variables;
  for (size_t i = 0; i < generators_.size(); ++i) {
    if (generators_[i].size() != 1 || generators_[i].TotalDegree() != 1) continue;
    places.push_back(i);
    variables.push_back(generators_[i].Support().front());
  }
  std::optional<std::vector<Exponent>> in_use = ExponentsInUse(elements, base_, variables, context);
  if (!in_use) {
    in_use.emplace(variables.size());
    for (const Polynomial& f : elements) {
      const std::vector<Exponent> content = MonomialContent(f);
      for (size_t k = 0; k < variables.size(); ++k)
        (*in_use)[k] = std::max((*in_use)[k], content[variables[k]]);
    }
  } else if (variables.size() < generators_.size()) {
    settled_rounds_ = tuning::kTrials;
  }
  for (size_t k = 0; k < places.size(); ++k) exponents_[places[k]] = (*in_use)[k] + 1;
}

void Thickening::Grow() {
  ++rounds_;
  for (size_t i = 0; i < generators_.size(); ++i) {
    if (generators_[i].size() == 1 && rounds_ <= settled_rounds_) continue;
    exponents_[i] += std::max<Exponent>(1, rounds_ > tuning::kFewTrials ? exponents_[i] / 2 : 0);
  }
}

void Thickening::Shrink(Submodule& whole, const Test& is_fit, uint64_t work, Context& context) {
  const uint64_t end = context.spent() + work;
  const Polynomials units = Submodule::Unit(base_.ring(), base_.rank()).basis();
  // An exponent of 1 takes a variable away, so all are tried at that first.
  for (const bool is_bold : {true, false}) {
    for (size_t i = 0; i < generators_.size(); ++i) {
      while (exponents_[i] > (is_bold ? 1 : 2) && context.spent() < end) {
        const Exponent lower = is_bold ? 1 : exponents_[i] - 1;
        const Polynomial power = Pow(generators_[i], lower, context);
        Submodule larger = Sum(whole, Products({power}, units, context), context);
        if (larger != whole && !is_fit(larger)) break;
        whole = std::move(larger);
        exponents_[i] = lower;
      }
    }
  }
}

// By Nakayama's lemma, those that span the radical modulo its square.
std::vector<size_t> Thickening::NeededGenerators(const Submodule& whole, Context& context) const {
  Submodule reached = Sum(whole, Products(generators_, generators_, context), context);
  std::vector<size_t> needed;
  for (size_t i = 0; i < generators_.size(); ++i) {
    if (reached.Contains(generators_[i], context)) continue;
    needed.push_back(i);
    reached = Sum(reached, {generators_[i]}, context);
  }
  return needed;
}

void Thickening::CutCorners(const Submodule& whole, const Test& is_fit, Context& context) {
  if (whole.rank() > 1) return;
  mixed_ = NeededGenerators(whole, context);
  Exponent highest = 0;  // Of a product that the powers leave.
  double box = 1;
  for (const size_t i : mixed_) {
    order_ = std::max(order_, exponents_[i]);
    highest += exponents_[i] - 1;
    box *= static_cast<double>(exponents_[i]);
  }
  const Polynomials one = {Polynomial(whole.ring(), 1)};
  for (; order_ <= highest && box <= tuning::kLargestBox; ++order_) {
    const Submodule cut = Sum(whole, Corners(one, whole, context), context);
    if (cut == whole) break;
    if (is_fit(cut)) return;
  }
  order_ = 0;
}

Polynomials Thickening::Corners(const Polynomials& vectors, const Submodule& modulo,
                                Context& context) const {
  // By the number of their factors.
  std::vector<Polynomials> products(order_ + 1);
  products[0] = vectors;
  for (const size_t i : mixed_) {
    for (Exponent count = order_; count-- > 0;) {
      Polynomials multiples = products[count];
      for (Exponent k = 1; k < exponents_[i] && count + k <= order_; ++k) {
        multiples = modulo.NormalForms(Products({generators_[i]}, multiples, context), context);
        products[count + k].insert(products[count + k].end(), multiples.begin(), multiples.end());
      }
    }
  }
  return std::move(products.back());
}

Polynomials Thickening::Multiples(const Polynomials& vectors, const Submodule& modulo,
                                  Context& context) const {
  Polynomials products = order_ > 0 ? Corners(vectors, modulo, context) : Polynomials();
  for (size_t i = 0; i < generators_.size(); ++i) {
    const bool is_term = generators_[i].size() == 1;
    Polynomials multiples =
        is_term ? Products({Pow(generators_[i], exponents_[i])}, vectors, context) : vectors;
    for (Exponent k = 0; !is_term && k < exponents_[i]; ++k)
      multiples = modulo.NormalForms(Products({generators_[i]}, multiples, context), context);
    products.insert(products.end(), multiples.begin(), multiples.end());
  }
  return products;
}

Submodule Thickening::Times(const Polynomials& vectors, Context& context) const {
  context.Count("thickenings");
  return Sum(base_, Multiples(vectors, base_, context), context);
}

bool Thickening::LiesIn(const Submodule& u, Context& context) const {
  return u.Contains(Multiples(Submodule::Unit(u.ring(), u.rank()).basis(), u, context), context);
}

Thickening Thickening::Over(const Submodule& image, const Map& map) const {
  Thickening result = *this;
  result.base_ = image;
  result.generators_ = map(generators_);
  return result;
}

Thickening Thickening::WithExponentsOf(const Thickening& other) const {
  Thickening result = *this;
  result.exponents_ = other.exponents_;
  result.mixed_ = other.mixed_;
  result.order_ = other.order_;
  return result;
}

uint64_t Thickening::Hash() const {
  return std::accumulate(exponents_.begin(), exponents_.end(),
                         HashCombine(lasker::Hash(generators_), order_), HashCombine);
}

Submodule Thickening::Whole(Context& context) const {
  return Times(Submodule::Unit(base_.ring(), base_.rank()).basis(), context);
}

}  // namespace lasker
