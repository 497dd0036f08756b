// Decomposes an ideal, and checks that the components intersect in it.
#include <iostream>

#include "lasker.h"

int main() {
  const lasker::Ring ring(/*characteristic=*/0, {"x", "y"});
  lasker::Context context({.threads = 2});
  const lasker::Generators input = {
      ring, lasker::ReadList(ring, "x^3*(x+1), x*y*(x+1)", "the ideal", context).elements};

  lasker::Ideal intersection = lasker::Ideal::Unit(ring);
  for (const lasker::Component& component : lasker::Decompose({input}, context)) {
    std::cout << "dimension " << component.dimension << ", prime";
    for (const lasker::Polynomial& f : component.prime.basis()) std::cout << ' ' << f.ToString();
    std::cout << '\n';
    intersection = lasker::Intersect(intersection, *component.primary, context);
  }
  return intersection == lasker::Ideal(input, context) ? 0 : 1;
}
