#include "decomp/subquotient/node.h"

#include <algorithm>

#include "decomp/splitting/branch.h"
#include "decomp/subquotient/local_components.h"
#include "groebner/normal_form.h"
#include "groebner/shape.h"
#include "ideal/bounded_quotient.h"
#include "ideal/operations.h"
#include "poly/serialize.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Mark = Node::Mark;

// A substitution that would add more terms than this to the equations is not made.
constexpr double kAllowedGrowth = 40;
// A variable is tried this often on the socle before a localization is spent on finding that it
// acts nilpotently.
constexpr int kNilpotenceTrials = 3;

// The node of an ideal, as generators, while its chart changes.
class Rewrite {
 public:
  Rewrite(Node node, Context& context)
      : node_(std::move(node)),
        base_(node_.base.basis()),
        socle_(NewElements(node_.socle.basis(), node_.base.basis())),
        context_(context) {}
  // From generators of the base, whose basis is not known.
  Rewrite(Node node, Polynomials base, Context& context) : Rewrite(std::move(node), context) {
    base_ = std::move(base);
    changed_ = true;
  }

  // The grading must be taken from reduced bases to be the finest.
  bool SetToOne(int variable) {
    Grading grading(ring().variable_count());
    grading.Restrict(base_);
    grading.Restrict(socle_);
    const std::optional<Weights> weights = grading.WithUnitWeight(variable);
    if (!weights) return false;
    node_.chart.NoteUnit(variable, *weights);
    Replace(variable, Polynomial(ring(), 1), AreHomogeneous(node_.nonzero, *weights, variable));
    return true;
  }

  Node Finish() {
    do {
      while (SubstituteVariable()) {
      }
      Settle();
    } while (node_.socle != node_.base && (SubstituteVariable() || SetSomeUnitToOne()));
    return std::move(node_);
  }

 private:
  const Ring& ring() const { return node_.chart.ring(); }

  static bool AreHomogeneous(const Polynomials& polynomials, const Weights& weights, int variable) {
    return std::all_of(polynomials.begin(), polynomials.end(),
                       [&](const Polynomial& f) { return Homogenize(f, weights, variable) == f; });
  }

  void Replace(int variable, const Polynomial& value, bool equations_stay_valid = true) {
    if (!equations_stay_valid) {
      node_.equations = base_;
      node_.nonzero.clear();
    }
    if (node_.nonzero.empty() && (changed_ || node_.equations.size() <= base_.size()))
      base_.clear();
    for (Polynomials* list : {&base_, &socle_, &node_.equations, &node_.nonzero}) {
      for (Polynomial& f : *list) f = Substitute(f, variable, value, context_);
      std::erase_if(*list, [&](const Polynomial& f) {
        return list == &node_.nonzero ? f.is_constant() && !f.is_zero() : f.is_zero();
      });
    }
    if (node_.marks[variable] == Mark::kInverted && value.size() == 1) {
      for (const int v : value.Support()) node_.marks[v] = Mark::kInverted;
    }
    changed_ = true;
  }

  bool IsCheap(const Polynomial& f, const Solution& solution) const {
    if (solution.value.size() <= 1 || f.TotalDegree() == 1) return true;
    const Relation relation = {solution.variable, Polynomial(ring(), 1), solution.value};
    double growth = 0;
    for (const Polynomial& g : node_.equations)
      growth += relation.TermsAfter(g) - static_cast<double>(g.size());
    return growth <= kAllowedGrowth;
  }

  bool SubstituteVariable() {
    for (const Polynomials* list : {&node_.equations, &base_}) {
      for (const Polynomial& f : *list) {
        const std::optional<Solution> solution = SolveForVariable(f);
        if (!solution || !IsCheap(f, *solution)) continue;
        node_.chart.NoteSubstitution(f);
        Replace(solution->variable, solution->value);
        return true;
      }
    }
    return false;
  }

  bool SetSomeUnitToOne() {
    for (int v = 0; v < ring().variable_count(); ++v) {
      if (node_.marks[v] == Mark::kInverted && SetToOne(v)) return true;
    }
    return false;
  }

