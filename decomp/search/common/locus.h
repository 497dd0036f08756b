// What the two kinds of cell share: the primes that contain some polynomials and avoid others.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "decomp/charts/chart.h"
#include "decomp/search/search.h"

namespace lasker::search {

// The product of these is zero.
using Equation = Polynomials;

// A change of coordinates. It returns nothing for a polynomial that stays as it is.
using Change = std::function<std::optional<Polynomial>(const Polynomial&)>;

// Every prime that is sought lies in exactly one cell. All polynomials are in the chart's ring.
struct Locus {
  // The splits that led here, for symmetry.cc, by the variables of the root.
  struct History {
    std::vector<int> inverted;
    // For each split whose zero half was taken: how many were inverted before it, and its variable.
    std::vector<std::pair<size_t, int>> covered;
    std::vector<int> zeros;
    bool is_ended = false;        // By a split on anything but a variable.
    mutable size_t examined = 0;  // A memo: how much was known when the symmetries were last tried.
  };

  // With the filters of the search, and as yet without equations.
  static Locus Root(const Search& search, Context& context);

  const Ring& ring() const { return chart.ring(); }
  bool IsParameter(int variable) const;
  bool IsNonzero(const Polynomial& irreducible) const;
  Polynomials Generators(Context& context) const;

  // The open half of a split. The polynomial must be irreducible and primitive.
  void Invert(const Polynomial& f);

  Chart chart;
  // They generate the ideal where nothing in `nonzero` vanishes.
  std::vector<Equation> equations;
  Polynomials nonzero;  // Irreducible.
  std::vector<int> parameters;
  int least_dimension = 0;  // Over the root.
  // The basis of the equations, or of the module, and what it is still to be saturated by.
  std::optional<Submodule> base;
  Polynomials unsaturated;
  History history;
  bool is_empty = false;
  bool equations_are_basis = false;  // They are the elements of the base.
};

// The rest is what the two kinds build their own operations from.

// Appends the irreducible factors of f that the list does not have yet.
void AppendFactors(const Polynomial& f, Polynomials& list, Context& context);
// Replaces irreducible polynomials by the factors of their images, or by these themselves if the
// change `keeps_irreducible`. False if some image is zero.
bool TransformFactors(Polynomials& factors, const Change& change, bool keeps_irreducible,
                      Context& context);
// The same for the inequations. False if the locus has become empty.
bool TransformUnits(Locus& locus, const Change& change, bool keeps_irreducible, Context& context);

// The change that eliminates a variable. It refers to both arguments.
Change Eliminating(const Relation& relation, Context& context);

// The generators of the input, without those that are linear combinations of shorter ones. Fewer
// equations make Krull's bound sharper.
Polynomials IndependentEquations(const Search& search, Context& context);
// Drops factors that cannot vanish, and sorts. False if the locus has become empty.
bool TidyEquations(Locus& locus);
// Whether the chart has no room for a prime of the least dimension.
bool IsTooSmall(const Locus& locus);

// These two also rename the variables in `lists`. The base must not be known.
// Drops the variables that do not occur, and says whether there were any.
bool Shrink(Locus& locus, const std::vector<Polynomials*>& lists);
// Keeps only `variables`, in that order.
void Arrange(Locus& locus, std::vector<Polynomials*> lists, const std::vector<int>& variables);

}  // namespace lasker::search
