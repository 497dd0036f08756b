// Tables of texts, and what the readers must make of them.
#pragma once

#include <gmock/gmock.h>

#include "tests/io/documents.h"

namespace lasker {

using Cases = std::vector<std::pair<std::string, std::string>>;

inline void ExpectReads(const std::string& prefix, const std::string& ring, const Cases& cases,
                        const ReadOptions& options = {}) {
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(Outcome(prefix + text, options), ring + expected) << text;
  }
}

inline void ExpectRefuses(const std::string& prefix, const Cases& cases,
                          const ReadOptions& options = {}) {
  for (const auto& [text, cause] : cases) {
    const std::string outcome = Outcome(prefix + text, options);
    EXPECT_THAT(outcome, testing::StartsWith("input:")) << text.substr(0, 80);
    EXPECT_THAT(outcome, testing::HasSubstr(cause)) << text.substr(0, 80);
  }
}

inline constexpr const char* kSingular = "ring r = 0,(x,y,z),dp;\n";
inline constexpr const char* kMacaulay2 = "R = QQ[x,y,z]\n";

}  // namespace lasker
