// Rings, relations, filters, symmetry, modules and commands, drawn together. Each answer must pass
// `verify` after being written and read, and agree with a named method's.
//
// LASKER_CASES=FIRST,COUNT chooses other seeds. Such a run gives up on a slow step, and counts it.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <sstream>

#include "io/strings.h"
#include "tests/command/run.h"

namespace lasker {
namespace {

const char* const kChosenCases = std::getenv("LASKER_CASES");

const Words kLimit = kChosenCases != nullptr ? Words{"--time-limit", "1"} : Words();

bool IsValid(const DrawnCase& drawn, const Result& result, OutputFormat format) {
  const Words words = Words{"verify", "-", "--as", drawn.command} + drawn.input + drawn.run;
  return RunCommand(words + kLimit, Written(result, format)).table.value().rows.size() == 0;
}

void ExpectAgreement(const DrawnCase& drawn, Result result) {
  const char* const method = drawn.command == "decompose"   ? "gtz"
                             : drawn.command == "assprimes" ? "syci"
                                                            : "laplagne";
  const Words words = {drawn.command, "--algorithm", method, "--no-symmetry"};
  const std::vector<std::string> plain =
      UniqueParts(RunCommand(words + drawn.input + drawn.filters + kLimit));
  const std::vector<std::string> found = UniqueParts(result);
  if (!drawn.orbits) {
    EXPECT_EQ(found, plain);
    return;
  }
  Integer count;
  for (const Record& row : result.table.value().rows.stored())
    count += std::get<Integer>(FindField(row, "orbit_size")->value);
  EXPECT_TRUE(count == std::ssize(plain));
  for (const std::string& part : found) EXPECT_EQ(std::ranges::count(plain, part), 1) << part;
}

void Check(const DrawnCase& drawn, const Words& words, Random& random) {
  Result result = RunCommand(words + kLimit);
  // A script keeps neither several rings nor, with roots, every field.
  const bool as_script = !result.algebra && !drawn.absolute && random.Below(3) == 0;
  const OutputFormat format = as_script ? OutputFormat::kSingular : OutputFormat::kJson;
  EXPECT_TRUE(IsValid(drawn, result, format)) << Written(result, format);
  if (!result.table) return;
  ExpectAgreement(drawn, result);
  std::vector<Record>& rows = result.table->rows.stored();
  if (rows.empty()) return;
  rows.erase(rows.begin() + static_cast<ptrdiff_t>(random.Below(rows.size())));
  EXPECT_FALSE(IsValid(drawn, result, format)) << Written(result, format);
}

TEST(Combined, EveryAnswerIsVerifiedAndAgreesWithANamedMethod) {
  uint64_t first = 0;
  uint64_t count = 150;
  char comma = 0;
  if (kChosenCases != nullptr) std::istringstream(kChosenCases) >> first >> comma >> count;
  for (uint64_t seed = first; seed < first + count; ++seed) {
    Random random(seed);
    const DrawnCase drawn = DrawCase(random);
    Words words = Words{drawn.command, "--algorithm", drawn.algorithm} + drawn.input +
                  drawn.filters + drawn.run;
    if (drawn.orbits) words.emplace_back("--orbits");
    if (drawn.absolute) words.emplace_back("--absolute");
    const std::string title = "case " + std::to_string(seed) + ": '" + Join(words, "' '") + "'";
    SCOPED_TRACE(title);
    try {
      Check(drawn, words, random);
    } catch (const LimitError&) {
      ASSERT_NE(kChosenCases, nullptr);
      std::cout << "gave up on " << title << std::endl;
    } catch (const Error& error) {
      // A drawn relation may be a constant.
      EXPECT_NE(std::string(error.what()).find("the zero ring"), std::string::npos) << error.what();
    }
  }
}

}  // namespace
}  // namespace lasker
