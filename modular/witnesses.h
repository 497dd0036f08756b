// The half of the proof of a modular basis that shows it to be no larger than the input.
//
// Let I be the input and G a Groebner basis over Q that contains it, and whose reduction a replay
// has found in I mod p. Theorem 2.4 of Idrees, Pfister and Steidel (2011) concludes that G lies in
// I, but zeros of I may escape to infinity modulo p. The conclusion does hold if
//   (a) the run has no fall in degree. Then in each degree d the multiples of the input span at
//       least as much over Q as modulo p, which is all of (G) up to degree d (Arnold 2003); or
//   (b) the quotient by the p-integral elements of I is finite over Z_(p). Then its dimension over
//       Q is at most its dimension modulo p, which is at most that of the quotient by G; or
//   (c) each leading term of G is a multiple of that of an element of I.
// Otherwise the results of the first steps of a trace are lifted too. These witnesses are shown to
// lie in I and to be p-integral, and with them among the input one of the three holds.
#pragma once

#include "groebner/f4/trace.h"

namespace lasker {

// The elements that the first steps of a trace find, in order.
std::vector<uint32_t> ResultsOf(const f4::Trace& trace, size_t steps);

// Whether the rows of those steps reduce to zero over Q, with `witnesses` in the place of the
// results. They must have the recorded terms, and reduce to those of a replay. They then lie in I:
// a step has as many results as rows, and the rows are independent modulo the reducers, because
// they are modulo a prime. So if the results span the rows, the rows span the results.
bool SpanTheirSteps(const std::vector<const Polynomial*>& witnesses, const BasisRequest& request,
                    const f4::Trace& trace, size_t steps, Context& context);

// `trace` is of `request`, and its replay modulo p gave the reduction of `basis`, which is G. False
// means only that no proof was found at the primes tried.
bool LiesInInput(const Polynomials& basis, const BasisRequest& request, const f4::Trace& trace,
                 uint64_t p, Context& context);

}  // namespace lasker
