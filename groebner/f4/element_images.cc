#include "groebner/f4/element_images.h"

#include <algorithm>
#include <utility>

namespace lasker::f4 {

ElementImages::ElementImages(std::vector<const Polynomial*> elements)
    : elements_(std::move(elements)), digits_(elements_.size()) {
  for (const Polynomial* f : elements_) bits_.push_back(f->CoefficientBits());
  if (!bits_.empty()) precision_ += std::ranges::max(bits_) / GMP_NUMB_BITS;
}

const ElementImages::Primes& ElementImages::PrimesAt(size_t index, bool allow_avx2) {
  const std::lock_guard lock(mutex_);
  while (groups_.size() <= index) {
    uint64_t p = primes_.empty() ? uint64_t{1} << kBitsOfPrime : primes_.back();
    const auto loses_lead = [&](const Polynomial* f) { return f->numerator(0).Residue(p) == 0; };
    PrimeLanes::Residues primes;
    for (uint32_t& prime : primes) {
      do {
        p = NextPrime(p);
      } while (std::ranges::any_of(elements_, loses_lead));
      prime = static_cast<uint32_t>(p);
    }
    std::vector<mp_limb_t> reciprocals;
    std::vector<mp_limb_t> quotient(precision_ + 1);
    for (size_t lane = 0; lane < primes.size(); lane += 2) {
      const mp_limb_t one = 1;
      mpn_divrem_1(quotient.data(), static_cast<mp_size_t>(precision_), &one, 1,
                   mp_limb_t{primes[lane]} * primes[lane + 1]);
      reciprocals.insert(reciprocals.end(), quotient.begin(), quotient.end() - 1);
    }
    groups_.push_back({{primes, std::ranges::max(bits_), allow_avx2}, std::move(reciprocals)});
    primes_.insert(primes_.end(), primes.begin(), primes.end());
  }
  return groups_[index];
}

const ChineseRemainder& ElementImages::Remainders(size_t primes) {
  const std::lock_guard lock(mutex_);
  return remainders_.try_emplace(primes, std::span(primes_).first(primes)).first->second;
}

void ElementImages::Group::MoveTo(size_t index, bool allow_avx2) {
  const Primes& primes = images_.PrimesAt(index, allow_avx2);
  if (std::exchange(lanes_, &primes.lanes) == &primes.lanes) return;
  reciprocals_ = primes.reciprocals.data();
  for (Slot& slot : slots_) slot.row.store(nullptr, std::memory_order_relaxed);
  store_.Reset();
}

const uint32_t* ElementImages::Group::Compute(uint32_t element) {
  const std::lock_guard lock(slots_[element].mutex);
  if (const uint32_t* const row = slots_[element].row.load()) return row;
  const Polynomial& f = images_.element(element);
  Digits& digits = images_.digits_[element];
  std::call_once(digits.once, [&] { digits.packed = PackDigits(f.numerators()); });
  std::unique_lock store_lock(mutex_);
  uint32_t* const row = store_.Take((f.size() + 1) * PrimeLanes::kCount).data();
  store_lock.unlock();
  lanes_->Reduce(digits.packed, row + PrimeLanes::kCount);
  std::ranges::copy(lanes_->NegatedInverse(row + PrimeLanes::kCount), row);
  slots_[element].row.store(row, std::memory_order_release);
  return row;
}

}  // namespace lasker::f4
