// The numerator of the Hilbert series of a monomial ideal (Bigatti 1997).
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <vector>

#include "base/chunks.h"
#include "groebner/core/divisors.h"
#include "groebner/tuning.h"
#include "poly/polynomial.h"

namespace lasker::hilbert {

// A polynomial in t: its non-zero terms, by ascending power.
using Numerator = std::vector<std::pair<Exponent, Integer>>;

// a + scale * t^shift * b.
inline Numerator AddShifted(const Numerator& a, const Integer& scale, Exponent shift,
                            const Numerator& b) {
  Numerator sum;
  sum.reserve(a.size() + b.size());
  auto left = a.begin();
  for (const auto& [power, coefficient] : b) {
    for (; left != a.end() && left->first < power + shift; ++left) sum.push_back(*left);
    Integer value = left != a.end() && left->first == power + shift ? (left++)->second : Integer();
    value.AddProduct(scale, coefficient);
    if (!value.is_zero()) sum.emplace_back(power + shift, std::move(value));
  }
  sum.insert(sum.end(), left, a.end());
  return sum;
}

// The product of the 1 - t^d.
inline Numerator OfCoprime(const std::vector<Exponent>& degrees) {
  constexpr Exponent kMostDense = 60;  // Then the coefficients fit a word, too.
  if (std::ranges::any_of(degrees, [](Exponent d) { return d > kMostDense; }) ||
      std::accumulate(degrees.begin(), degrees.end(), Exponent{0}) > kMostDense) {
    Numerator product = {{0, 1}};
    for (const Exponent d : degrees) product = AddShifted(product, -1, d, product);
    return product;
  }
  std::array<int64_t, kMostDense + 1> dense = {1};
  Exponent top = 0;
  for (const Exponent d : degrees) {
    for (Exponent power = top += d; power >= d; --power) dense[power] -= dense[power - d];
  }
  Numerator product;
  product.reserve(top + 1);
  for (Exponent power = 0; power <= top; ++power) {
    if (dense[power] != 0) product.emplace_back(power, dense[power]);
  }
  return product;
}

// Neither may be zero.
inline Numerator Times(const Numerator& a, const Numerator& b) {
  Numerator product;
  const Exponent top = a.back().first + b.back().first;
  if (top > 2 * std::ssize(a) * std::ssize(b)) {
    for (const auto& [power, coefficient] : a) product = AddShifted(product, coefficient, power, b);
    return product;
  }
  product.resize(top + 1);
  for (const auto& [i, left] : a) {
    for (const auto& [j, right] : b) product[i + j].second.AddProduct(left, right);
  }
  for (Exponent power = 0; power <= top; ++power) product[power].first = power;
  std::erase_if(product, [](const auto& term) { return term.second.is_zero(); });
  return product;
}

// Whether the context is charged, or only lends its threads.
enum class Charge { kWork, kNothing };

// Works on minimal generators of a monomial ideal: packed exponents, with the other fields zero.
// A variable is known here by the number of its field.
class PivotRecursion {
 public:
  PivotRecursion(const Packing& packing, Context& context, Charge charge = Charge::kWork)
      : packing_(packing),
        words_(packing.words()),
        bits_(packing.bits()),
        context_(context),
        charge_(charge) {}

  std::vector<Word> Minimal(const std::vector<Word>& monomials) const {
    std::vector<std::pair<Exponent, const Word*>> sorted;
    for (size_t i = 0; i < monomials.size(); i += words_)
      sorted.emplace_back(packing_.TotalDegree(&monomials[i]), &monomials[i]);
    std::sort(sorted.begin(), sorted.end());
    std::vector<Word> minimal;
    if (sorted.size() >= tuning::kMonomialsForIndex) {
      DivisorIndex index(packing_);
      index.Fill(
          sorted.size(), [&](size_t i) { return sorted[i].second; }, context_);
      AppendIf(minimal, sorted.size(), [&](size_t i) {
        return index.HasDivisor(sorted[i].second, i) ? nullptr : sorted[i].second;
      });
      return minimal;
    }
    for (const auto& entry : sorted) {
      if (!HasDivisor(minimal, minimal.size(), entry.second)) Append(minimal, entry.second);
    }
    return minimal;
  }

