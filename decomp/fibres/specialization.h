// Proving a zero-dimensional ideal over K(Y) maximal by giving values to Y.
#pragma once

#include <optional>
#include <vector>

#include "ideal/fibre.h"

namespace lasker {

// The basis of the fibre at a point, in `ring`, which has the variables X alone and the field K or
// a reduction of it. Absent unless the point is permissible: no leading coefficient vanishes, and
// so the image is again a basis (Aoyama 2018, Lemma 4.1.9).
std::optional<Ideal> Specialize(const Fibre& fibre, const std::vector<Integer>& point,
                                const Ring& ring, Context& context);

// True is a proof; false says nothing.
//
// A fibre with a prime specialization is prime (Aoyama, Proposition 4.2.1). More generally, if the
// algebra is a product of two, their dimensions are sums of degrees of maximal ideals in every
// reduced specialization, modulo any prime. A few specializations usually rule all such sums out.
bool IsMaximalBySpecialization(const Fibre& fibre, Context& context);

}  // namespace lasker
