// The command, run inside the test.
#pragma once

#include <optional>
#include <string>

#include "io/write.h"
#include "tests/command/draw.h"

namespace lasker {

Words operator+(Words a, const Words& b);

// The input must be given by -e. With --explain, `explanation` is set.
Result RunCommand(const Words& words, const std::optional<std::string>& claim_text = {},
                  std::string* explanation = nullptr);

std::string Written(const Result& result, OutputFormat format = OutputFormat::kJson);

// All of a result that does not depend on the route, as a text for each row.
std::vector<std::string> UniqueParts(Result result);

}  // namespace lasker
