// Polynomial rings over Q and F_p.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "arith/prime_field.h"
#include "poly/order.h"
#include "poly/packing.h"

namespace lasker {

// Immutable, cheap to copy and safe to share between threads.
class Ring {
 public:
  // Throws InputError unless the characteristic is 0 or a prime below 2^63, and the order names
  // each variable once, with positive weights.
  Ring(uint64_t characteristic, std::vector<std::string> variables, Order order);
  // With the order dp.
  Ring(uint64_t characteristic, const std::vector<std::string>& variables);

  uint64_t characteristic() const { return data_->characteristic; }
  const PrimeField& field() const { return data_->field; }  // Requires characteristic() != 0.
  int variable_count() const { return static_cast<int>(data_->variables->size()); }
  const std::vector<std::string>& variables() const { return *data_->variables; }
  const Order& order() const { return data_->order; }

  // The layout with fields of `bits` bits: 8, 16, 32 or 64. Throws LimitError beyond that. It
  // lives as long as the ring.
  const Packing& packing(int bits = 8) const {
    return bits == 8 ? data_->narrow : WidePacking(bits);
  }

  Ring WithOrder(Order order) const;
  Ring WithCharacteristic(uint64_t characteristic) const;
  // The ring with `count` more variables, numbered after the present ones.
  Ring WithMoreVariables(int count, Order order) const;
  // The ring of the given variables, renumbered from 0, with the order dp.
  Ring Subring(const std::vector<int>& variables) const;

  friend bool operator==(const Ring& a, const Ring& b) { return a.data_ == b.data_ || a.SameAs(b); }

 private:
  using Names = std::shared_ptr<const std::vector<std::string>>;
  struct WidePackings;
  struct Data {
    Data(uint64_t p, Names names, Order chosen);
    ~Data();

    uint64_t characteristic;
    PrimeField field;
    Names variables;
    Order order;
    Packing narrow;
    std::unique_ptr<WidePackings> wide;
  };

  explicit Ring(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  const Packing& WidePacking(int bits) const;
  bool SameAs(const Ring& other) const;

  std::shared_ptr<const Data> data_;
};

// Calls `kernel(packing)` with ever wider packings, from `bits` on, until it does not throw
// PackingOverflow.
template <typename Kernel>
auto WithWideningPacking(const Ring& ring, int bits, const Kernel& kernel) {
  for (;; bits *= 2) {
    try {
      return kernel(ring.packing(bits));
    } catch (const PackingOverflow&) {
      continue;
    }
  }
}

}  // namespace lasker
