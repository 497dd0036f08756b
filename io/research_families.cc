#include "io/research_families.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "io/limits.h"

namespace lasker {
namespace {

using Indices = std::vector<int>;

[[noreturn]] void RefuseSize() {
  throw InputError("this member of the family exceeds the limits on input");
}

// Arithmetic in the ring of one family, within the limits of an input file.
class Workshop {
 public:
  // Refuses sizes before any variable is named.
  Workshop(std::initializer_list<int> sizes, double variables) {
    if (std::min(sizes) < 1) throw InputError("each size must be at least 1");
    if (variables > limits_.variables) RefuseSize();
  }

  // Such as c1_2_3, from indices that count from 0.
  void Declare(char letter, const Indices& indices) {
    std::string name(1, letter);
    for (const int index : indices)
      name.append(name.size() > 1 ? "_" : "").append(std::to_string(index + 1));
    numbers_[{letter, indices}] = static_cast<int>(names_.size());
    names_.push_back(std::move(name));
  }
  void DeclareMatrix(int rows, int columns) {
    for (int at = 0; at < rows * columns; ++at) Declare('x', {at / columns, at % columns});
  }

  // The first call ends the declarations.
  const Ring& ring() { return ring_ ? *ring_ : ring_.emplace(0, names_); }
  Polynomial Constant(int value) { return {ring(), value}; }
  Polynomial Variable(char letter, const Indices& indices) {
    return Polynomial::Variable(ring(), numbers_.at({letter, indices}));
  }

  Polynomial Times(const Polynomial& a, const Polynomial& b) {
    const size_t bytes_per_term =
        names_.size() + 16 + (a.CoefficientBits() + b.CoefficientBits()) / 8;
    bytes_ +=
        (1.0 + static_cast<double>(a.size() * b.size())) * static_cast<double>(bytes_per_term);
    if (bytes_ > static_cast<double>(limits_.expansion_bytes)) RefuseSize();
    return a * b;
  }

  // Of the matrix x, by expansion along the last row.
  Polynomial Minor(Indices rows, const Indices& columns) {
    if (rows.empty()) return Constant(1);
    const int row = rows.back();
    rows.pop_back();
    Polynomial sum = Constant(0);
    for (size_t i = 0; i < columns.size(); ++i) {
      Indices others = columns;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
      sum = Times(Variable('x', {row, columns[i]}), Minor(rows, others)) - sum;
    }
    return sum;
  }

  void Add(const Polynomial& generator) {
    if (!generator.is_zero()) generators_.push_back(generator.Primitive());
  }
  Generators Finish() { return {ring(), std::move(generators_)}; }

