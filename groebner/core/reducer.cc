#include "groebner/core/reducer.h"

#include <algorithm>

#include "base/chunks.h"

namespace lasker {
namespace {

Polynomial Repacked(const Polynomial& f, const Packing& packing) {
  return {f.ring(), packing, f.MonomialsIn(packing), f.numerators(), f.denominator()};
}

uint64_t CostOf(const Polynomial& divisor) { return divisor.size() * divisor.numerator(0).limbs(); }

// Roughly the work of one product of integers of these sizes.
uint64_t ProductWork(size_t a_limbs, size_t b_limbs) {
  return a_limbs + b_limbs == 2 ? 2 : 4 + a_limbs * b_limbs / 12;
}

}  // namespace

Reducer::Reducer(const Ring& ring, const Packing& packing, const DivisorIndex& leads,
                 const PairSet* pairs)
    : ring_(ring),
      packing_(packing),
      leads_(leads),
      pairs_(pairs),
      modular_(ring.characteristic() != 0),
      divisors_(own_divisors_),
      queue_(packing),
      multiplier_(packing.words()) {}

Reducer::Reducer(const Reducer* other)
    : ring_(other->ring_),
      packing_(other->packing_),
      leads_(other->leads_),
      pairs_(other->pairs_),
      modular_(other->modular_),
      divisors_(other->divisors_),
      queue_(packing_),
      multiplier_(packing_.words()) {}

const Polynomial& Reducer::Borrow(const Polynomial& divisor) {
  if (divisor.packing().bits() != packing_.bits()) return Adopt(Repacked(divisor, packing_));
  own_divisors_.push_back({&divisor, CostOf(divisor)});
  return divisor;
}

// Also finds their costs.
void Reducer::EnterLast(size_t count, DivisorIndex& leads, Context& context) {
  const auto lead = [&](size_t i) {
    Divisor& entry = own_divisors_[own_divisors_.size() - count + i];
    entry.cost = CostOf(*entry.polynomial);
    return entry.polynomial->monomial(0);
  };
  leads.Fill(count, lead, context);
}

void Reducer::BorrowAll(const Polynomials& divisors, DivisorIndex& leads, Context& context) {
  own_divisors_.reserve(divisors.size());
  for (const Polynomial& g : divisors) {
    const bool fits = g.packing().bits() == packing_.bits();
    own_divisors_.push_back({fits ? &g : &Own(Repacked(g, packing_)), 0});
  }
  EnterLast(divisors.size(), leads, context);
}

const Polynomial& Reducer::Own(Polynomial f) {
  return *owned_.emplace_back(std::make_unique<const Polynomial>(std::move(f)));
}

const Polynomial& Reducer::Adopt(Polynomial divisor) { return Borrow(Own(std::move(divisor))); }

void Reducer::AdoptAll(std::span<std::unique_ptr<const Polynomial>> divisors, DivisorIndex& leads,
                       Context& context) {
  for (std::unique_ptr<const Polynomial>& g : divisors)
    own_divisors_.push_back({owned_.emplace_back(std::move(g)).get(), 0});
  EnterLast(divisors.size(), leads, context);
}

void Reducer::Clear(Context& context) { ClearInChunks(owned_, context); }

Integer Reducer::Negated(const Integer& a) const {
  return modular_ ? static_cast<int64_t>(ring_.field().Negate(a.small())) : -a;
}

Integer Reducer::Times(const Integer& a, const Integer& b) const {
  return modular_ ? static_cast<int64_t>(ring_.field().Multiply(a.small(), b.small())) : a * b;
}

void Reducer::AddMultiple(const Polynomial& f, size_t skipped, const Integer& scale) {
  const size_t size = f.size();
  if (coefficients_.size() < queue_.numbered() + size)
    coefficients_.resize(2 * (queue_.numbered() + size));
  const Word* multiplier = multiplier_.data();
  const PrimeField field = ring_.field();
  for (size_t i = skipped; i < size; ++i) {
    const uint32_t fresh = queue_.numbered();
    const uint32_t number = queue_.InsertProduct(multiplier, f.monomial(i));
    Integer& sum = coefficients_[number];
    if (number == fresh) sum = Integer();
    if (modular_) {
      sum = static_cast<int64_t>(
          field.Add(sum.small(), field.Multiply(scale.small(), f.numerator(i).small())));
    } else {
      sum.AddProduct(scale, f.numerator(i));
    }
  }
}

void Reducer::Load(const Polynomial& f, Exponent sugar) {
  if (f.packing().bits() != packing_.bits()) return Load(Repacked(f, packing_), sugar);
  queue_.Clear();
  std::fill(multiplier_.begin(), multiplier_.end(), 0);
  AddMultiple(f, 0, 1);
  denominator_ = f.denominator();
  sugar_ = sugar;
}

void Reducer::LoadMultiple(uint32_t number, const Word* lead) {
  queue_.Clear();
  packing_.Divide(lead, divisor(number).monomial(0), multiplier_.data());
  AddMultiple(divisor(number), 0, 1);
  denominator_ = divisor(number).denominator();
}

void Reducer::LoadPair(uint32_t a, uint32_t b, const Word* lcm, Exponent sugar) {
  const Polynomial& f = divisor(a);
  const Polynomial& g = divisor(b);
  const Integer common = Gcd(f.numerator(0), g.numerator(0));
  queue_.Clear();
  packing_.Divide(lcm, f.monomial(0), multiplier_.data());
  AddMultiple(f, 1, ExactQuotient(g.numerator(0), common));
  packing_.Divide(lcm, g.monomial(0), multiplier_.data());
  AddMultiple(g, 1, Negated(ExactQuotient(f.numerator(0), common)));
  denominator_ = 1;
  sugar_ = sugar;
}

// The cheapest divisor among those that raise the sugar least.
uint32_t Reducer::ChooseDivisor(const Word* m) {
  uint32_t best = kNone;
  std::pair<Exponent, uint64_t> least;
  Exponent slack = -1;
  leads_.AnyDivisor(m, 0, [&](uint32_t number) {
    std::pair<Exponent, uint64_t> price = {0, divisors_[number].cost};
    if (pairs_ != nullptr && pairs_->ecart(number) > 0 && price.second > 1) {
      if (slack < 0) slack = sugar_ - pairs_->degree()(m);
      price.first = std::max<Exponent>(pairs_->ecart(number) - slack, 0);
    }
    if (best != kNone && price >= least) return false;
    if (filter_ != nullptr && !filter_->Allows(m, number)) return false;
    best = number;
    least = price;
    return least.first == 0 && least.second <= 2;
  });
  return best;
}

void Reducer::NoteSugar(const Word* m, uint32_t by) {
  if (pairs_ != nullptr && pairs_->ecart(by) > 0)
    sugar_ = std::max(sugar_, pairs_->degree()(m) + pairs_->ecart(by));
}

void Reducer::Rescale(const Integer& factor, Context& context) {
  for (const uint32_t term : queue_.waiting()) coefficients_[term] *= factor;
  for (const uint32_t term : finished_) coefficients_[term] *= factor;
  denominator_ *= factor;
  context.Spend((queue_.waiting().size() + finished_.size()) *
                ProductWork(denominator_.limbs(), factor.limbs()) / 2);
}

void Reducer::Cancel(uint32_t term, const Polynomial& g, Context& context) {
  if (g.size() == 1) return;
  packing_.Divide(queue_.monomial(term), g.monomial(0), multiplier_.data());
  Integer scale = Negated(coefficients_[term]);
  if (const Integer& lead = g.numerator(0); !lead.is_one()) {
    const Integer common = Gcd(scale, lead);
    scale.DivideExactly(common);
    if (common != lead) Rescale(ExactQuotient(lead, common), context);
  }
  AddMultiple(g, 1, scale);
  context.Spend(g.size() * ProductWork(scale.limbs(), g.numerator(1).limbs()));
}

Polynomial Reducer::Remainder(Extent extent, bool monic, Context& context) {
  finished_.clear();
  if (extent == Extent::kTail) finished_.push_back(queue_.PopLargest());
  while (!queue_.empty()) {
    const uint32_t term = queue_.PopLargest();
    if (coefficients_[term].is_zero()) continue;
    context.Spend(8 + divisors_.size() / 128);
    const Word* const m = queue_.monomial(term);
    if (const Polynomial* const g = filter_ != nullptr ? filter_->StartingWith(m) : nullptr) {
      Cancel(term, *g, context);
    } else if (const uint32_t by = ChooseDivisor(m); by != kNone) {
      if (divisor(by).size() > 1) NoteSugar(m, by);
      Cancel(term, divisor(by), context);
    } else {
      finished_.push_back(term);
      if (extent == Extent::kTillStuck) break;
    }
  }
  if (finished_.empty()) return Polynomial(ring_);

  const size_t words = packing_.words();
  std::vector<Word> monomials(finished_.size() * words);
  std::vector<Integer> numerators(finished_.size());
  for (size_t i = 0; i < finished_.size(); ++i) {
    std::copy_n(queue_.monomial(finished_[i]), words, &monomials[i * words]);
    numerators[i] = std::move(coefficients_[finished_[i]]);
  }
  if (monic && !modular_) denominator_ = numerators[0];
  if (monic && modular_ && !numerators[0].is_one()) {
    const Integer inverse = static_cast<int64_t>(ring_.field().Inverse(numerators[0].small()));
    for (Integer& numerator : numerators) numerator = Times(numerator, inverse);
  }
  return {ring_, packing_, std::move(monomials), std::move(numerators), denominator_};
}

// Binomials rewrite a term into a single term, or zero. Returns false if none applies.
bool Reducer::RewriteTerm(Word* m, Integer& coefficient, Integer& other, Context& context) {
  context.Spend(5 + divisors_.size() / 256);
  const uint32_t by = ChooseDivisor(m);
  if (by == kNone) return false;
  const Polynomial& g = divisor(by);
  if (g.size() == 1) {
    coefficient = 0;
    return true;
  }
  NoteSugar(m, by);
  packing_.Divide(m, g.monomial(0), m);
  if (!packing_.Multiply(m, g.monomial(1), m)) throw PackingOverflow();
  coefficient = Negated(Times(coefficient, g.numerator(1)));
  if (!g.numerator(0).is_one()) other *= g.numerator(0);
  return true;
}

Polynomial Reducer::BinomialRemainder(uint32_t a, uint32_t b, const Word* lcm, Exponent sugar,
                                      Context& context) {
  const size_t words = packing_.words();
  const std::array<const Polynomial*, 2> sides = {&divisor(a), &divisor(b)};
  std::array<Integer, 2> coefficients;
  multiplier_.resize(2 * words);
  std::array<Word*, 2> terms = {multiplier_.data(), multiplier_.data() + words};
  sugar_ = sugar;
  for (int k = 0; k < 2; ++k) {
    if (sides[k]->size() == 1) continue;
    packing_.Divide(lcm, sides[k]->monomial(0), terms[k]);
    if (!packing_.Multiply(terms[k], sides[k]->monomial(1), terms[k])) throw PackingOverflow();
    coefficients[k] = Times(sides[k]->numerator(1), sides[1 - k]->numerator(0));
  }
  // The S-polynomial is the first term less the second. Rewriting the larger one first makes them
  // meet early, as most do.
  int order = 0;
  for (std::array<bool, 2> is_reduced = {};;) {
    if (coefficients[0].is_zero() && coefficients[1].is_zero()) return Polynomial(ring_);
    order = coefficients[0].is_zero()   ? -1
            : coefficients[1].is_zero() ? 1
                                        : packing_.Compare(terms[0], terms[1]);
    if (order == 0 && coefficients[0] == coefficients[1]) return Polynomial(ring_);
    int k = order >= 0 ? 0 : 1;
    if (is_reduced[k]) k = 1 - k;
    if (is_reduced[k] || coefficients[k].is_zero()) break;
    is_reduced[k] = !RewriteTerm(terms[k], coefficients[k], coefficients[1 - k], context);
  }
  const int first = order >= 0 ? 0 : 1;
  std::vector<Word> monomials(terms[first], terms[first] + words);
  if (order == 0 || coefficients[1 - first].is_zero())
    return {ring_, packing_, std::move(monomials), {1}};
  monomials.insert(monomials.end(), terms[1 - first], terms[1 - first] + words);
  return Polynomial(ring_, packing_, std::move(monomials),
                    {coefficients[first], Negated(coefficients[1 - first])})
      .Monic();
}

}  // namespace lasker
