#include "decomp/fibres/frobenius.h"

#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker {

Ideal RadicalByFrobenius(Ideal ideal, Context& context) {
  // Over F_p, f^p = f(x^p). So the f with f^p in the ideal are the relations among the x^p.
  const Ring ring = ideal.ring();
  const int count = ring.variable_count();
  const Ring doubled = ring.WithMoreVariables(count, Order::DegRevLex(2 * count));
  const std::vector<int> originals = OtherVariables({}, count);
  std::vector<int> images(count, -1);
  images.insert(images.end(), originals.begin(), originals.end());
  while (true) {
    Polynomials graph = In(ideal.basis(), doubled);
    for (int v = 0; v < count; ++v) {
      graph.push_back(
          Polynomial::Variable(doubled, count + v) -
          Polynomial::Variable(doubled, v, static_cast<Exponent>(ring.characteristic())));
    }
    Ideal roots({ring, RenameVariables(Eliminate({doubled, graph}, originals, context).basis(),
                                       ring, images)},
                context);
    if (roots == ideal) return ideal;
    ideal = std::move(roots);
  }
}

}  // namespace lasker
