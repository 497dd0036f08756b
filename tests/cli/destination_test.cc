// What -o does with links, pipes and descriptors. All of them are made in the scratch folder.
#include <gmock/gmock.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

class Destinations : public testing::Test, protected Shell {
 protected:
  using Shell::Run;

  void SetUp() override {
    Run("lasker generate cyclic 14 --char 32003 -o endless; mkfifo pipe;"
        "ln -s /proc/self/fd/1 out");
  }

  const std::string answer_ = Output("lasker gb -e x");
  // More than a pipe holds.
  const std::string long_run_ = "lasker convert -e '(x+y+z+w)^30'";
};

TEST_F(Destinations, ALinkToADescriptorAddsToItsFile) {
  EXPECT_EQ(Output("echo old > log; lasker gb -e x -o out >> log; cat log"), "old\n" + answer_);
  EXPECT_EQ(Output("{ echo a; lasker gb -e x -o out; echo b; } > log; cat log"),
            "a\n" + answer_ + "b\n");
  EXPECT_EQ(
      Output("ln -s /proc/self/fd all; echo old > log; lasker gb -e x -o all/5 5>> log; cat log"),
      "old\n" + answer_);
  EXPECT_EQ(Output("echo old > log; exec 6>> log; ln -s /proc/$$/fd/6 theirs; lasker gb -e x -o "
                   "theirs; cat log"),
            "old\n" + answer_);
}

TEST_F(Destinations, LinksStayLinks) {
  EXPECT_EQ(Output("mkdir a; ln -s new a/second; ln -s a/second first;"
                   "lasker gb -e y -o first && lasker gb -e x -o first &&"
                   "test -L first -a -L a/second && cat a/new"),
            answer_);
}

TEST_F(Destinations, ClosedDescriptorsAreNotReused) {
  const Outcome closed = Run("lasker decompose -e 'x*y' --checkpoint saved >&-");
  EXPECT_EQ(closed.status, 2);
  EXPECT_THAT(closed.err, HasSubstr("cannot write standard output"));
  const std::string again =
      "lasker decompose examples/adjacent.sing --checkpoint other -o result >&- 2>&-;";
  EXPECT_EQ(Output(again + again + "test -s result && cat other/lock"), "");
}

TEST_F(Destinations, WhatCannotBeWrittenFailsBeforeTheWork) {
  Run("ln -s loop loop; ln -s nowhere/file dangling; ln -s /proc/self/fd/9 closed;"
      "ln -s /proc/self/fd/0 input; ln -s /proc/self virtual");
  for (const std::string& path :
       std::vector<std::string>{"''", ".", "new/", "endless/file", "loop", "dangling", "closed",
                                "input", "virtual/file", std::string(300, 'n')}) {
    const Outcome outcome = Run("lasker gb endless --time-limit 5 -o " + path);
    EXPECT_EQ(outcome.status, 2) << path;
    EXPECT_THAT(outcome.err, HasSubstr("cannot write")) << path;
  }
}

TEST_F(Destinations, TheLongestNameCanBeWritten) {
  const std::string name(255, 'n');
  EXPECT_EQ(Output("lasker gb -e x -o " + name + " && cat " + name), answer_);
}

TEST_F(Destinations, APipeWaitsForItsReader) {
  EXPECT_EQ(Output(long_run_ + " -o pipe & cat pipe; wait $!"), Output(long_run_));
}

TEST_F(Destinations, APipeThatIsNotReadYieldsToLimitsAndSignals) {
  EXPECT_EQ(Run("timeout -s KILL 20 lasker gb -e x -o pipe --time-limit 0.5").status, 3);
  EXPECT_EQ(Output("cat pipe.unsent; rm pipe.unsent"), answer_);
  EXPECT_EQ(Run("timeout -k 20 --preserve-status -s INT 0.5 lasker gb -e x -o pipe").status, 130);
  EXPECT_EQ(Output("cat pipe.unsent"), answer_);
  EXPECT_EQ(Run("timeout -s KILL 20 lasker gb -e x --task-times pipe --time-limit 0.5").status, 3);
  const std::string held_open = "exec 5<> pipe; timeout -k 20 --preserve-status ";
  EXPECT_EQ(Run(held_open + "20 " + long_run_ + " -o pipe --time-limit 0.5").status, 3);
  EXPECT_EQ(Run(held_open + "0.5 " + long_run_ + " > pipe").status, 143);
}

TEST_F(Destinations, FindingsGoDownAPipeOrBesideIt) {
  const std::string stopped = "lasker minprimes endless --time-limit 0.5 -o ";
  EXPECT_THAT(Output(stopped + "pipe & timeout 20 cat pipe"), HasSubstr("INCOMPLETE"));
  EXPECT_THAT(Output(stopped + "out | cat"), HasSubstr("INCOMPLETE"));
  EXPECT_EQ(Output("ls | grep -c incomplete || true"), "0\n");
  EXPECT_EQ(Run(stopped + "pipe").status, 3);
  EXPECT_THAT(Output("cat pipe.incomplete"), HasSubstr("INCOMPLETE"));
}

}  // namespace
}  // namespace lasker