  Numerator Of(const std::vector<Word>& ideal) {
    Spend(20 + 4 * ideal.size());
    // Generators that share no variables contribute separate factors.
    std::vector<int> counts(words_ * 64 / bits_);
    std::vector<int> parents(counts.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto root = [&](int field) {
      while (parents[field] != field) field = parents[field] = parents[parents[field]];
      return field;
    };
    std::vector<int> firsts;
    firsts.reserve(ideal.size() / words_);
    for (size_t i = 0; i < ideal.size(); i += words_) {
      int first = -1;
      ForEachField(&ideal[i], [&](int field) {
        ++counts[field];
        if (first < 0) first = root(field);
        parents[root(field)] = first;
      });
      if (first < 0) return {};
      firsts.push_back(first);
    }
    for (int& first : firsts) first = root(first);

    // Those of one generator make the first factor, which is all that most calls have.
    std::vector<int> members(counts.size());
    for (const int group : firsts) ++members[group];
    std::vector<Exponent> degrees;
    degrees.reserve(firsts.size());
    for (size_t i = 0; i < firsts.size(); ++i) {
      if (members[firsts[i]] == 1) degrees.push_back(packing_.TotalDegree(&ideal[i * words_]));
    }
    Numerator product = OfCoprime(degrees);
    for (size_t i = 0; i < firsts.size(); ++i) {
      const int group = firsts[i];
      if (members[group] < 2) continue;
      std::vector<Word> part;
      part.reserve(std::exchange(members[group], 0) * words_);
      for (size_t j = i; j < firsts.size(); ++j) {
        if (firsts[j] == group) Append(part, &ideal[j * words_]);
      }
      int busiest = group;
      for (int field = 0; field < static_cast<int>(counts.size()); ++field) {
        if (counts[field] > counts[busiest] && root(field) == group) busiest = field;
      }
      product = Times(product, SplitOn(part, busiest));
    }
    return product;
  }

 private:
  // N(I) = N(I + p) + t^deg(p) N(I : p), for a power p of the variable that is not in I.
  Numerator SplitOn(const std::vector<Word>& ideal, int field) {
    const size_t word = field * bits_ / 64;
    const int shift = field * bits_ % 64;
    const auto power_in = [&](size_t at) {
      return (ideal[at + word] >> shift) & (~Word{0} >> (64 - bits_));
    };
    std::vector<Word> powers;
    powers.reserve(ideal.size() / words_);
    for (size_t i = 0; i < ideal.size(); i += words_) {
      if (power_in(i) > 0) powers.push_back(power_in(i));
    }
    const auto median = powers.begin() + static_cast<std::ptrdiff_t>((powers.size() - 1) / 2);
    std::nth_element(powers.begin(), median, powers.end());
    const Word power = *median;

    std::vector<Word> sum;
    std::vector<Word> freed;  // Generators that lose the variable: only they can divide others.
    std::vector<Word> others;
    for (std::vector<Word>* list : {&sum, &freed, &others}) list->reserve(ideal.size());
    sum.resize(words_);
    sum[word] = power << shift;
    for (size_t i = 0; i < ideal.size(); i += words_) {
      const Word own = power_in(i);
      if (own < power) Append(sum, &ideal[i]);
      std::vector<Word>& list = own > 0 && own <= power ? freed : others;
      Append(list, &ideal[i]);
      list[list.size() - words_ + word] -= std::min(own, power) << shift;
    }
    std::vector<Word> quotient = power == 1 ? std::move(freed) : Minimal(freed);
    const auto of_quotient = [&](PivotRecursion& recursion) {
      recursion.AppendUndivided(quotient, others);
      return recursion.Of(quotient);
    };
    if (ideal.size() < tuning::kSomeElements * words_)
      return AddShifted(Of(sum), 1, static_cast<Exponent>(power), of_quotient(*this));
    const std::vector<Numerator> halves = context_.ParallelMap(2, [&](size_t i, Context& inner) {
      PivotRecursion recursion(packing_, inner, charge_);
      return i == 0 ? of_quotient(recursion) : recursion.Of(sum);
    });
    return AddShifted(halves[1], 1, static_cast<Exponent>(power), halves[0]);
  }

  // Appends those of `others` that nothing in the list divides.
  void AppendUndivided(std::vector<Word>& list, const std::vector<Word>& others) {
    const size_t divisors = list.size();
    if (std::min(divisors, others.size()) < tuning::kMonomialsForIndex * words_) {
      for (size_t i = 0; i < others.size(); i += words_) {
        if (!HasDivisor(list, divisors, &others[i])) Append(list, &others[i]);
      }
      return Spend(divisors * others.size() / (8 * words_ * words_));
    }
    DivisorIndex index(packing_);
    index.Fill(
        divisors / words_, [&](size_t i) { return &list[i * words_]; }, context_);
    AppendIf(list, others.size() / words_, [&](size_t i) {
      return index.HasDivisor(&others[i * words_]) ? nullptr : &others[i * words_];
    });
    Spend((divisors + others.size()) / words_ * (8 + index.size() / 256));
  }

  // Appends what `chosen(index)` gives, unless that is null.
  template <typename Chosen>
  void AppendIf(std::vector<Word>& list, size_t count, const Chosen& chosen) const {
    std::vector<const Word*> monomials(count);
    Chunks(count, count / (4 * tuning::kItemsPerChunk))
        .ForEachIndex(context_, [&](size_t i, Context&) { monomials[i] = chosen(i); });
    for (const Word* m : monomials) {
      if (m != nullptr) Append(list, m);
    }
  }

  void Spend(uint64_t work) {
    if (charge_ == Charge::kWork) context_.Spend(work);
  }

  template <typename Visit>
  void ForEachField(const Word* m, const Visit& visit) const {
    const Word guards = packing_.guards();
    const int log_bits = std::countr_zero(static_cast<unsigned>(bits_));
    for (size_t w = 0; w < words_; ++w) {
      for (Word nonzero = (m[w] + ~guards) & guards; nonzero != 0; nonzero &= nonzero - 1) {
        visit(static_cast<int>(64 * w + std::countr_zero(nonzero)) >> log_bits);
      }
    }
  }
  bool HasDivisor(const std::vector<Word>& list, size_t end, const Word* m) const {
    for (size_t i = 0; i < end; i += words_) {
      if (packing_.Divides(&list[i], m)) return true;
    }
    return false;
  }
  void Append(std::vector<Word>& list, const Word* m) const {
    for (size_t w = 0; w < words_; ++w) list.push_back(m[w]);
  }

  const Packing& packing_;
  size_t words_;
  int bits_;
  Context& context_;
  Charge charge_;
};

}  // namespace lasker::hilbert
