#include "cli/command.h"

#include <gmock/gmock.h>

#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "cli/exit_status.h"
#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

TEST(Command, WritesTheJsonOfSchemaOne) {
  // Later releases only add members.
  const std::string json = Shell().Output(
      "lasker decompose -e 'x^2, x*y' --json |"
      "sed 's/, .multiplicity.: 1//; s/, .version.: .*, .seed.: 0//'");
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

TEST(Command, HintsAtFlagsThatAreConfused) {
  const Shell shell;
  shell.Run("echo x > input");
  for (const auto& [arguments, status, hint] :
       std::vector<std::tuple<std::string, int, std::string>>{
           {"gb 'x^2, x*y'", 2, "in quotes after -e"},
           {"gb x-y, y-z", 2, "in quotes after -e"},
           {"gb -e input", 0, "to read the file input, leave out -e"},
           {"gb -e examples/cubic.m2", 2, "leave out -e"},
           {"gb -e x result", 2, "use -o"},
           {"gb input --output result.txt", 2, "use -o result.txt"},
           {"gb input -o json", 0, "use --output json"},
           {"gb input -o -", 0, "leave out -o"},
           {"gb input -output json", 2, "two dashes"},
           {"gb input --format latex", 2, "use --output latex"},
           {"gb input --format json", 2, "--output chooses"}}) {
    const Shell::Outcome outcome = shell.Run("lasker " + arguments);
    EXPECT_EQ(outcome.status, status) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(hint)) << arguments;
  }
  EXPECT_EQ(shell.Output("cat json"), shell.Output("lasker gb input 2>&1"));
  EXPECT_THAT(shell.Run("lasker gb no-such.file").err, testing::Not(HasSubstr("note")));
}

TEST(Command, SaysWhenANamedAlgorithmFallsBack) {
  const Shell::Outcome outcome =
      Shell().Run("lasker minprimes -e 'x^2-1' --algorithm interpolation");
  EXPECT_THAT(outcome.out, HasSubstr("2 components"));
  EXPECT_THAT(outcome.err, HasSubstr("laplagne"));
}

// The first word of each row under `heading` in the help.
std::vector<std::string> HelpRows(const Shell& shell, const std::string& heading) {
  std::istringstream rows(shell.Output("lasker --help | sed -n '/^" + heading +
                                       "/,/^$/p' | awk '/^  [^ ]/{print $1}' | sed 's/.*,//'"));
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

TEST(Help, IsCoveredByTheManualPage) {
  const Shell shell;
  std::string page = shell.Output("lasker --manual");
  std::erase(page, '\\');
  for (const char* heading : {"Commands", "Options"}) {
    for (const std::string& word : HelpRows(shell, heading))
      EXPECT_THAT(page, HasSubstr(word + "fR"));
  }
  EXPECT_THAT(page, HasSubstr("Algorithms: auto, buchberger, f4, modular"));
  if (shell.Has("groff")) {
    EXPECT_EQ(shell.Output("lasker --manual | groff -man -Tutf8 -ww -z 2>&1"), "");
  }
}

// The cells of the first table under a heading of the page on the command.
std::vector<std::vector<std::string>> TableRows(const std::string& heading) {
  const std::string page = FileText("docs/command.md");
  std::istringstream lines(page.substr(page.find("\n|---", page.find("\n## " + heading)) + 1));
  std::vector<std::vector<std::string>> rows;
  std::string line;
  for (std::getline(lines, line); std::getline(lines, line) && !line.empty();) {
    std::istringstream cells(line.substr(1));
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '|');) rows.back().push_back(cell);
  }
  return rows;
}

// The first word of each span of code.
std::set<std::string> CodeWords(const std::string& cell) {
  std::set<std::string> words;
  std::istringstream parts(cell);
  for (std::string prose, code;
       std::getline(parts, prose, '`') && std::getline(parts, code, '`');) {
    words.insert(code.substr(0, code.find(' ')));
  }
  return words;
}

TEST(Manual, ListsExactlyTheOptions) {
  std::set<std::string> listed;
  for (const auto& row : TableRows("Options")) listed.merge(CodeWords(row[0]));
  std::istringstream flags(Shell().Output("lasker --help | awk '/^  -/{print $1}' | tr , ' '"));
  EXPECT_EQ(listed, (std::set<std::string>{std::istream_iterator<std::string>(flags), {}}));
}

TEST(Manual, ListsExactlyTheCommandsAndTheirAlgorithms) {
  std::map<std::string, std::set<std::string>> listed;
  for (const auto& row : TableRows("Commands")) {
    for (const std::string& name : CodeWords(row[0])) listed[name] = CodeWords(row[2]);
  }
  std::map<std::string, std::set<std::string>> known;
  for (const cli::Command& command : cli::AllCommands()) {
    std::set<std::string>& names = known[std::string(command.name)];
    for (const cli::Algorithm& algorithm : command.algorithms) names.emplace(algorithm.name);
  }
  EXPECT_EQ(listed, known);
}

TEST(Manual, ListsExactlyTheExitStatuses) {
  std::set<int> listed;
  for (const auto& row : TableRows("Exit status")) listed.insert(std::stoi(row[0]));
  std::set<int> known;
  for (const auto& [status, meaning] : cli::kExitMeanings) known.insert(status);
  EXPECT_EQ(listed, known);
}

// In a console block, each "$ " line is run, and must print the lines after it. A last line of
// "..." stands for any more.
TEST(Manual, ExamplesPrintWhatItSays) {
  int examples = 0;
  for (const char* page : {"README.md", "docs/tutorial.md", "docs/command.md", "docs/formats.md",
                           "docs/clusters.md", "docs/other-systems.md", "docs/rings.md"}) {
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
