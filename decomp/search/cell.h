// A part of the search: the primes that contain some polynomials and avoid others.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/activity.h"
#include "decomp/charts/chart.h"
#include "decomp/search/search.h"

namespace lasker::search {

// Every prime that is sought lies in exactly one cell. All polynomials are in the chart's ring.
struct Cell {
  // The product of these is zero.
  using Equation = Polynomials;

  // Minimal primes depend on the zeros alone, so a polynomial that they contain is one more
  // equation. Associated primes depend on the quotient module M itself, which must stay as it is.
  // Those that contain some polynomials are the associated primes of what their powers kill in M.
  struct Scheme {
    Polynomials inside;   // In the primes, and accounted for in the torsion.
    Polynomials pending;  // In the primes, and still to be accounted for.
    // Modulo the base, what the powers of `inside` kill. If only primes are sought, it is enough
    // that it holds what `inside` itself kills. It is known when the base is.
    std::optional<Submodule> torsion;
    // Right after a split, the base saturated by its polynomial. That is `unsaturated` in one half,
    // and the first of `pending` in the other.
    std::optional<Submodule> saturation;
    // While the base is not known: generators of the torsion modulo it, and of the base modulo the
    // equations.
    Polynomials torsion_generators;
    Polynomials members;
    bool is_generated = true;  // The equations generate the base without inverting anything.
  };

  // The splits that led here, for symmetry.cc, by the variables of the root.
  struct History {
    std::vector<int> inverted;
    // For each split whose zero half was taken: how many were inverted before it, and its variable.
    std::vector<std::pair<size_t, int>> covered;
    std::vector<int> zeros;
    bool is_ended = false;  // By a split on anything but a variable.
    size_t examined = 0;    // How much was known when the symmetries were last tried.
  };

  static Cell Root(const Search& search, Context& context);

  const Ring& ring() const { return chart.ring(); }
  bool is_module() const { return base && base->rank() > 1; }
  // Whether the torsion of a scheme is its whole quotient.
  bool is_whole() const;
  bool IsParameter(int variable) const;
  bool IsNonzero(const Polynomial& irreducible) const;
  Polynomials Generators(Context& context) const;

  void AddEquation(const Polynomial& f, Context& context);
  // The two halves of a split. The polynomial must be irreducible and primitive.
  void Invert(const Polynomial& f);
  void Vanish(const Polynomial& f);

  // Lets go of the bases, and keeps what is needed to find them again.
  void ForgetBases();
  // Changes the coordinates of every polynomial. `change` returns nothing for one that stays as it
  // is. Unless it `keeps_irreducible`, the images are factored.
  using Change = std::function<std::optional<Polynomial>(const Polynomial&)>;
  void Transform(const Change& change, bool keeps_irreducible, Context& context);
  // Eliminates a variable. Each factor of the coefficient must be non-zero.
  void Eliminate(const Relation& relation, Context& context);
  // Drops the variables that do not occur. The bases must not be known.
  void Shrink();
  // Keeps only `variables`, in that order. The bases must not be known.
  void Arrange(const std::vector<int>& variables);
  // Drops factors that cannot vanish and equations that others imply, and applies Krull's bound.
  void Tidy();

  Chart chart;
  // They generate the ideal where nothing in `nonzero` vanishes. Without a scheme they only have
  // its zeros, and their factors are irreducible, primitive and distinct; with one they are not
  // factored. A module has none.
  std::vector<Equation> equations;
  Polynomials nonzero;  // Irreducible.
  std::vector<int> parameters;
  int least_dimension = 0;  // Over the root.
  // They preserve the primes, and are used up before the first step that is not linear.
  Polynomials derivations;

  // The basis of the equations, or of the module, and what it is still to be saturated by.
  std::optional<Submodule> base;
  Polynomials unsaturated;
  std::optional<Scheme> scheme;
  History history;

  bool is_empty = false;
  // Nothing was assumed to vanish, so its minimal primes are minimal for the input.
  bool is_open = true;
  // The equations are the elements of the base.
  bool equations_are_basis = false;
  // The base is known to be unmixed. Saturations and quotients keep that.
  bool is_unmixed = false;
  // How it stands in the race of race.cc: not yet entered, put off, or on one of the two sides.
  enum class Pace : uint8_t { kQuick, kPostponed, kCautious, kEager };
  Pace pace = Pace::kQuick;
  uint64_t allowed_growth = 0;  // If it is eager: how many terms an elimination may add.
};

// A prime of a cell without a scheme. Its variety may still lie in that of another.
struct Candidate {
  Chart chart;
  Ideal prime;
  int dimension = 0;  // Over the root.
  // A slow one is minimal, and its ideal was not quickly had.
  enum class Standing : uint8_t { kUnexamined, kDoubtful, kMinimal, kSlow };
  Standing standing = Standing::kUnexamined;
  std::string point;  // The bytes of what PointOn gave, if it was examined and there was a point.
};

// What was found in a cell with a scheme, and is still to be pulled back to the root.
struct LocalFinding {
  Chart chart;
  Finding finding;
};

// What is still to do, and what was found.
struct Progress {
  void Append(Progress other);

  std::vector<Cell> cells;
  std::vector<Candidate> candidates;
  std::vector<LocalFinding> local_findings;
  std::vector<Finding> findings;  // Over the root.
  bool has_passed_over = false;   // Some primes are left to be found as images of others.
  int full_tasks = 0;  // Of those that led to this input: how many met their limit of cells.
  std::vector<Activity::Step> steps;  // If the search is explained. No checkpoint keeps them.
};

}  // namespace lasker::search
