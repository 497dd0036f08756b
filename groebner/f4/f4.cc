#include "groebner/f4/f4.h"

#include <algorithm>
#include <numeric>

#include "base/saved/saved.h"
#include "groebner/basis.h"
#include "groebner/f4/echelon.h"
#include "groebner/f4/lanes.h"
#include "groebner/f4/rational_rows.h"
#include "groebner/f4/saved_rows.h"
#include "groebner/f4/skeleton.h"
#include "groebner/hilbert/driver.h"

namespace lasker {
namespace {

template <typename Small>
class F4Run {
 public:
  // `ring` is the request's, modulo p. With `steps`, the run is recorded there. With `rational`, it
  // is a run over Q.
  F4Run(const BasisRequest& request, const Ring& ring, Exponent corner, const Packing& packing,
        std::vector<f4::Step>* steps, Context& context, f4::RationalRows* rational = nullptr)
      : request_(request),
        ring_(ring),
        steps_(steps),
        rational_(rational),
        context_(context),
        skeleton_(request, f4::Skeleton::Known::kIsBasis, corner, packing, context),
        coefficients_(f4::MonicResidues<Small>(f4::Inputs(request), ring.field())),
        echelon_(ring.field(), context),
        driver_(HilbertDriver::For(request, packing)),
        variant_(HashCombine(HashCombine(ring.characteristic(), corner),
                             2 * packing.bits() + (steps == nullptr ? 1 : 0))),
        journal_([this] { return Key(); }, context) {}

  // The elements that make up the answer.
  std::vector<uint32_t> Run() {
    while (const std::optional<Exponent> degree = skeleton_.NextDegree()) {
      if (driver_) driver_->CatchUp(skeleton_.leads(), context_);
      if (driver_ && driver_->is_complete()) break;
      const size_t missing = driver_ ? driver_->MissingIn(*degree) : SIZE_MAX;
      if (missing == 0) {
        skeleton_.SkipDegree();
        continue;
      }
      std::vector<uint32_t> found = NextElements(PlanFor(missing));
      if (!ring_.order().is_global()) std::ranges::reverse(found);
      for (const uint32_t element : found) {
        if (skeleton_.Insert(element) && request_.stop && request_.stop(Element(element))) {
          return {element};
        }
      }
    }
    std::vector<uint32_t> wanted = skeleton_.Minimal();
    if (request_.keep) {
      std::erase_if(wanted, [&](uint32_t element) { return !request_.keep(Element(element, 1)); });
    }
    position_ = std::accumulate(wanted.begin(), wanted.end(), position_ + 1, HashCombine);
    std::vector<uint32_t> basis = Reduce(skeleton_.InterreductionMatrix(wanted));
    std::ranges::reverse(basis);
    return basis;
  }

  // Frees the memory of the run as that of the answer grows.
  Polynomials Take(const std::vector<uint32_t>& elements) {
    Polynomials polynomials;
    if (elements.empty()) return polynomials;
    skeleton_.FreeMatrix();
    for (uint32_t element = std::ranges::min(elements); element-- > 0;) Free(element);
    for (const uint32_t element : elements) {
      polynomials.push_back(Element(element));
      Free(element);
    }
    return polynomials;
  }

  f4::Supports TakeSupports() { return std::move(skeleton_.supports()); }

 private:
  Polynomial Element(uint32_t element, size_t terms = SIZE_MAX) {
    if (rational_ != nullptr) return rational_->Element(element, skeleton_.supports(), terms);
    const std::span<const Small> residues = coefficients_[element];
    return skeleton_.supports().WithResidues(
        element, residues.first(std::min(terms, residues.size())), ring_);
  }

  void Free(uint32_t element) {
    coefficients_[element] = std::vector<Small>();
    skeleton_.supports().Replace(element, {});
  }

  // A trace and a run over Q need the rows themselves, and are proven afterwards.
  f4::Plan PlanFor(size_t rank) const {
    if (rational_ != nullptr && request_.reduces_into_image) return {f4::Plan::Rows::kEach, rank};
    if (steps_ != nullptr || rational_ != nullptr) return {f4::Plan::Rows::kScreened, rank};
    const bool combine = rank != SIZE_MAX || !context_.options().verify;
    return {combine ? f4::Plan::Rows::kCombined : f4::Plan::Rows::kEach, rank};
  }

  uint64_t Key() const { return HashCombine(KeyOf(request_), variant_); }

