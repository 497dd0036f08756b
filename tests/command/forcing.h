// Making routes win, for the suites that do so.
#pragma once

#include <gmock/gmock.h>

#include <sstream>

#include "tests/command/run.h"

namespace lasker {

struct Forcing {
  std::string routes;  // With spaces between them.
  Words command;
  std::string rivals;  // To be turned off.
};

// Each route wins, and the answer is that of a run without it.
inline void ExpectToWin(const Forcing& forcing) {
  const auto& [routes, command, rivals] = forcing;
  std::string explanation;
  const Words flags = rivals.empty() ? Words{"--explain"} : Words{"--explain", "--without", rivals};
  const std::vector<std::string> forced =
      UniqueParts(RunCommand(command + flags, {}, &explanation));
  std::istringstream names(routes);
  for (std::string route; names >> route;) {
    EXPECT_THAT(explanation, testing::ContainsRegex("%  " + route + " +[0-9]+ +[1-9][0-9]*\n"));
    EXPECT_EQ(UniqueParts(RunCommand(command + Words{"--without", route})), forced) << route;
  }
}

}  // namespace lasker
