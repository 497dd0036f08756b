#include <gmock/gmock.h>

#include <sstream>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

TEST(Command, WritesTheJsonOfSchemaOne) {
  const std::string json = Shell().Output("lasker decompose -e 'x^2, x*y' --json");
  const std::string fixture = FileText("tests/data/result-1.json");
  // The embedded component is not unique.
  EXPECT_THAT(json, testing::StartsWith(fixture.substr(0, fixture.rfind("\"primary\""))));
  EXPECT_THAT(json, testing::EndsWith(fixture.substr(fixture.rfind("\"prime\""))));
}

TEST(Command, GivesTheKnownAnswers) {
  const Shell shell;
  const auto answer = [&](const std::string& arguments) {
    return shell.Output("set -o pipefail; lasker " + arguments +
                        " --json | tail -n +4 | tr -d ' \"\\n'");
  };
  for (const auto& [arguments, expected] : std::vector<std::pair<std::string, std::string>>{
           {"gb -e 'x^2-y, x*y-1' --order lp", "basis:[y^3-1,x-y^2]}"},
           {"gb -e 0 --vars x", "basis:[]}"},
           {"quotient -e 'x^2, x*y' --by x", "basis:[y,x]}"},
           {"saturate -e 'x^2, x*y' --by y", "basis:[x]}"},
           {"double-quotient -e 'x^2, x*y' --by x,y", "basis:[y,x]}"},
           {"intersect -e 'ring r = 0,(x,y),dp; ideal A = x; ideal J = y;'", "basis:[x*y]}"},
           {"eliminate -e 'x-t^2, y-t^3' --by t", "basis:[x^3-y^2]}"},
           {"reduce -e 'x^2-2' --by 'x^3, x^2-2'", "remainders:[2*x,0]}"},
           {"dim -e 'x*y'", "dimension:1,degree:2,hilbert_series:(-t^2+1)/(1-t)^2}"},
           {"factor -e '2*x^3-2*x^2'",
            "unit:2,factors:[{factor:x,multiplicity:2},{factor:x-1,multiplicity:1}]}"},
           {"radical -e 'x^2, x*y'", "basis:[x]}"},
           {"hull -e 'x^3, x^2*y'", "basis:[x^2]}"},
           {"equidim -e 'x*y, x*z'", "parts:[{basis:[x],dimension:2},{basis:[z,y],dimension:1}]}"},
           {"minprimes -e 'x, x-1'", "components:[]}"},
           {"is-prime -e 'x^2-2, y^2-2'", "prime:false}"},
           {"is-primary -e 'x^2, y'", "primary:true}"},
           {"is-associated -e 'x^2, x*y' --by x,y-1", "associated:false}"}}) {
    EXPECT_EQ(answer(arguments), expected);
  }
}

TEST(Command, VerifiesResultsInEveryReadableFormat) {
  const Shell shell;
  for (const std::string input : {"examples/cubic.m2", "examples/module.sing --ambient V"}) {
    for (const char* format : {"json", "singular", "m2"}) {
      shell.Run("lasker decompose " + input + " -o result --output " + format);
      EXPECT_THAT(shell.Output("lasker verify " + input + " result"), HasSubstr("Valid: yes"));
    }
  }
  const Shell::Outcome wrong =
      shell.Run("lasker decompose -e 'x*y' --json | lasker verify -e 'x^2*y' -");
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.out, HasSubstr("Valid: no"));
}