 private:
  InputLimits limits_;
  std::vector<std::string> names_;
  std::map<std::pair<char, Indices>, int> numbers_;
  std::optional<Ring> ring_;
  double bytes_ = 0;
  Polynomials generators_;
};

Indices Range(int count, int first = 0, int step = 1) {
  Indices range;
  for (int i = 0; i < count; ++i) range.push_back(first + i * step);
  return range;
}

// The sublists of that size; with `repeats`, the multisets.
void ForEachChoice(const Indices& from, int size, bool repeats,
                   const std::function<void(const Indices&)>& visit, Indices chosen = {},
                   size_t next = 0) {
  if (std::ssize(chosen) == size) return visit(chosen);
  const size_t reserved = repeats ? 0 : size - chosen.size() - 1;
  for (size_t i = next; i + reserved < from.size(); ++i) {
    chosen.push_back(from[i]);
    ForEachChoice(from, size, repeats, visit, chosen, repeats ? i : i + 1);
    chosen.pop_back();
  }
}

}  // namespace

Generators Jets(int a, int b, int c, int order) {
  Workshop shop({a, b, c, order}, 3.0 * order);
  for (const char letter : {'x', 'y', 'z'}) {
    for (int k = 0; k < order; ++k) shop.Declare(letter, {k});
  }
  Polynomials sum(order + 1, shop.Constant(0));
  for (const auto& [letter, exponent] : {std::pair('x', a), {'y', b}, {'z', c}}) {
    Polynomials power(order + 1, shop.Constant(0));
    power[0] = shop.Constant(1);
    for (int times = 0; times < std::min(exponent, order + 1); ++times) {
      for (int k = order; k >= 0; --k) {
        power[k] = shop.Constant(0);
        for (int i = 1; i <= k; ++i)
          power[k] = power[k] + shop.Times(shop.Variable(letter, {i - 1}), power[k - i]);
      }
    }
    for (int k = 0; k <= order; ++k) sum[k] = sum[k] + power[k];
  }
  for (const Polynomial& coefficient : sum) shop.Add(coefficient);
  return shop.Finish();
}

Generators LieAlgebras(int dimension) {
  if (dimension < 2) throw InputError("the dimension must be at least 2");
  Workshop shop({dimension}, std::pow(dimension, 2) * (dimension - 1) / 2);
  const Indices basis = Range(dimension);
  ForEachChoice(basis, 2, false, [&](const Indices& pair) {
    for (const int k : basis) shop.Declare('c', {pair[0], pair[1], k});
  });
  const auto bracket = [&](int i, int j, int k) {
    if (i == j) return shop.Constant(0);
    return i < j ? shop.Variable('c', {i, j, k}) : -shop.Variable('c', {j, i, k});
  };
  ForEachChoice(basis, 3, false, [&](const Indices& triple) {
    for (const int l : basis) {
      Polynomial sum = shop.Constant(0);
      for (int turn = 0; turn < 3; ++turn) {
        for (const int m : basis)
          sum = sum + shop.Times(bracket(triple[turn], triple[(turn + 1) % 3], m),
                                 bracket(m, triple[(turn + 2) % 3], l));
      }
      shop.Add(sum);
    }
  });
  return shop.Finish();
}

Generators AssociativeAlgebras(int dimension) {
  Workshop shop({dimension}, std::pow(dimension, 3));
  const int n = dimension;
  for (int at = 0; at < n * n * n; ++at) shop.Declare('c', {at / n / n, at / n % n, at % n});
  const auto c = [&](int i, int j, int k) { return shop.Variable('c', {i, j, k}); };
  for (int at = 0; at < n * n * n; ++at) {
    const int i = at / n / n;
    const int j = at / n % n;
    const int k = at % n;
    for (int l = 0; l < n; ++l) {
      Polynomial sum = shop.Constant(0);
      for (int m = 0; m < n; ++m)
        sum = sum + shop.Times(c(i, j, m), c(m, k, l)) - shop.Times(c(j, k, m), c(i, m, l));
      shop.Add(sum);
    }
  }
  return shop.Finish();
}

Generators GridCircuits(int dimension, int rows, int columns) {
  Workshop shop({dimension, rows, columns}, 1.0 * dimension * rows * columns);
  shop.DeclareMatrix(dimension, rows * columns);
  const auto add = [&](const Indices& points) { shop.Add(shop.Minor(Range(dimension), points)); };
  for (int i = 0; i < rows; ++i) ForEachChoice(Range(columns, i * columns), dimension, false, add);
  for (int j = 0; j < columns; ++j) ForEachChoice(Range(rows, j, columns), dimension, false, add);
  return shop.Finish();
}

// Given one side, any part of the other is independent of the rest of it.
Generators BipartiteMarkov(int m, int n) {
  Workshop shop({m, n}, std::pow(2.0, 1.0 * m + n));
  const int states = 1 << (m + n);
  for (int state = 0; state < states; ++state) shop.Declare('p', {state});
  const auto p = [&](int state) { return shop.Variable('p', {state}); };
  for (const int side : {(1 << n) - 1, states - (1 << n)}) {
    for (int s = 0; s < states; ++s) {
      for (int t = s + 1; t < states; ++t) {
        const int differ = s ^ t;
        if ((differ & ~side) != 0) continue;
        // Exchanging part of where two states differ gives the other diagonal of a minor.
        for (int part = (differ - 1) & differ; part > 0; part = (part - 1) & differ) {
          if (s < (s ^ part) && (s ^ part) < (t ^ part))
            shop.Add(shop.Times(p(s), p(t)) - shop.Times(p(s ^ part), p(t ^ part)));
        }
      }
    }
  }
  return shop.Finish();
}

// The coefficient of x^k y^l in the integral is found from those of lower degree. Where its own
// factor is zero, what should have been cancelled is a focus quantity.
Generators FocusQuantities(int p, int q, int degree, int count) {
  Workshop shop({p, q, degree, count}, 2.0 * degree + 2);
  if (degree < 2 || std::gcd(p, q) != 1)
    throw InputError("p and q must be coprime, and the degree at least 2");
  for (const char letter : {'a', 'b'}) {
    for (int i = 0; i <= degree; ++i) shop.Declare(letter, {i});
  }
  using Powers = std::pair<int64_t, int64_t>;
  std::map<Powers, Polynomial> layer = {{{q, p}, shop.Constant(1)}};
  for (int found = 0; found < count && !layer.empty();) {
    std::map<Powers, Polynomial> next;
    const auto add = [&](int64_t k, int64_t l, int64_t times, const Polynomial& term) {
      Polynomial& sum = next.try_emplace({k, l}, shop.ring()).first->second;
      sum = sum + Rational(times) * term;
    };
    for (const auto& [powers, v] : layer) {
      const auto [k, l] = powers;
      for (int i = 0; i <= degree; ++i) {
        if (k > 0) add(k - 1 + degree - i, l + i, -k, shop.Times(shop.Variable('a', {i}), v));
        if (l > 0) add(k + degree - i, l - 1 + i, l, shop.Times(shop.Variable('b', {i}), v));
      }
    }
    layer.clear();
    for (const auto& [powers, sum] : next) {
      const int64_t factor = p * powers.first - q * powers.second;
      if (factor != 0) layer.emplace(powers, Rational(-1, factor) * sum);
      if (factor != 0 || sum.is_zero()) continue;
      shop.Add(sum);
      ++found;
    }
  }
  return shop.Finish();
}

Generators PowerOfMinors(int rows, int columns, int size, int power) {
  constexpr int kHighestPower = 1000;
  Workshop shop({rows, columns, size, power}, 1.0 * rows * columns);
  if (power > kHighestPower) RefuseSize();
  shop.DeclareMatrix(rows, columns);
  Polynomials minors;
  ForEachChoice(Range(rows), size, false, [&](const Indices& chosen) {
    ForEachChoice(Range(columns), size, false,
                  [&](const Indices& others) { minors.push_back(shop.Minor(chosen, others)); });
  });
  ForEachChoice(Range(static_cast<int>(minors.size())), power, true, [&](const Indices& factors) {
    Polynomial product = shop.Constant(1);
    for (const int i : factors) product = shop.Times(product, minors[i]);
    shop.Add(product);
  });
  return shop.Finish();
}

}  // namespace lasker
