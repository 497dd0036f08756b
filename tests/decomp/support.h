// Shorthands for the decomposition tests.
#pragma once

#include <string>
#include <vector>

#include "decomp/verify.h"
#include "tests/support/polynomials.h"

namespace lasker {

inline Problem MakeProblem(uint64_t characteristic, std::string_view letters, std::string_view text,
                           int rank = 1) {
  const Ring ring = MakeRing(characteristic, letters);
  return {.submodule = {ring, ParseList(ring, text), rank}};
}

// One "level: basis" for each prime, joined by " | ".
inline std::string PrimesText(const Components& components) {
  std::string text;
  for (const Component& component : components) {
    text += (text.empty() ? "" : " | ") + std::to_string(component.level) + ": " +
            ToString(component.prime.basis());
  }
  return text;
}

inline std::vector<ClaimedComponent> AsClaim(const Components& components) {
  std::vector<ClaimedComponent> claim;
  for (const Component& component : components)
    claim.push_back({component.primary.value().basis(), component.prime.basis()});
  return claim;
}

inline std::string FaultsText(const Problem& problem, const Components& components) {
  Context context;
  std::string text;
  for (const Fault& fault : Verify(problem, AsClaim(components), context))
    text += fault.message + ". ";
  return text;
}

inline std::vector<int> CountByLevel(const Components& components) {
  std::vector<int> counts(components.empty() ? 0 : components.back().level);
  for (const Component& component : components) ++counts[component.level - 1];
  return counts;
}

}  // namespace lasker
