// A short proof that polynomials do not divide zero, for rings that are nearly Cohen-Macaulay.
#pragma once

#include "groebner/hilbert.h"

namespace lasker {

// The least that the series of a section by a form of that degree can be. It is that exactly if the
// form is regular.
HilbertSeries SeriesOfSection(const HilbertSeries& series, Exponent degree);

// True proves that none of `units` divides zero modulo the ideal with this basis, over F_p and
// under dp. False says nothing.
//
// The basis of a section by a polynomial can be far larger than the ideal's own. So random forms
// first cut the variety down to a curve, or failing that a little less. If the Hilbert series then
// shows that they and a unit are a regular sequence, the unit alone is one too, since all of them
// are homogeneous.
bool AreRegularOnSection(const Ring& ring, const Polynomials& basis, const Polynomials& units,
                         Context& context);

}  // namespace lasker
