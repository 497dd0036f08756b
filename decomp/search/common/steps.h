// The steps, and parts of steps, that are the same for both kinds of cell.
#pragma once

#include "decomp/search/common/progress.h"

namespace lasker::search {

// The short cuts that both lists have.
inline constexpr Route kSymmetry = {"use-symmetry", "Pass over the images of other cells"};
inline constexpr Route kMonomials = {"decompose-monomial-ideal",
                                     "Decompose a monomial ideal by combinatorics"};
inline constexpr Route kRoots = {"split-on-roots",
                                 "Make a cell of each factor of an equation in one variable"};
inline constexpr Route kUnitToOne = {"set-unit-to-one",
                                     "Use a grading to set a non-zero variable to 1"};
inline constexpr Route kSeparate = {"separate-variables",
                                    "Decompose equations in disjoint variables apart"};

// In the templates, Kind is ZeroCell or SchemeCell.

template <typename Kind>
Outcome UseSymmetry(Kind& cell, const Turn& turn);

// Solves these linear members of the cell for as many variables as they allow.
template <typename Kind>
Outcome SolveLinear(const Polynomials& linear, Kind& cell, Context& context);

// Sets a variable of the equations to 1, if one is a unit and has the weight 1 in a grading.
template <typename Kind>
Outcome ScaleUnit(Kind& cell, Context& context);

template <typename Kind>
struct Halves {
  Kind closed;  // Where the polynomial vanishes.
  Kind open;
};

// The polynomial must be irreducible, primitive, and not known to be non-zero.
template <typename Kind>
Halves<Kind> Split(Kind cell, const Polynomial& f, Context& context);

// Cells are taken from the back, so the open half goes first.
template <typename Kind>
Progress HandOn(Halves<Kind> halves) {
  Progress both = Changed(halves.closed);
  both.cells.push_back({std::move(halves.open)});
  return both;
}

// Replaces the cell by its halves.
template <typename Kind>
Progress SplitOn(Kind& cell, const Polynomial& f, const Turn& turn) {
  return HandOn(Split(std::move(cell), f, turn.context));
}

// Replaces the cell by one for each of the comaximal parts of an equation.
template <typename Kind>
Outcome SplitOnParts(Kind& cell, size_t equation, Polynomials parts, const Turn& turn);

// Whether the equation has one variable, and is not a power of it.
bool HasRoots(const Locus& locus, const Equation& equation);
// Another equation in the same variables, or the end.
std::vector<Equation>::iterator SecondLike(const Equation& equation, Locus& locus);

// Of the variables that are worth it, and neither inverted nor among `decided`, the one that occurs
// in most equations. One that occurs in none counts only if there are no equations.
std::optional<Polynomial> BusiestVariable(const Locus& locus, const Polynomials& decided,
                                          const std::function<bool(int)>& is_worth);

// These give the primes of the equations, and for the goal kComponents their components. Nothing,
// unless the equations are monomials; or fall into groups that share no variable.
std::optional<std::vector<Finding>> DecomposeIfMonomial(const Locus& locus, const Turn& turn);
std::optional<std::vector<Finding>> DecomposeIfProduct(const Locus& locus, const Turn& turn);

// The ideal that the equations and `more` generate, without the components on which the parameters
// are not independent.
Ideal BasisOf(const Locus& locus, const Polynomials& more, Context& context);
Submodule Dominant(const Submodule& u, const Locus& locus, Context& context);
// Whether the base is the unit ideal, or has less than the least dimension.
bool IsBaseTooSmall(const Locus& locus);

}  // namespace lasker::search
