#include "groebner/f4/skeleton.h"

#include <algorithm>

namespace lasker::f4 {
namespace {

constexpr uint32_t kNone = UINT32_MAX;

}  // namespace

std::vector<const Polynomial*> Inputs(const BasisRequest& request) {
  std::vector<const Polynomial*> inputs;
  for (const Polynomials* list : {&request.generators, &request.known}) {
    for (const Polynomial& f : *list) {
      if (!f.is_zero()) inputs.push_back(&f);
    }
  }
  return inputs;
}

// Under a degree order, going by the true degree makes use of a fall in degree at once. Under other
// orders the degree of a leading monomial says little, and sugar stands in for it.
Skeleton::Skeleton(const BasisRequest& request, Known known, Exponent corner,
                   const Packing& packing, Context& context)
    : request_(request),
      packing_(packing),
      context_(context),
      corner_(corner),
      uses_sugar_(corner == kNoCorner && !request.ring.order().refines_degree()),
      supports_(packing),
      pairs_(packing, request.weights),
      builder_(packing, supports_, corner) {
  const std::vector<const Polynomial*> inputs = Inputs(request);
  is_ideal_ = std::ranges::all_of(inputs, [](const Polynomial* f) { return f->Rank() == 1; });
  for (const Polynomial* f : inputs) {
    const uint32_t element = supports_.AddElement(*f);
    PairSet::Traits traits = TraitsOf(element, 0);
    if (element < inputs.size() - request.known.size()) {
      Wait(element, traits.sugar);
    } else {
      traits.is_scalar = request.known_is_scalar;
      Enter(element, traits, known);
    }
    context.Spend(20 + 2 * f->size());
  }
}

PairSet::Traits Skeleton::TraitsOf(uint32_t element, Exponent sugar) const {
  const std::vector<uint32_t>& terms = supports_.terms(element);
  const Word* const lead = supports_.lead(element);
  PairSet::Traits traits = {
      .sugar = pairs_.degree()(lead), .is_term = terms.size() == 1, .one_component = true};
  if (traits.is_term || (is_ideal_ && !uses_sugar_)) return traits;
  for (const uint32_t term : terms) {
    const Word* const m = supports_.monomial(term);
    sugar = std::max(sugar, pairs_.degree()(m));
    if (packing_.component(m) != packing_.component(lead)) traits.one_component = false;
  }
  if (uses_sugar_) traits.sugar = sugar;
  return traits;
}

void Skeleton::Wait(uint32_t element, Exponent sugar) {
  waiting_.push_back({sugar, element});
  std::ranges::push_heap(waiting_, std::greater());
}

void Skeleton::Enter(uint32_t element, const PairSet::Traits& traits, Known known) {
  const Word* const lead = supports_.lead(element);
  if (known == Known::kIsBasis) {
    pairs_.AddKnown(lead, traits);
  } else {
    pairs_.Add(lead, traits, context_);
  }
  prices_.push_back({pairs_.ecart(elements_.size()), false, supports_.terms(element).size()});
  elements_.push_back(element);
  if (is_ideal_ && packing_.TotalDegree(lead) == 0) is_unit_ = true;
}

void Skeleton::StartMatrix() {
  builder_.Start();
  for (Price& price : prices_) price.redundant = true;
  for (const uint32_t number : pairs_.minimal()) prices_[number].redundant = false;
}

Matrix Skeleton::FinishMatrix() {
  const auto cheapest_divisor = [&](const Word* m) -> std::optional<uint32_t> {
    uint32_t best = kNone;
    pairs_.leads().AnyDivisor(m, 0, [&](uint32_t number) {
      if (best == kNone || prices_[number] < prices_[best]) best = number;
      return false;
    });
    if (best == kNone) return std::nullopt;
    return elements_[best];
  };
  Matrix matrix = builder_.Finish(cheapest_divisor, context_);
  term_of_column_.assign(matrix.column_count, kNone);
  context_.Count("matrices");
  return matrix;
}

// Of the multiples that start with one lcm, the cheapest reduces the others.
uint64_t Skeleton::AddPairs() {
  uint64_t hash = 0;
  std::vector<uint32_t> numbers;
  while (const PairSet::Pair* pair = PeekPair()) {
    const Word* const lcm = pair->lcm;
    numbers.clear();
    for (; pair != nullptr && packing_.Equal(pair->lcm, lcm); pair = PeekPair()) {
      numbers.insert(numbers.end(), {pair->older, pair->newer});
      pairs_.Pop();
    }
    std::ranges::sort(numbers, {}, [&](uint32_t n) { return std::pair(prices_[n], n); });
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    builder_.AddReducer(elements_[numbers[0]], lcm);
    for (size_t i = 1; i < numbers.size(); ++i) {
      builder_.AddRow(elements_[numbers[i]], lcm);
      context_.Spend(20 + supports_.terms(elements_[numbers[i]]).size());
      hash = HashCombine(hash, uint64_t{numbers[0]} << 32 | numbers[i]);
    }
  }
  return hash;
}

std::optional<Exponent> Skeleton::NextDegree() {
  const PairSet::Pair* const pair = pairs_.Peek(context_);
  if (is_unit_ || (pair == nullptr && waiting_.empty())) return std::nullopt;
  sugar_ = pair == nullptr ? waiting_.front().sugar : pair->sugar;
  if (!waiting_.empty()) sugar_ = std::min(sugar_, waiting_.front().sugar);
  if (sugar_ >= corner_) return std::nullopt;
  pairs_.ReportProgress(sugar_, context_);
  return sugar_;
}

const PairSet::Pair* Skeleton::PeekPair() {
  const PairSet::Pair* const pair = pairs_.Peek(context_);
  return pair != nullptr && pair->sugar == sugar_ ? pair : nullptr;
}

std::optional<uint32_t> Skeleton::PopGenerator() {
  if (waiting_.empty() || waiting_.front().sugar != sugar_) return std::nullopt;
  const uint32_t element = waiting_.front().element;
  std::ranges::pop_heap(waiting_, std::greater());
  waiting_.pop_back();
  return element;
}

uint64_t Skeleton::ChooseRows() {
  StartMatrix();
  uint64_t hash = AddPairs();
  while (const auto element = PopGenerator()) {
    builder_.AddRow(*element, supports_.lead(*element));
    hash = HashCombine(hash, *element);
  }
  return hash;
}

void Skeleton::SkipDegree() {
  for (; PeekPair() != nullptr; context_.Spend(10)) pairs_.Pop();
  while (PopGenerator()) context_.Spend(10);
}

Matrix Skeleton::InterreductionMatrix(const std::vector<uint32_t>& elements) {
  StartMatrix();
  for (const uint32_t element : elements) builder_.AddRowKeepingLead(element);
  return FinishMatrix();
}

uint32_t Skeleton::Name(Columns columns) {
  for (uint32_t& entry : columns) {
    uint32_t& term = term_of_column_[entry];
    if (term == kNone) term = supports_.ShareMonomial(builder_.monomial_of_column(entry));
    entry = term;
  }
  return supports_.AddElement(std::move(columns));
}

bool Skeleton::DivideByUnits(uint32_t element) {
  if (request_.invertible.empty()) return false;
  std::vector<uint32_t> terms = supports_.terms(element);
  std::vector<Exponent> unit(packing_.variable_count());
  for (const int v : request_.invertible) {
    unit[v] = packing_.exponent(supports_.lead(element), v);
    for (size_t i = terms.size(); i-- > 0 && unit[v] > 0;) {
      unit[v] = std::min(unit[v], packing_.exponent(supports_.monomial(terms[i]), v));
    }
  }
  if (std::ranges::count(unit, 0) == std::ssize(unit)) return false;
  std::vector<Word> divisor(packing_.words());
  std::vector<Word> quotient(packing_.words());
  LASKER_ASSERT(packing_.Pack(unit, 0, divisor.data()));
  for (uint32_t& term : terms) {
    packing_.Divide(supports_.monomial(term), divisor.data(), quotient.data());
    term = supports_.AddMonomial(quotient.data());
  }
  supports_.Replace(element, std::move(terms));
  Wait(element, TraitsOf(element, sugar_ - pairs_.degree()(divisor.data())).sugar);
  return true;
}

bool Skeleton::Insert(uint32_t element) {
  if (DivideByUnits(element)) return false;
  Enter(element, TraitsOf(element, sugar_), Known::kFormsPairs);
  return true;
}

std::vector<uint32_t> Skeleton::Minimal() const {
  std::vector<uint32_t> minimal;
  for (const uint32_t number : pairs_.minimal()) minimal.push_back(elements_[number]);
  std::ranges::sort(minimal, [&](uint32_t a, uint32_t b) {
    return packing_.Compare(supports_.lead(a), supports_.lead(b)) < 0;
  });
  return minimal;
}

}  // namespace lasker::f4
