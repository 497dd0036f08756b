// Files that a run must not lose: its own input, and the findings of earlier runs.
#include "cli/side_files.h"

#include <gmock/gmock.h>

#include "cli/digests.h"
#include "cli/job.h"
#include "tests/shell/shell.h"

namespace lasker::cli {
namespace {

using testing::HasSubstr;

TEST(Collisions, AreRefusedBeforeTheWork) {
  const Shell shell;
  shell.Run(R"(mkdir work; cd work; echo 'x*y' > in; ln -s in soft; ln in hard; ln -s new dangling
      ln -s . here; mkfifo pipe; cp in out.incomplete; cp in pipe.unsent
      lasker decompose in --json -o claim --checkpoint saved; mkdir empty)");
  const std::string survey = "cd work; find . -type f | sort | xargs cksum";
  const std::string before = shell.Output(survey);
  for (const std::string arguments : {"gb in -o in",
                                      "gb in -o here/./soft",
                                      "gb soft -o hard",
                                      "gb - -o in < in",
                                      "gb /dev/stdin -o in < in",
                                      "gb in -o /dev/stdout >> in",
                                      "gb in --task-times in",
                                      "verify in claim -o claim",
                                      "verify in claim -o in",
                                      "verify -e 'x*y' claim -o claim",
                                      "decompose in --checkpoint saved -o saved/tasks.log",
                                      "decompose in --checkpoint here/saved/ -o saved/lock",
                                      "decompose in --checkpoint saved >> saved/tasks.log",
                                      "decompose in --checkpoint empty -o empty/tasks.log",
                                      "gb in --checkpoint new/ -o new",
                                      "gb in -o new --task-times here/new",
                                      "gb in -o dangling --task-times new",
                                      "gb in --task-times claim >> claim",
                                      "minprimes out.incomplete -o out",
                                      "minprimes in -o new --task-times new.incomplete",
                                      "gb pipe.unsent -o pipe --time-limit 9",
                                      "gb pipe.unsent --task-times pipe --time-limit 9"}) {
    const Shell::Outcome outcome = shell.Run("cd work; lasker " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr("is the same file as")) << arguments;
    ASSERT_EQ(shell.Output(survey), before) << arguments;
  }
  for (const std::string arguments :
       {"gb in -o /dev/null --task-times /dev/null", "verify in claim -o verdict",
        "gb in -o /dev/stdout --task-times /dev/stdout > both", "gb out.incomplete -o out",
        "decompose in --checkpoint saved -o saved/result", "convert in >> in"}) {
    EXPECT_EQ(shell.Run("cd work; lasker " + arguments).status, 0) << arguments;
  }
}

class SideFiles : public testing::TestWithParam<OutputFormat>, protected Shell {
 protected:
  using Shell::Run;

  static constexpr uint64_t kProblem = 0x100;
  static constexpr uint64_t kOtherProblem = 0x200;

  // Findings whose primes are these variables.
  std::string Text(uint64_t problem, const std::vector<int>& variables) const {
    Result result = {.ring = ring_, .complete = false, .table = Table{"component"}};
    for (const int v : variables)
      result.table->rows.push_back({{"prime", Object{"P", {Polynomial::Variable(ring_, v)}}}});
    AddDigests(result, problem, GetParam());
    Context context;
    return WriteResult(std::move(result), GetParam(), context);
  }

  std::string Keep(uint64_t problem, const std::vector<int>& variables) const {
    std::string text = Text(problem, variables);
    KeepFindings(text, destination_);
    return text;
  }

  std::string All() const { return Output("shopt -s nullglob; cat out.incomplete*"); }

  const Ring ring_ = Ring(0, {"digest", "y", "z"});
  const Destination destination_ = Destination(folder() + "/out");
};

TEST_P(SideFiles, NoFindingIsLost) {
  Keep(kProblem, {0});
  const std::string longer = Keep(kProblem, {1, 0});
  EXPECT_EQ(All(), longer);
  Keep(kProblem, {1});
  Keep(kProblem, {});
  EXPECT_EQ(All(), longer);
  const std::string different = Keep(kProblem, {2});
  EXPECT_EQ(All(), longer + different);
  const std::string longest = Keep(kProblem, {2, 1, 0});
  EXPECT_EQ(All(), longest);
  DropFindings(kProblem, destination_);
  EXPECT_EQ(All(), "");
}

TEST_P(SideFiles, ThoseOfOtherProblemsAndOtherProgramsStay) {
  Run("echo 'digest: 0000000000000100' > out.incomplete");
  const std::string notes = All();
  const std::string other = Keep(kOtherProblem, {0});
  const std::string ours = Keep(kProblem, {0, 1});
  EXPECT_EQ(All(), ours + notes + other);
  DropFindings(kProblem, destination_);
  EXPECT_EQ(All(), notes + other);
}

INSTANTIATE_TEST_SUITE_P(Formats, SideFiles,
                         testing::Values(OutputFormat::kText, OutputFormat::kJson,
                                         OutputFormat::kSingular, OutputFormat::kMacaulay2,
                                         OutputFormat::kSage, OutputFormat::kOscar,
                                         OutputFormat::kLatex, OutputFormat::kDot));

TEST(SideFile, IsAsPrivateAsTheResultAndFitsBesideIt) {
  const Shell shell;
  const std::string stopped = "lasker minprimes endless --time-limit 0.5 -o ";
  shell.Run("lasker generate cyclic 14 --char 32003 -o endless; touch out; chmod 600 out");
  EXPECT_EQ(shell.Output("umask 022;" + stopped + "out; stat -c %a out.incomplete"), "600\n");
  EXPECT_THAT(shell.Output(stopped + std::string(255, 'n') + "; cat n*.incomplete"),
              HasSubstr("INCOMPLETE"));
}

TEST(SideFile, AnUnsentResultIsNotReplaced) {
  const Shell shell;
  shell.Run(
      "umask 022; mkfifo -m 600 pipe; for v in x y; do lasker gb -e $v -o pipe --time-limit 0.5; "
      "done");
  EXPECT_EQ(shell.Output("cat pipe.unsent pipe.unsent.1; stat -c %a pipe.unsent"),
            shell.Output("lasker gb -e y; lasker gb -e x; echo 600"));
}

// The sanitizers take memory of their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST(SideFile, ManyFindingsAreWrittenNearTheMemoryLimitAndKeptUntilTheResultIsThere) {
  const Shell shell;
  shell.Run("for i in {0..15}; do echo x$i*y$i; done > products");
  const std::string run = "lasker minprimes products -o out ";
  for (const std::string format : {"dot", "singular", "json"}) {
    const std::string peak = shell.Output(run + "--memory-limit 300 --stats --output " + format +
                                          " 2>&1 | awk '/at the peak/{print $1}'");
    EXPECT_LT(std::stod(peak), 390) << format;
  }
  const std::string count = "grep -c '\"prime\"' out.incomplete";
  EXPECT_EQ(shell.Output(count), "65536\n");
  EXPECT_EQ(shell.Run(run + "--json --memory-limit 30").status, 3);
  EXPECT_EQ(shell.Output(count), "65536\n");
  EXPECT_EQ(shell.Output("lasker minprimes -e x -o out &&" + count), "65536\n");
  EXPECT_EQ(shell.Output(run + "--seed 5 && ls out*"), "out\n");
}
#endif

}  // namespace
}  // namespace lasker::cli
