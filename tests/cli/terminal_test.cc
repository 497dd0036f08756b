// What a person at a terminal sees: progress, and text that fits.
#include <gmock/gmock.h>

#include <sstream>

#include "base/activity.h"
#include "cli/progress.h"
#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

class Terminal : public testing::Test, protected Shell {
 protected:
  using Shell::Run;

  void SetUp() override {
    if (!Has("script")) GTEST_SKIP() << "script, which makes a terminal, is not installed";
  }

  std::string Screen(int columns, const std::string& command) const {
    std::string text =
        Run("script -qc \"stty cols " + std::to_string(columns) + "; " + command + "\" typescript")
            .out;
    std::erase(text, '\r');
    return text;
  }
};

size_t LongestLine(const std::string& text) {
  size_t longest = 0;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) longest = std::max(longest, line.size());
  return longest;
}

std::string WithoutSpaces(std::string text) {
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
  return text;
}

TEST_F(Terminal, TextFitsAndLosesNothing) {
  for (const char* command :
       {"lasker --help", "lasker generate --help", "lasker decompose examples/adjacent.sing",
        "lasker gb -e '(x-2*y+z)^9'", "lasker decompose -e '(x^3-y*z+1)^5, (x+y+z+w)^2*w'",
        "lasker factor -e '(x-y+z)^7+x'"}) {
    for (const int columns : {44, 72}) {
      const std::string screen = Screen(columns, command + std::string(" -q"));
      EXPECT_LE(LongestLine(screen), static_cast<size_t>(columns)) << screen;
      EXPECT_EQ(WithoutSpaces(screen), WithoutSpaces(Output(command)));
    }
  }
}

TEST_F(Terminal, FilesDoNotDependOnIt) {
  const std::string command = "lasker gb -e '(x-2*y+z)^9'";
  Screen(44, command + " -o first; " + command + " > second");
  EXPECT_EQ(Output("cat first"), Output(command));
  EXPECT_EQ(Output("cat second"), Output(command));
}

TEST_F(Terminal, ProgressFollowsALongBasis) {
  Run("lasker generate cyclic 14 --char 32003 -o endless");
  for (const std::string algorithm : {"f4", "buchberger"}) {
    const std::string screen =
        Screen(80, "lasker gb endless --time-limit 1.5 --stats --algorithm " + algorithm);
    EXPECT_THAT(screen, ContainsRegex("  basis: degree [0-9]+, [0-9]+ pair"));
    EXPECT_THAT(screen, HasSubstr(" s  basis\n"));
  }
}

TEST(Progress, ShowsWhatIsKnown) {
  Context context;
  const Context::Stage stage(context, "splitting");
  EXPECT_EQ(cli::ProgressLine(context, 5, std::nullopt), "0:00:05  splitting");
  context.activity().SetBasis(12, 340);
  context.activity().open_cells = 7;
  EXPECT_EQ(cli::ProgressLine(context, 3725, 1),
            "1:02:05  splitting: degree 12, 340 pairs  7 open cells  1 component so far");
}

TEST(Progress, AStageThatWasCutShortIsCharged) {
  Context context({.keep_statistics = true});
  const Context::Stage stage(context, "basis");
  EXPECT_THAT(cli::StatisticsText(context, 60, true), HasSubstr(" 60.000 s  basis\n"));
}

}  // namespace
}  // namespace lasker
