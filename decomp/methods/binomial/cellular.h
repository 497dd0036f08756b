// Cellular ideals, and minimal primes by way of them (Aoyama 2018, chapter 3). An ideal is cellular
// if each variable is nilpotent or not a zero divisor modulo it. All of this is correct for any
// ideal, and fast for binomial ones. The order must be dp.
#pragma once

#include <vector>

#include "decomp/primes/primes.h"

namespace lasker {

// Algorithm 6.
bool IsCellular(const Ideal& ideal, Context& context);

// Algorithm 7: cellular ideals whose intersection is `ideal`. None contains another.
std::vector<Ideal> CellularDecomposition(const Ideal& ideal, Context& context);

// Algorithm 8: a cellular ideal whose minimal primes are some of those of `ideal`.
struct Cell {
  Ideal ideal;
  std::vector<bool> regular;  // The variables that are not nilpotent.
};
Cell Cellularize(Ideal ideal, Context& context);

// Algorithms 11 and 12: an ideal with the same radical whose basis is square-free.
Ideal Simplify(Ideal ideal, Context& context);

// Algorithms 13 and 14: cellular ideals above `ideal` with disjoint sets of its minimal primes.
std::vector<Cell> DistinctCells(const Ideal& ideal, Context& context);

// Algorithm 9, and with `improved` the first half of Algorithm 15: cellular ideals among which the
// minimal primes are shared out.
std::vector<Cell> IntermediateCells(const Ideal& ideal, bool improved, Context& context);

// Algorithm 10, and with `improved` Algorithm 15.
Primes CellularMinimalPrimes(const Ideal& ideal, bool improved, Context& context);

}  // namespace lasker
