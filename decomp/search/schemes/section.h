// A subquotient near one of its largest primes, with random values for the parameters of that
// prime.
#pragma once

#include <vector>

#include "decomp/search/schemes/subquotient.h"

namespace lasker::search {

// Over a large finite field. The lengths are most likely those at the prime, and the bases are far
// smaller. The ring stays the same, so the parameters become free variables.
class Section {
 public:
  Section(const Ideal& prime, const Subquotient& n, Context& context);

  const std::vector<int>& parameters() const { return parameters_; }
  const Ideal& prime() const { return prime_; }  // Its degree is the number of its points.
  const Subquotient& n() const { return n_; }
  // Whether both have kept their dimension.
  bool is_general() const;

  Polynomials Of(Polynomials list) const;

 private:
  Subquotient Of(const Subquotient& n, Context& context) const;

  std::vector<int> parameters_;
  std::vector<Integer> values_;
  Ideal prime_;
  Subquotient n_;
  int dimension_;  // Of that.
};

}  // namespace lasker::search
