#include "poly/ring.h"

#include <algorithm>
#include <array>
#include <bit>
#include <mutex>
#include <optional>

#include "base/error.h"

namespace lasker {
namespace {

uint64_t CheckedCharacteristic(uint64_t p) {
  if (p >> 63 != 0)
    throw InputError("the characteristic " + std::to_string(p) + " is not below 2^63");
  if (p != 0 && !IsPrime(p))
    throw InputError("the characteristic " + std::to_string(p) + " is not prime");
  return p;
}

Order CheckedOrder(Order order, size_t variable_count) {
  using Kind = OrderBlock::Kind;
  std::vector<int> uses(variable_count);
  int component_blocks = 0;
  for (const OrderBlock& block : order.blocks) {
    if (block.kind == Kind::kFirstComponentLargest || block.kind == Kind::kLastComponentLargest) {
      if (++component_blocks > 1 || !block.variables.empty()) {
        throw InputError("an order takes at most one of c and C, without variables");
      }
    }
    if (!block.weights.empty() && block.weights.size() != block.variables.size()) {
      throw InputError("an order needs one weight for each variable of its block");
    }
    for (const int64_t weight : block.weights) {
      if (weight <= 0 || weight > INT32_MAX)
        throw InputError("the weights of an order must be from 1 to 2^31-1");
    }
    for (const int variable : block.variables) {
      if (variable < 0 || static_cast<size_t>(variable) >= variable_count) {
        throw InputError("the order has more variables than the ring");
      }
      ++uses[variable];
    }
  }
  if (std::any_of(uses.begin(), uses.end(), [](int count) { return count != 1; })) {
    throw InputError("the order must cover each variable exactly once");
  }
  return order;
}

}  // namespace

// Built on demand: most rings never need them.
struct Ring::WidePackings {
  std::mutex mutex;
  std::array<std::optional<Packing>, 3> packings;
};

Ring::Data::Data(uint64_t p, Names names, Order chosen)
    : characteristic(p),
      field(std::max<uint64_t>(p, 2)),
      variables(std::move(names)),
      order(CheckedOrder(std::move(chosen), variables->size())),
      narrow(order, static_cast<int>(variables->size()), 8),
      wide(std::make_unique<WidePackings>()) {}

Ring::Data::~Data() = default;

Ring::Ring(uint64_t characteristic, std::vector<std::string> variables, Order order)
    : data_(std::make_shared<Data>(CheckedCharacteristic(characteristic),
                                   std::make_shared<std::vector<std::string>>(std::move(variables)),
                                   std::move(order))) {}

Ring::Ring(uint64_t characteristic, const std::vector<std::string>& variables)
    : Ring(characteristic, variables, Order::DegRevLex(static_cast<int>(variables.size()))) {}

const Packing& Ring::WidePacking(int bits) const {
  if (bits > 64) throw LimitError("an exponent or degree reached 2^63");
  const std::lock_guard lock(data_->wide->mutex);
  auto& packing = data_->wide->packings[std::countr_zero(static_cast<unsigned>(bits)) - 4];
  if (!packing) packing.emplace(order(), variable_count(), bits);
  return *packing;
}

Ring Ring::WithOrder(Order order) const {
  if (order == data_->order) return *this;
  return Ring(std::make_shared<Data>(characteristic(), data_->variables, std::move(order)));
}

Ring Ring::WithCharacteristic(uint64_t characteristic) const {
  return Ring(
      std::make_shared<Data>(CheckedCharacteristic(characteristic), data_->variables, order()));
}

Ring Ring::WithMoreVariables(int count, Order order) const {
  auto names = std::make_shared<std::vector<std::string>>(variables());
  for (int i = 0; i < count; ++i)
    names->push_back(std::string("@").append(std::to_string(names->size())));
  return Ring(std::make_shared<Data>(characteristic(), std::move(names), std::move(order)));
}

Ring Ring::Subring(const std::vector<int>& variables) const {
  auto names = std::make_shared<std::vector<std::string>>();
  for (const int variable : variables) names->push_back(this->variables()[variable]);
  return Ring(std::make_shared<Data>(characteristic(), std::move(names),
                                     Order::DegRevLex(static_cast<int>(variables.size()))));
}

bool Ring::SameAs(const Ring& other) const {
  return characteristic() == other.characteristic() && order() == other.order() &&
         (data_->variables == other.data_->variables || variables() == other.variables());
}

}  // namespace lasker
