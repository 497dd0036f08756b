#include "poly/order.h"

#include <algorithm>

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

bool IsLocal(const OrderBlock& block) {
  return block.kind == Kind::kLocalRevLex || block.kind == Kind::kLocalLex;
}

std::string Name(const OrderBlock& block) {
  switch (block.kind) {
    case Kind::kLex:
      return "lp";
    case Kind::kDegRevLex:
      return block.weights.empty() ? "dp" : "wp";
    case Kind::kDegLex:
      return block.weights.empty() ? "Dp" : "Wp";
    case Kind::kLocalRevLex:
      return block.weights.empty() ? "ds" : "ws";
    case Kind::kLocalLex:
      return "ls";
    case Kind::kFirstComponentLargest:
      return "c";
    case Kind::kLastComponentLargest:
      return "C";
  }
  return "";
}

}  // namespace

Order Order::Of(Kind kind, int count) { return {{{kind, OtherVariables({}, count), {}}}}; }

Order Order::Eliminating(const std::vector<int>& first, int count) {
  Order order;
  for (const auto& variables : {first, OtherVariables(first, count)}) {
    if (!variables.empty()) order.blocks.push_back({Kind::kDegRevLex, variables, {}});
  }
  return order;
}

bool Order::is_global() const { return std::none_of(blocks.begin(), blocks.end(), IsLocal); }

bool Order::is_local() const {
  return !is_global() && std::all_of(blocks.begin(), blocks.end(), [](const OrderBlock& block) {
    return block.variables.empty() || IsLocal(block);
  });
}

bool Order::refines_degree() const {
  if (blocks.empty()) return true;
  const OrderBlock& first = blocks.front();
  const bool graded = first.kind == Kind::kDegRevLex || first.kind == Kind::kDegLex ||
                      (first.kind == Kind::kLex && first.variables.size() == 1);
  return graded &&
         std::all_of(first.weights.begin(), first.weights.end(),
                     [](int64_t w) { return w == 1; }) &&
         std::all_of(blocks.begin() + 1, blocks.end(),
                     [](const OrderBlock& block) { return block.variables.empty(); });
}

std::string Order::ToString() const {
  const auto with_variables =
      std::count_if(blocks.begin(), blocks.end(),
                    [](const OrderBlock& block) { return !block.variables.empty(); });
  std::string text;
  for (const OrderBlock& block : blocks) {
    if (!text.empty()) text += ',';
    text += Name(block);
    std::string arguments;
    for (const int64_t weight : block.weights)
      arguments += (arguments.empty() ? "" : ",") + std::to_string(weight);
    if (arguments.empty() && with_variables > 1 && !block.variables.empty())
      arguments = std::to_string(block.variables.size());
    if (!arguments.empty()) text.append("(").append(arguments).append(")");
  }
  return blocks.size() > 1 ? std::string("(").append(text).append(")") : text;
}

std::vector<int> OtherVariables(const std::vector<int>& variables, int count) {
  std::vector<bool> taken(count);
  for (const int variable : variables) taken[variable] = true;
  std::vector<int> others;
  for (int variable = 0; variable < count; ++variable) {
    if (!taken[variable]) others.push_back(variable);
  }
  return others;
}

}  // namespace lasker
