#include "io/families.h"

#include <cmath>
#include <map>

#include "io/read/core/expansion.h"

namespace lasker {
namespace {

// Collects the generators of one family, within the limits of an input file.
class Family {
 public:
  // Refuses sizes before any variable is named.
  Family(std::initializer_list<int> sizes, int least, double variables, double terms) {
    for (const int size : sizes) {
      if (size < least) throw InputError("each size must be at least " + std::to_string(least));
    }
    if (variables > limits_.variables || terms * (variables + 16) > limits_.expansion_bytes) {
      throw InputError("this member of the family exceeds the limits on input");
    }
  }

  int AddVariable(std::string name) {
    names_.push_back(std::move(name));
    return static_cast<int>(names_.size()) - 1;
  }
  void AddIndexedVariables(int first, int last) {
    for (int i = first; i <= last; ++i) AddVariable('x' + std::to_string(i));
  }
  int AddVariable(char letter, int i, int j) {
    return AddVariable(letter + std::to_string(i) + '_' + std::to_string(j));
  }
  // Entry (i, j), counted from 0, is variable i * columns + j.
  void AddMatrix(int rows, int columns) {
    for (int at = 0; at < rows * columns; ++at)
      AddVariable('x', at / columns + 1, at % columns + 1);
  }

  const Ring& MakeRing(uint64_t characteristic) {
    builder_.emplace(ring_.emplace(characteristic, names_));
    return *ring_;
  }

  // Adds a multiple of a product of variables to the generator in hand.
  void Term(int64_t coefficient, const std::vector<int>& variables) {
    std::vector<Exponent> exponents(names_.size());
    for (const int variable : variables) ++exponents[variable];
    builder_->Add(coefficient, exponents);
  }
  void EndGenerator() { Add(builder_->Build()); }
  void Binomial(const std::vector<int>& first, int64_t sign, const std::vector<int>& second) {
    Term(1, first);
    Term(sign, second);
    EndGenerator();
  }
  void Add(Polynomial generator) { generators_.push_back(std::move(generator)); }

  const InputLimits& limits() const { return limits_; }
  Generators Finish() { return {*ring_, std::move(generators_)}; }

