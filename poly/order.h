// Monomial orders, as lists of blocks.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace lasker {

struct OrderBlock {
  enum class Kind {
    kLex,                    // lp
    kDegRevLex,              // dp, or wp with weights
    kDegLex,                 // Dp, or Wp with weights
    kLocalRevLex,            // ds
    kLocalLex,               // ls
    kFirstComponentLargest,  // c
    kLastComponentLargest,   // C
  };

  Kind kind = Kind::kDegRevLex;
  std::vector<int> variables;    // Largest first. Empty for c and C.
  std::vector<int64_t> weights;  // Positive, one for each of `variables`; empty means all 1.

  friend bool operator==(const OrderBlock&, const OrderBlock&) = default;
};

// Monomials are compared by the first block in which they differ. Each variable is in exactly one
// block. Without a c or C block, C comes last.
struct Order {
  std::vector<OrderBlock> blocks;

  // One block of the variables 0, ..., count - 1.
  static Order Of(OrderBlock::Kind kind, int count);
  static Order DegRevLex(int count) { return Of(OrderBlock::Kind::kDegRevLex, count); }
  static Order Lex(int count) { return Of(OrderBlock::Kind::kLex, count); }
  // dp on `first`, then dp on the other variables below `count`.
  static Order Eliminating(const std::vector<int>& first, int count);

  bool is_global() const;  // Every variable is greater than 1.
  bool is_local() const;   // Every variable is less than 1.
  // Whether a larger total degree always makes a larger term, whatever the component.
  bool refines_degree() const;
  // In Singular's notation: "dp", "wp(2,3)", "(c,dp(2),lp(1))".
  std::string ToString() const;

  friend bool operator==(const Order&, const Order&) = default;
};

// The variables below `count` that are not in `variables`, ascending.
std::vector<int> OtherVariables(const std::vector<int>& variables, int count);

}  // namespace lasker