  // Drops unused variables and recomputes the bases.
  void Settle() {
    if (!std::exchange(changed_, false)) return;
    Polynomials all;
    for (const Polynomials* list : {&base_, &socle_, &node_.equations, &node_.nonzero})
      all.insert(all.end(), list->begin(), list->end());
    const std::vector<int> used = Support(ring(), all);
    const std::vector<int> images = node_.chart.Shrink(used);
    for (Polynomials* list : {&base_, &socle_, &node_.equations, &node_.nonzero})
      *list = RenameVariables(*list, ring(), images);
    std::vector<Mark> marks;
    for (const int v : used) marks.push_back(node_.marks[v]);
    node_.marks = std::move(marks);

    base_.insert(base_.begin(), node_.equations.begin(), node_.equations.end());
    node_.base = Ideal({ring(), base_}, context_);
    node_.socle = Sum(node_.base, socle_, context_);
    base_ = node_.base.basis();
    socle_ = NewElements(node_.socle.basis(), base_);
    if (base_.size() <= node_.equations.size()) {
      node_.equations = base_;
      node_.nonzero.clear();
    }
  }

  Node node_;
  Polynomials base_;   // With the equations, these generate the base.
  Polynomials socle_;  // These generate the socle modulo the base.
  bool changed_ = false;
  Context& context_;
};

Node Localize(Node node, Context& context) {
  const Context::Stage stage(context, "charts");
  const int variable = std::exchange(node.to_invert, -1);
  if (node.base.rank() == 1) {
    Rewrite rewrite(node, context);
    if (rewrite.SetToOne(variable)) return rewrite.Finish();
  }
  const Polynomial x = Polynomial::Variable(node.chart.ring(), variable);
  const Polynomials generators = NewElements(node.socle.basis(), node.base.basis());
  node.base = Saturate(node.base, {x}, context);
  node.socle = Sum(node.base, generators, context);
  node.nonzero.push_back(x);
  return node.base.rank() > 1 || node.socle == node.base ? node : Rewrite(node, context).Finish();
}

// A variable is worth splitting on if it divides an element of the basis, or can be set to 1.
// The one that occurs most often simplifies most.
int ChooseVariable(const Node& node) {
  const Ring& ring = node.chart.ring();
  const int count = ring.variable_count();
  if (node.base.basis().size() <= 1) return -1;
  if (node.socle.is_unit() && node.base.dimension() == 0 && AreHomogeneous(node.base.basis()))
    return -1;
  // A complete intersection has no embedded primes to look for. Setting a variable to 1 still pays
  // if that leaves finitely many points, or binomials to substitute.
  const bool unmixed = node.base.rank() == 1 && IsCompleteIntersection(node.base, node.equations);
  if (unmixed && node.base.dimension() != 1 && !AreBinomials(node.equations)) return -1;
  std::vector<double> scores(count);
  std::vector<bool> divides(count);
  for (const Polynomial& g : node.base.basis()) {
    const std::vector<Exponent> content = MonomialContent(g);
    for (int v = 0; v < count; ++v) divides[v] = divides[v] || content[v] > 0;
  }
  for (const Polynomial& g : node.equations) {
    for (const int v : g.Support()) scores[v] += 1;
  }
  Grading grading(node.base.rank() == 1 ? count : 0);
  grading.Restrict(node.base.basis());
  int best = -1;
  for (int v = count - 1; v >= 0; --v) {
    if (node.marks[v] != Mark::kOpen || (best >= 0 && scores[v] <= scores[best])) continue;
    if (divides[v] || (scores[v] > 0 && grading.WithUnitWeight(v))) best = v;
  }
  return best;
}

// Ass(N) is the disjoint union of Ass(0 :_N x) and the primes of N localized at x.
std::vector<Node> Split(Node node, int variable, Context& context) {
  const Context::Stage stage(context, "socles");
  const Polynomial x = Polynomial::Variable(node.chart.ring(), variable);
  const Polynomials generators = NewElements(node.socle.basis(), node.base.basis());
  const auto times_x = [&](Polynomials vectors) {
    for (Polynomial& f : vectors) f = x * f;
    return node.base.NormalForms(vectors, context);
  };
  const auto all_zero = [](const Polynomials& list) {
    return std::all_of(list.begin(), list.end(), [](const Polynomial& f) { return f.is_zero(); });
  };
  const Polynomials images = times_x(generators);
  Polynomials power = images;
  for (int k = 1; k < kNilpotenceTrials && !all_zero(power); ++k) power = times_x(power);

  std::vector<Node> children;
  if (!all_zero(power)) {
    Node& outside = children.emplace_back(node);
    outside.marks[variable] = Mark::kInverted;
    outside.to_invert = variable;
  }
  const Polynomials& basis = node.base.basis();
  if (std::all_of(basis.begin(), basis.end(),
                  [&](const Polynomial& g) { return g.exponent(0, variable) == 0; }))
    return children;
  if (!all_zero(images))
    node.socle = QuotientBetween(node.base, {x}, node.base, node.socle, context);
  node.marks[variable] = Mark::kInside;
  if (node.socle != node.base) children.push_back(std::move(node));
  return children;
}

