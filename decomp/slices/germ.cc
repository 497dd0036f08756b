#include "decomp/slices/germ.h"

#include <algorithm>

namespace lasker {

Germ::Germ(const Point& point, Random random)
    : field_(point.field),
      random_(random),
      variable_count_(point.coordinates.size()),
      nodes_(variable_count_ + 1, {0, 0, std::vector<std::vector<uint64_t>>(field_.degree())}),
      jacobian_(field_.base().prime_field()) {
  for (size_t v = 0; v < variable_count_; ++v) Append(v, point.coordinates[v]);
  Append(variable_count_, {1});
}

std::optional<Germ> Germ::Through(const Point& point, const Ideal& ideal, Random random,
                                  Context& context) {
  const Polynomials& basis = ideal.basis();
  const size_t count = point.coordinates.size();
  const size_t codimension = count - ideal.dimension();
  std::vector<std::vector<Point::Element>> gradients;
  const std::vector<size_t> rows = IndependentRows(
      point.field, basis.size(),
      [&](size_t i) { return gradients.emplace_back(point.Gradient(basis[i], context)); },
      codimension, context);
  if (rows.size() < codimension) return std::nullopt;

  Germ germ(point, random);
  const auto column = [&](size_t v) {
    std::vector<Point::Element> entries;
    for (const size_t row : rows) entries.push_back(gradients[row][v]);
    return entries;
  };
  germ.bound_ = IndependentRows(point.field, count, column, codimension, context);
  for (const size_t v : germ.bound_) {
    for (const auto& multiple : OverPrimeField(point.field, column(v)))
      germ.jacobian_.Add(multiple, context);
  }
  for (const size_t row : rows) {
    Equation& equation = germ.equations_.emplace_back();
    for (size_t term = 0; term < basis[row].size(); ++term)
      equation.emplace_back(basis[row].numerator(term).small(),
                            germ.NodeOf(basis[row].exponents(term)));
  }
  germ.equation_nodes_ = germ.nodes_.size();
  return germ;
}

size_t Germ::NodeOf(std::vector<Exponent> monomial) {
  // From the monomial down to one that is known, and then up again.
  std::vector<size_t> removed;
  size_t node = variable_count_;
  for (size_t v = 0; v < variable_count_;) {
    if (monomial[v] == 0) {
      ++v;
    } else if (const auto known = numbers_.find(monomial); known != numbers_.end()) {
      node = known->second;
      break;
    } else {
      --monomial[v];
      removed.push_back(v);
    }
  }
  for (auto v = removed.rbegin(); v != removed.rend(); ++v) {
    ++monomial[*v];
    if (node == variable_count_) {
      node = *v;
      continue;
    }
    nodes_.push_back({node, *v, std::vector<std::vector<uint64_t>>(field_.degree())});
    numbers_[monomial] = node = nodes_.size() - 1;
  }
  return node;
}

void Germ::Append(size_t node, Point::Element coefficient) {
  coefficient.resize(field_.degree());
  for (size_t j = 0; j < coefficient.size(); ++j) nodes_[node].planes[j].push_back(coefficient[j]);
}

void Germ::Fill(size_t number, size_t order, Context& context) {
  const FiniteField& base = field_.base();
  const size_t degree = field_.degree();
  std::vector<size_t> chain;
  for (; nodes_[number].planes[0].size() < order; number = nodes_[number].parent)
    chain.push_back(number);
  for (auto next = chain.rbegin(); next != chain.rend(); ++next) {
    Node& node = nodes_[*next];
    const auto& left = nodes_[node.parent].planes;
    const auto& right = nodes_[node.variable].planes;
    for (size_t k = node.planes[0].size(); k < order; ++k) {
      context.Spend(degree * degree * (2 + k / 16));
      if (degree == 1) {
        node.planes[0].push_back(base.DotReversed(left[0].data(), &right[0][k], k + 1));
        continue;
      }
      factoring::Dense product(2 * degree - 1);
      for (size_t i = 0; i < degree; ++i) {
        for (size_t j = 0; j < degree; ++j)
          product[i + j] =
              base.Add(product[i + j], base.DotReversed(left[i].data(), &right[j][k], k + 1));
      }
      Append(*next, field_.Reduce(std::move(product)));
    }
  }
}

// With the new coefficients of the bound variables at zero, the equations leave a residual, and
// those coefficients enter it through the Jacobian matrix.
void Germ::Extend(Context& context) {
  const FiniteField& base = field_.base();
  const size_t degree = field_.degree();
  for (size_t v = 0; v <= variable_count_; ++v) {
    const bool is_free = v < variable_count_ && !std::ranges::binary_search(bound_, v);
    Append(v, is_free ? field_.RandomElement(random_) : Point::Element());
  }
  ++order_;
  std::vector<uint64_t> residual(equations_.size() * degree);
  for (size_t i = 0; i < equations_.size(); ++i) {
    for (const auto& [coefficient, node] : equations_[i]) {
      Fill(node, order_, context);
      for (size_t j = 0; j < degree; ++j) {
        uint64_t& sum = residual[i * degree + j];
        sum = base.Add(sum, base.Multiply(coefficient, nodes_[node].planes[j].back()));
      }
    }
  }
  const std::vector<uint64_t> step = jacobian_.Add(residual, context).value();
  for (size_t i = 0; i < step.size(); ++i)
    nodes_[bound_[i / degree]].planes[i % degree].back() = step[i];
  for (size_t node = variable_count_ + 1; node < equation_nodes_; ++node) {
    for (auto& plane : nodes_[node].planes) plane.resize(std::min(plane.size(), order_ - 1));
  }
}

std::vector<uint64_t> Germ::Values(const std::vector<Exponent>& monomial, size_t count,
                                   Context& context) {
  const size_t order = (count + field_.degree() - 1) / field_.degree();
  while (order_ < order) Extend(context);
  const size_t node = NodeOf(monomial);
  Fill(node, order, context);
  std::vector<uint64_t> values;
  for (const auto& plane : nodes_[node].planes)
    values.insert(values.end(), plane.begin(), plane.begin() + static_cast<std::ptrdiff_t>(order));
  return values;
}

}  // namespace lasker
