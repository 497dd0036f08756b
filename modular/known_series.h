// A short proof of a modular basis, for input whose Hilbert series has a known lower bound.
//
// Let I be homogeneous, and G a set of elements of I. The Hilbert function of I lies between any
// lower bound and that of the leading terms of G. So if those two agree, G is a Groebner basis of
// I, and no row that vanished modulo p needs to be looked at. The bound is
//   (a) the series that the request gives; or
//   (b) that of a complete intersection, if there are no more generators than variables. Generic
//       forms have that series, and ranks only drop at special ones.
// In (b) the input may be inhomogeneous if the order refines the degree and the run has no fall in
// degree: the argument then applies to the homogenized input, in which the homogenized G lies.
//
// That G lies in I is shown as for witnesses, but here the elements of G are the witnesses.
#pragma once

#include "groebner/f4/trace.h"

namespace lasker {

// Whether `basis` is the reduced basis of `request`, of which `trace` is a run; nothing if the
// argument does not apply. The basis must be p-integral and have the trace's leading terms.
std::optional<bool> IsBasisBySeries(const Polynomials& basis, const BasisRequest& request,
                                    const f4::Trace& trace, uint64_t p, Context& context);

}  // namespace lasker
