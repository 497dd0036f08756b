// Hensel lifting of a factorization of f(x, 0) to one of f(x, y) over the power series in y.
#pragma once

#include <optional>
#include <vector>

#include "factor/multivariate/bivariate.h"

namespace lasker::factoring {

// The factors of f modulo y^precision that are monic in x and reduce to multiples of `images`.
// Nothing unless f(x, 0) keeps the degree of f, and is a multiple of the product of the images,
// and these are pairwise coprime and not constant.
std::optional<std::vector<Bivariate>> LiftToSeries(const FiniteField& field, const Bivariate& f,
                                                   const std::vector<Dense>& images,
                                                   size_t precision, Context& context);

// The primitive polynomial factors of f that these series stand for, with the leading coefficient
// of f shared out among them. Nothing if their degrees show that they do not multiply to f; with a
// precision above the degree of f in y, they do otherwise.
std::optional<std::vector<Bivariate>> SeriesToFactors(const FiniteField& field, const Bivariate& f,
                                                      std::vector<Bivariate> series,
                                                      size_t precision, Context& context);

}  // namespace lasker::factoring