TEST(Command, RefusesBadUsageWithStatusTwo) {
  const Shell shell;
  for (const auto& [arguments, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "no command"},
           {"decompse x", "no command 'decompse'"},
           {"gb", "a file is missing"},
           {"gb a b", "too many files"},
           {"gb nowhere", "cannot open nowhere"},
           {"gb examples/", "cannot read"},
           {"gb -", "is empty"},
           {"gb -e x --fast", "--fast"},
           {"gb -e x --by x", "gb does not take --by"},
           {"gb -e x --threads 0", "--threads 0: expected"},
           {"gb -e x --time-limit soon", "--time-limit soon: expected"},
           {"gb -e x --algorithm syci", "it has auto, buchberger, f4, modular"},
           {"gb -e x --output dot", "--output dot is for"},
           {"gb -e x --json --output m2", "different formats"},
           {"gb -e x --char 4", "4 is not prime"},
           {"gb -e x -o nowhere/result", "cannot write"},
           {"gb -e 'x+'", "-e:1:3: expected a polynomial"},
           {"gb examples/module.sing --ideal K", "it has I, V"},
           {"gb examples/module.sing --vars x", "--vars is for a plain list"},
           {"quotient -e x", "second operand"},
           {"is-prime examples/module.sing", "not a module"},
           {"decompose -e x --order ds", "global order"},
           {"factor -e x,y", "one polynomial"},
           {"generate cyclic", "Families:"},
           {"generate cyclic 1000000000", "limits"}}) {
    const Shell::Outcome outcome = shell.Run("lasker " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << arguments;
  }
}

// The first word of each row under `heading` in the help.
std::vector<std::string> HelpRows(const Shell& shell, const std::string& heading) {
  std::istringstream rows(shell.Output("lasker --help | sed -n '/^" + heading +
                                       "/,/^$/p' | awk '/^ /{print $1}' | sed 's/.*,//'"));
  std::vector<std::string> words;
  for (std::string word; rows >> word;) words.push_back(word);
  EXPECT_GT(words.size(), 10U);
  return words;
}

TEST(Help, ExamplesRun) {
  const Shell shell;
  shell.Run("echo 'x*y' > input.sing; lasker decompose input.sing --json -o result.json");
  for (const std::string& command : HelpRows(shell, "Commands")) {
    const Shell::Outcome outcome =
        shell.Run("eval \"$(lasker " + command + " --help | sed -n 's/^Example: //p')\"");
    EXPECT_EQ(outcome.status, 0) << command << ": " << outcome.err;
    EXPECT_NE(outcome.out, "") << command;
  }
}

TEST(Help, IsCoveredByTheManuals) {
  const Shell shell;
  std::string page = FileText("docs/lasker.1");
  std::erase(page, '\\');
  for (const char* heading : {"Commands", "Options"}) {
    for (const std::string& word : HelpRows(shell, heading)) {
      EXPECT_NE(page.find(word), std::string::npos) << word;
      EXPECT_NE(FileText("docs/command.md").find('`' + word), std::string::npos) << word;
    }
  }
}

// In a console block, each "$ " line is run, and must print the lines after it. A last line of
// "..." stands for any more.
TEST(Manual, ExamplesPrintWhatItSays) {
  int examples = 0;
  for (const char* page : {"README.md", "docs/tutorial.md", "docs/command.md", "docs/formats.md",
                           "docs/clusters.md", "docs/other-systems.md"}) {
    const Shell shell;
    std::istringstream lines(FileText(page));
    for (std::string line; std::getline(lines, line);) {
      if (line != "```console") continue;
      for (std::getline(lines, line); line.starts_with("$ "); ++examples) {
        const std::string command = line.substr(2);
        std::string expected;
        while (std::getline(lines, line) && !line.starts_with("$ ") && line != "```")
          expected += line + '\n';
        std::string printed = shell.Run("exec 2>&1; " + command).out;
        if (expected.ends_with("\n...\n"))
          printed = printed.substr(0, expected.size() - 4) + "...\n";
        EXPECT_EQ(printed, expected) << page << ": " << command;
      }
    }
  }
  EXPECT_GT(examples, 10);
}

TEST(Manual, ShowsTheExampleProgram) {
  EXPECT_THAT(FileText("docs/library.md"), HasSubstr(FileText("examples/decompose.cc")));
  EXPECT_EQ(Shell().Output("examples/decompose"), FileText("examples/decompose.out"));
}

}  // namespace
}  // namespace lasker