 private:
  InputLimits limits_;
  std::vector<std::string> names_;
  std::optional<Ring> ring_;
  std::optional<PolynomialBuilder> builder_;
  Polynomials generators_;
};

// In the variables x`first`, ..., x`n`, with about n^2 terms in all.
Family SquareSystem(int first, int n, uint64_t characteristic) {
  Family family({n}, 1, n + 1.0, 2.0 * n * n);
  family.AddIndexedVariables(first, n);
  family.MakeRing(characteristic);
  return family;
}

}  // namespace

Generators Cyclic(int n, uint64_t characteristic) {
  Family family = SquareSystem(1, n, characteristic);
  for (int length = 1; length < n; ++length) {
    for (int start = 0; start < n; ++start) {
      std::vector<int> run(length);
      for (int k = 0; k < length; ++k) run[k] = (start + k) % n;
      family.Term(1, run);
    }
    family.EndGenerator();
  }
  family.Binomial(OtherVariables({}, n), -1, {});
  return family.Finish();
}

Generators Katsura(int n, uint64_t characteristic) {
  Family family = SquareSystem(0, n, characteristic);
  for (int m = 0; m < n; ++m) {
    for (int i = m - n; i <= n; ++i) family.Term(1, {std::abs(i), std::abs(m - i)});
    family.Term(-1, {m});
    family.EndGenerator();
  }
  for (int i = -n; i <= n; ++i) family.Term(1, {std::abs(i)});
  family.Term(-1, {});
  family.EndGenerator();
  return family.Finish();
}

Generators Eco(int n, uint64_t characteristic) {
  Family family = SquareSystem(1, n, characteristic);
  const int last = n - 1;
  for (int k = 1; k < n; ++k) {
    family.Term(1, {k - 1, last});
    for (int i = 0; i + k < last; ++i) family.Term(1, {i, i + k, last});
    family.Term(-k, {});
    family.EndGenerator();
  }
  for (int i = 0; i < last; ++i) family.Term(1, {i});
  family.Term(1, {});
  family.EndGenerator();
  return family.Finish();
}

Generators Noon(int n, uint64_t characteristic) {
  Family family = SquareSystem(1, n, characteristic);
  for (int i = 0; i < n; ++i) {
    for (const int j : OtherVariables({i}, n)) family.Term(10, {i, j, j});
    family.Term(-11, {i});
    family.Term(10, {});
    family.EndGenerator();
  }
  return family.Finish();
}

Generators Reimer(int n, uint64_t characteristic) {
  Family family = SquareSystem(1, n, characteristic);
  for (int degree = 2; degree <= n + 1; ++degree) {
    for (int i = 0; i < n; ++i) family.Term(i % 2 == 0 ? 2 : -2, std::vector<int>(degree, i));
    family.Term(-1, {});
    family.EndGenerator();
  }
  return family.Finish();
}

Generators AdjacentMinors(int rows, int columns, int size, uint64_t characteristic) {
  if (size < 1) throw InputError("the size of the minors must be at least 1");
  const double entries = 1.0 * rows * columns;
  Family family({rows, columns}, size, entries, entries * std::tgamma(size + 1.0));
  family.AddMatrix(rows, columns);
  const Ring& ring = family.MakeRing(characteristic);
  Context context;
  reading::Expansion expansion(family.limits(), 0, context);
  for (int top = 0; top + size <= rows; ++top) {
    for (int left = 0; left + size <= columns; ++left) {
      std::vector<Polynomials> square(size);
      for (int at = 0; at < size * size; ++at) {
        const int variable = (top + at / size) * columns + left + at % size;
        square[at / size].push_back(Polynomial::Variable(ring, variable));
      }
      family.Add(expansion.Determinant(square));
    }
  }
  return family.Finish();
}

Generators Permanents(int rows, int columns, uint64_t characteristic) {
  const double entries = 1.0 * rows * columns;
  Family family({rows, columns}, 2, entries, entries * entries / 2);
  family.AddMatrix(rows, columns);
  family.MakeRing(characteristic);
  for (int top = 0; top < rows * columns; top += columns) {
    for (int bottom = top + columns; bottom < rows * columns; bottom += columns) {
      for (int left = 0; left < columns; ++left) {
        for (int right = left + 1; right < columns; ++right) {
          family.Binomial({top + left, bottom + right}, 1, {top + right, bottom + left});
        }
      }
    }
  }
  return family.Finish();
}

Generators BirthAndDeath(int s, int t, uint64_t characteristic) {
  Family family({s, t}, 1, 4 * (s + 1.0) * (t + 1.0), 8.0 * s * t);
  // One variable for each step down, left, right or up that stays on the grid.
  const auto steps = [&](char letter, int first_i, int last_i, int first_j, int last_j) {
    std::map<std::pair<int, int>, int> numbers;
    for (int i = first_i; i <= last_i; ++i) {
      for (int j = first_j; j <= last_j; ++j) numbers[{i, j}] = family.AddVariable(letter, i, j);
    }
    return [numbers](int i, int j) { return numbers.at({i, j}); };
  };
  const auto down = steps('D', 0, s, 1, t);
  const auto left = steps('L', 1, s, 0, t);
  const auto right = steps('R', 0, s - 1, 0, t);
  const auto up = steps('U', 0, s, 0, t - 1);
  family.MakeRing(characteristic);
  for (int u = 0; u < s; ++u) {
    for (int v = 0; v < t; ++v) {
      family.Binomial({up(u, v), right(u, v + 1)}, -1, {right(u, v), up(u + 1, v)});
      family.Binomial({down(u, v + 1), right(u, v)}, -1, {right(u, v + 1), down(u + 1, v + 1)});
      family.Binomial({left(u + 1, v + 1), down(u, v + 1)}, -1,
                      {down(u + 1, v + 1), left(u + 1, v)});
      family.Binomial({left(u + 1, v), up(u, v)}, -1, {up(u + 1, v), left(u + 1, v + 1)});
    }
  }
  return family.Finish();
}

}  // namespace lasker