  // A checkpoint spares a resumed run the whole matrix.
  std::vector<uint32_t> NextElements(const f4::Plan& plan) {
    const uint64_t name = skeleton_.ChooseRows();
    if (rational_ != nullptr) return Reduce(skeleton_.FinishMatrix(), plan);
    position_ = HashCombine(position_, name);
    std::vector<uint32_t> elements;
    const auto is_recorded = [&] { return steps_ != nullptr && !elements.empty(); };
    journal_.Step(
        name, [&] { elements = Reduce(skeleton_.FinishMatrix(), plan); },
        [&](ByteWriter& writer) {
          f4::WriteElements(writer, elements, skeleton_.supports(), coefficients_);
          if (is_recorded()) f4::WriteStep(writer, steps_->back());
        },
        [&](ByteReader& reader) {
          elements = f4::ReadElements(reader, skeleton_.supports(), coefficients_);
          if (is_recorded()) steps_->push_back(f4::ReadStep(reader));
        });
    return elements;
  }

  // Returns the new elements, by descending leading monomial.
  std::vector<uint32_t> Reduce(f4::Matrix matrix, const f4::Plan& plan = {}) {
    std::function<uint64_t()> key;
    if (rational_ == nullptr) key = [this] { return HashCombine(Key(), position_); };
    auto rows = echelon_.Of(matrix, coefficients_, plan, key);
    if constexpr (std::is_same_v<Small, uint32_t>) {
      if (rational_ != nullptr)
        rational_->Add(matrix, rows, request_.reduces_into_image || rows.size() == plan.rank);
    }
    if (steps_ != nullptr && !rows.empty()) Record(std::move(matrix), rows);
    matrix = {};
    std::vector<uint32_t> elements;
    for (f4::NewRow<Small>& row : rows) {
      elements.push_back(skeleton_.Name(std::move(row.columns)));
      coefficients_.push_back(std::move(row.coefficients));
    }
    return elements;
  }

  void Record(f4::Matrix matrix, std::vector<f4::NewRow<Small>>& rows) {
    f4::Step step = {.matrix = std::move(matrix),
                     .degree_falls = skeleton_.TotalDegreeOfColumn(rows.back().columns[0]) <
                                     skeleton_.TotalDegreeOfColumn(0)};
    std::vector<uint32_t> sources;
    for (f4::NewRow<Small>& row : rows) {
      const size_t element = coefficients_.size() + step.results.size();
      step.results.push_back({.element = static_cast<uint32_t>(element), .columns = row.columns});
      sources.push_back(row.source);
    }
    step.KeepOnly(std::move(sources));
    steps_->push_back(std::move(step));
  }

  const BasisRequest& request_;
  const Ring& ring_;
  std::vector<f4::Step>* steps_;
  f4::RationalRows* rational_;
  Context& context_;
  f4::Skeleton skeleton_;
  f4::Coefficients<Small> coefficients_;
  f4::Echelon<Small> echelon_;
  std::optional<HilbertDriver> driver_;
  uint64_t variant_;       // A hash of what the run depends on, besides the request.
  uint64_t position_ = 0;  // A hash of the rows of all matrices so far.
  Journal journal_;
};

}  // namespace

Polynomials F4(const BasisRequest& request, Context& context, Exponent corner) {
  LASKER_ASSERT(request.ring.characteristic() != 0 &&
                request.ring.order().is_global() == (corner == f4::kNoCorner));
  context.Count("bases by F4");
  return f4::WithResidueType(request.ring.characteristic(), [&]<typename Small>(Small) {
    return f4::WithPackingFor(request, [&](const Packing& packing) {
      F4Run<Small> run(request, request.ring, corner, packing, nullptr, context);
      return run.Take(run.Run());
    });
  });
}

Polynomials RationalF4(const BasisRequest& request, Context& context) {
  LASKER_ASSERT(request.ring.characteristic() == 0 && request.max_coefficient_bits != 0);
  const std::vector<const Polynomial*> inputs = f4::Inputs(request);
  if (inputs.empty()) return {};
  context.Count("bases by F4 over Q");
  return f4::WithPackingFor(request, [&](const Packing& packing) {
    f4::RationalRows rational(inputs, request.max_coefficient_bits, context);
    const Ring ring = request.ring.WithCharacteristic(rational.prime());
    F4Run<uint32_t> run(request, ring, f4::kNoCorner, packing, nullptr, context, &rational);
    return run.Take(run.Run());
  });
}

f4::Trace LearnTrace(const BasisRequest& request, uint32_t p, Context& context, Exponent corner) {
  LASKER_ASSERT(p >> 31 == 0 && request.invertible.empty());
  const Ring ring = request.ring.WithCharacteristic(p);
  return f4::WithPackingFor(request, [&](const Packing& packing) {
    std::vector<f4::Step> steps;
    F4Run<uint32_t> run(request, ring, corner, packing, &steps, context);
    std::vector<uint32_t> basis = run.Run();
    return f4::Trace{run.TakeSupports(), std::move(steps), std::move(basis)};
  });
}

}  // namespace lasker
