#include "tests/command/workloads.h"

#include "io/families.h"
#include "io/strings.h"
#include "tests/command/run.h"

namespace lasker {
namespace {

constexpr uint64_t kPrime = 32003;

Words On(const std::string& command, const Generators& ideal) {
  Words elements;
  for (const Polynomial& f : ideal.elements) elements.push_back(f.ToString());
  const Words ring = {"--vars", Join(ideal.ring.variables(), ","), "--char",
                      std::to_string(ideal.ring.characteristic())};
  return Words{command, "-e", Join(elements, ",")} + ring;
}

// Each # in the text stands for n.
Words On(const std::string& command, const std::string& text, int n) {
  std::string filled;
  for (const char c : text) filled += c == '#' ? std::to_string(n) : std::string(1, c);
  return {command, "-e", filled};
}

Generators WithoutLast(Generators ideal) {
  ideal.elements.pop_back();
  return ideal;
}

}  // namespace

std::map<std::string, std::vector<Words>> Workloads(int size) {
  const Words modular = {"--char", std::to_string(kPrime)};
  const Words gaussian = {"--minpoly", "i^2+1"};
  const Words curves =
      On("minprimes", "(x^#+y*z+1)*(x*y-z^2+w), x^2*w+y^#-z*w+2, x*z+y*w^2-3", 2 + size);
  const Words thick =
      On("decompose", "(x^2+y^2+z+1)^#*(x+y+z^2+1), (x^2+y^2+z+1)*(x*y+z*x+y+2)*x", 2 + size);
  return {
      {"search",
       {On("decompose", Permanents(3, 2 + size)), On("decompose", Cyclic(4 + size)), curves,
        thick}},
      {"binomials",
       {On("decompose", AdjacentMinors(3, 3 + 2 * size)),
        On("minprimes", AdjacentMinors(3 + size, 4))}},
      {"zeros",
       {On("minprimes", AdjacentMinors(3, 4 + size, 3)), On("minprimes", Noon(3 + size)),
        On("minprimes", WithoutLast(Katsura(3 + size))), curves}},
      {"schemes", {On("decompose", BirthAndDeath(1, 1 + size)), thick, thick + modular}},
      {"rational",
       {On("gb", Katsura(4 + 2 * size)), On("gb", Cyclic(4 + size)), On("gb", Eco(5 + 2 * size))}},
      {"prime", {On("gb", Katsura(6 + 2 * size, kPrime)), On("gb", Cyclic(5 + size, kPrime))}},
      {"orders",
       {On("gb", Katsura(3 + size)) + Words{"--order", "lp"},
        On("gb", "x^#+y^5+x^2*y^2*z, y^#+z^4+x*y*z^2, z^#+x^4+x^2*y*z", 5 + 4 * size) +
            Words{"--order", "ds"} + modular,
        On("hull", AdjacentMinors(3, 3 + size / 2)) + Words{"--algorithm", "ehv"}}},
      {"products",
       {On("gb", "(1+x+y+z+t)^# * ((1+x+y+z+t)^# + 1) + (x+y^3+z^7+t^11)^#", 3 + 6 * size)}},
      {"univariate",
       {On("factor", "x^#+x+1", 40 << (2 * size)) + modular,
        On("factor", "x^#+x+1", 100 << (3 * size)) + Words{"--char", "2"},
        On("factor", "(x^#-1)*((x+1)^#-2)", 15 << (2 * size))}},
      {"multivariate",
       {On("factor", "((1+x+y+z+t)^#+1)*((1+x-y+z^2+t)^#+2)", 2 + 4 * size),
        On("factor", "(x^#*y+y^#*z+z^#+x)*(x*y*z+x^#+y+1)", 3 << (2 * size)) +
            Words{"--char", "2"}}},
      {"rings",
       {On("decompose", AdjacentMinors(3, 3 + size)) + gaussian,
        On("minprimes", Katsura(2 + 2 * size)) + gaussian,
        On("factor", "(x^#+i*y+1)*(x*y-i+y^#)", 3 + 6 * size) + gaussian}},
  };
}

}  // namespace lasker
