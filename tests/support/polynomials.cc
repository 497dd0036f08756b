#include "tests/support/polynomials.h"

#include <algorithm>
#include <cctype>

#include "poly/transform.h"

namespace lasker {
namespace {

class Reader {
 public:
  Reader(const Ring& ring, std::string_view text) : ring_(ring), rest_(text) {}

  Polynomials List() {
    Polynomials list = {Sum()};
    while (Accept(',')) list.push_back(Sum());
    return list;
  }
  bool done() const { return rest_.empty(); }

 private:
  bool Accept(char symbol) {
    while (!rest_.empty() && std::isspace(rest_[0]) != 0) rest_.remove_prefix(1);
    if (!rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(1);
    return true;
  }
  std::string Token() {
    std::string token;
    for (; !rest_.empty() && (std::isalnum(rest_[0]) != 0 || rest_[0] == '_');
         rest_.remove_prefix(1))
      token += rest_[0];
    return token;
  }
  Polynomial Sum() {
    Polynomial sum = Accept('-') ? -Product() : Product();
    while (true) {
      if (Accept('+')) {
        sum = sum + Product();
      } else if (Accept('-')) {
        sum = sum - Product();
      } else {
        return sum;
      }
    }
  }
  Polynomial Product() {
    Polynomial product = Power();
    while (true) {
      if (Accept('*')) {
        product = product * Power();
      } else if (Accept('/')) {
        product = Rational(1, Integer::FromString(Token())) * product;
      } else {
        return product;
      }
    }
  }
  Polynomial Power() {
    const Polynomial base = Atom();
    return Accept('^') ? Pow(base, std::stoll(Token())) : base;
  }
  Polynomial Atom() {
    if (Accept('(') || Accept('[')) {
      const Polynomials entries = List();
      LASKER_ASSERT(Accept(')') || Accept(']'));
      return MakeVector(ring_, entries);
    }
    const std::string token = Token();
    const auto& names = ring_.variables();
    const auto found = std::find(names.begin(), names.end(), token);
    if (found == names.end()) return {ring_, Integer::FromString(token)};
    return Polynomial::Variable(ring_, static_cast<int>(found - names.begin()));
  }

  const Ring& ring_;
  std::string_view rest_;
};

}  // namespace

Ring MakeRing(uint64_t characteristic, std::string_view letters) {
  std::vector<std::string> names;
  for (const char letter : letters) names.emplace_back(1, letter);
  return {characteristic, names};
}

Polynomials ParseList(const Ring& ring, std::string_view text) {
  if (text.empty()) return {};
  Reader reader(ring, text);
  Polynomials list = reader.List();
  LASKER_ASSERT(reader.done());
  return list;
}

Polynomial Parse(const Ring& ring, std::string_view text) { return ParseList(ring, text).at(0); }

std::string ToString(const Polynomials& polynomials) {
  std::string text;
  for (const Polynomial& f : polynomials)
    text.append(text.empty() ? "" : ", ").append(f.ToString());
  return text;
}

Polynomial RandomPolynomial(const Ring& ring, int terms, int degree, Random& random, int64_t bound,
                            int rank) {
  PolynomialBuilder builder(ring);
  for (int i = 0; i < terms; ++i) {
    std::vector<Exponent> exponents(ring.variable_count());
    for (int64_t d = random.Between(0, degree); d > 0; --d)
      ++exponents[random.Below(exponents.size())];
    const auto component = static_cast<int>(random.Below(rank));
    builder.Add(random.Between(-bound, bound), exponents, component);
  }
  return builder.Build();
}

}  // namespace lasker