std::vector<PrimaryComponent> Finish(const Node& node, bool primaries, Context& context) {
  const SplittingRequest support = {.ring = node.chart.ring(),
                                    .equations = node.equations,
                                    .nonzero = node.nonzero,
                                    .ideal = node.base};
  Polynomials inside;
  for (int v = 0; v < support.ring.variable_count(); ++v) {
    if (node.marks[v] == Mark::kInside) inside.push_back(Polynomial::Variable(support.ring, v));
  }
  const std::vector<PrimaryComponent> local =
      LocalComponents(node.base, node.socle, support, inside, context);
  return context.ParallelMap(local.size(), [&](size_t i, Context& inner) {
    const Ideal prime = node.chart.PullBack(local[i].prime, inner);
    const bool same = !primaries || (node.base.rank() == 1 && local[i].primary == local[i].prime);
    return PrimaryComponent{same ? prime : node.chart.PullBack(local[i].primary, inner), prime};
  });
}

// Related nodes share their submodules, so one that was `seen` before is written as its place
// there, counted from 1. A new one is 0, its rank and its basis.
void Write(ByteWriter& writer, const Submodule& u, std::vector<Submodule>& seen) {
  const auto same = std::find_if(seen.begin(), seen.end(),
                                 [&](const Submodule& v) { return &v.basis() == &u.basis(); });
  if (same != seen.end()) return writer.Number(same - seen.begin() + 1);
  seen.push_back(u);
  writer.Number(0);
  writer.Number(u.rank());
  Write(writer, u.basis());
}

Submodule ReadSubmodule(ByteReader& reader, const Ring& ring, std::vector<Submodule>& seen) {
  if (const uint64_t place = reader.Number(); place > 0) return seen.at(place - 1);
  const auto rank = static_cast<int>(reader.Number());
  return seen.emplace_back(Submodule::FromBasis(ring, ReadPolynomials(reader, ring), rank));
}

}  // namespace

Node RootNode(const Generators& generators, Context& context) {
  const Context::Stage stage(context, "first basis");
  const Ring& ring = generators.ring;
  Node node = {Chart(ring), Submodule::Zero(ring, generators.rank),
               Submodule::Unit(ring, generators.rank), std::vector<Mark>(ring.variable_count())};
  if (generators.rank > 1) {
    node.base = Submodule(generators, context);
    return node;
  }
  node.equations = generators.elements;
  std::erase_if(node.equations, [](const Polynomial& f) { return f.is_zero(); });
  return Rewrite(std::move(node), {}, context).Finish();
}

Progress Advance(Node node, bool primaries, Context& context) {
  if (node.socle == node.base) return {};
  if (node.to_invert >= 0) return {.nodes = {Localize(std::move(node), context)}};
  const int variable = ChooseVariable(node);
  if (variable >= 0) return {.nodes = Split(std::move(node), variable, context)};
  return {.components = Finish(node, primaries, context)};
}

void Write(ByteWriter& writer, const Progress& progress) {
  std::vector<Submodule> seen;
  writer.Number(progress.nodes.size());
  for (const Node& node : progress.nodes) {
    node.chart.Write(writer);
    Write(writer, node.base, seen);
    Write(writer, node.socle, seen);
    for (const Mark mark : node.marks) writer.Number(static_cast<uint64_t>(mark));
    Write(writer, node.equations);
    Write(writer, node.nonzero);
    writer.Number(node.to_invert + 1);
  }
  writer.Number(progress.components.size());
  for (const auto& [primary, prime] : progress.components) {
    Write(writer, primary, seen);
    Write(writer, prime, seen);
  }
}

Progress ReadProgress(ByteReader& reader, const Ring& root) {
  Progress progress;
  std::vector<Submodule> seen;
  for (uint64_t count = reader.Number(); count > 0; --count) {
    const Chart chart = Chart::Read(reader, root);
    const Ring& ring = chart.ring();
    Node node = {chart, ReadSubmodule(reader, ring, seen), ReadSubmodule(reader, ring, seen),
                 std::vector<Mark>(ring.variable_count())};
    for (Mark& mark : node.marks) mark = static_cast<Mark>(reader.Number());
    node.equations = ReadPolynomials(reader, ring);
    node.nonzero = ReadPolynomials(reader, ring);
    node.to_invert = static_cast<int>(reader.Number()) - 1;
    progress.nodes.push_back(std::move(node));
  }
  for (uint64_t count = reader.Number(); count > 0; --count) {
    progress.components.push_back(
        {ReadSubmodule(reader, root, seen), ReadSubmodule(reader, root, seen)});
  }
  return progress;
}

}  // namespace lasker
