// Division of one polynomial by a list of others.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "groebner/core/divisors.h"
#include "groebner/core/pairs.h"
#include "poly/monomial_queue.h"
#include "poly/polynomial.h"

namespace lasker {

// Load a polynomial, then take its remainder. Over Q the work is on integers, and the dividend is
// scaled whenever a leading coefficient does not divide. All of it throws PackingOverflow.
class Reducer {
 public:
  // `leads` must hold the leading monomial of each divisor, under the same number. With `pairs`,
  // sugar is tracked.
  Reducer(const Ring& ring, const Packing& packing, const DivisorIndex& leads,
          const PairSet* pairs = nullptr);

  // One that has the divisors of another, now and later, and can work on another thread. It takes
  // no divisors itself.
  static Reducer Beside(const Reducer& other) { return Reducer(&other); }
  Reducer(const Reducer&) = delete;
  Reducer& operator=(const Reducer&) = delete;

  class Filter {
   public:
    // Whether a divisor may cancel the monomial.
    virtual bool Allows(const Word* m, uint32_t by) = 0;
    // Null, or a monic polynomial that starts with the monomial and cancels it instead.
    virtual const Polynomial* StartingWith(const Word* m) = 0;

   protected:
    ~Filter() = default;
  };
  void set_filter(Filter* filter) { filter_ = filter; }

  // The divisor must be monic. Borrow keeps a reference to it.
  const Polynomial& Borrow(const Polynomial& divisor);
  // Borrows the first divisors, and enters them in `leads`, the reducer's index.
  void BorrowAll(const Polynomials& divisors, DivisorIndex& leads, Context& context);
  const Polynomial& Adopt(Polynomial divisor);
  // Takes these over, which must be in the reducer's packing, and enters them in `leads`.
  void AdoptAll(std::span<std::unique_ptr<const Polynomial>> divisors, DivisorIndex& leads,
                Context& context);
  // Frees the divisors on threads, and leaves the reducer unusable.
  void Clear(Context& context);
  const Ring& ring() const { return ring_; }
  const Polynomial& divisor(uint32_t number) const { return *divisors_[number].polynomial; }

  void Load(const Polynomial& f, Exponent sugar = 0);
  void LoadMultiple(uint32_t number, const Word* lead);
  void LoadPair(uint32_t a, uint32_t b, const Word* lcm, Exponent sugar);

  enum class Extent {
    kAllTerms,
    kTail,      // The leading term stays.
    kTillStuck  // Ends at the first term that has no divisor, and returns that alone.
  };
  // With `monic` false the remainder is congruent to what was loaded.
  Polynomial Remainder(Extent extent, bool monic, Context& context);
  // The monic remainder of a pair, if every divisor has at most two terms.
  Polynomial BinomialRemainder(uint32_t a, uint32_t b, const Word* lcm, Exponent sugar,
                               Context& context);
  Exponent sugar() const { return sugar_; }
  void set_sugar(Exponent sugar) { sugar_ = sugar; }

 private:
  struct Divisor {
    const Polynomial* polynomial;
    uint64_t cost;
  };
  static constexpr uint32_t kNone = UINT32_MAX;

  explicit Reducer(const Reducer* other);

  const Polynomial& Own(Polynomial f);
  void EnterLast(size_t count, DivisorIndex& leads, Context& context);
  uint32_t ChooseDivisor(const Word* m);
  // Adds scale * multiplier_ * (f without its first `skipped` terms).
  void AddMultiple(const Polynomial& f, size_t skipped, const Integer& scale);
  void Cancel(uint32_t term, const Polynomial& g, Context& context);
  void Rescale(const Integer& factor, Context& context);
  void NoteSugar(const Word* m, uint32_t by);
  bool RewriteTerm(Word* m, Integer& coefficient, Integer& other, Context& context);
  Integer Negated(const Integer& a) const;
  Integer Times(const Integer& a, const Integer& b) const;

  const Ring& ring_;
  const Packing& packing_;
  const DivisorIndex& leads_;
  const PairSet* pairs_;
  Filter* filter_ = nullptr;
  bool modular_;
  std::vector<Divisor> own_divisors_;
  const std::vector<Divisor>& divisors_;
  std::vector<std::unique_ptr<const Polynomial>> owned_;

  MonomialQueue queue_;
  std::vector<Integer> coefficients_;  // By the queue's numbers.
  std::vector<uint32_t> finished_;     // The terms of the remainder so far.
  std::vector<Word> multiplier_;
  Integer denominator_;
  Exponent sugar_ = 0;
};

}  // namespace lasker
