// Limits, signals, full disks and checkpoints.
#include <gmock/gmock.h>

#include <fstream>

#include "base/random.h"
#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

class Stopping : public testing::Test, protected Shell {
 protected:
  using Shell::Run;

  void SetUp() override { Run("lasker generate cyclic 14 --char 32003 -o endless"); }
};

TEST_F(Stopping, TimeLimitMarksTheResultIncomplete) {
  const Outcome outcome = Run("lasker decompose endless --time-limit 1 --json");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("time limit"));
  EXPECT_THAT(outcome.out, HasSubstr("\"complete\": false"));
}

TEST_F(Stopping, MemoryLimitKeepsAnEarlierResult) {
  const Outcome outcome = Run("echo old > result; lasker gb endless --memory-limit 1M -o result");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("memory limit"));
  EXPECT_EQ(Output("cat result"), "old\n");
}

TEST_F(Stopping, InterruptGivesStatus130) {
  EXPECT_EQ(Run("timeout --preserve-status -s INT 0.3 lasker minprimes endless").status, 130);
  EXPECT_EQ(Run("mkfifo silent; timeout --preserve-status -s INT 0.1 lasker gb silent").status,
            130);
}

TEST_F(Stopping, SignalsOfSchedulersKeepTheFindings) {
  for (const auto& [name, status] : {std::pair{"TERM", 143}, {"HUP", 129}, {"XCPU", 152}}) {
    const Outcome outcome = Run(std::string("rm -f result*; timeout --preserve-status -s ") + name +
                                " 0.5 lasker decompose endless -o result");
    EXPECT_EQ(outcome.status, status);
    EXPECT_THAT(outcome.err, HasSubstr(std::string("stopped by SIG") + name));
    EXPECT_THAT(Output("cat result.incomplete"), HasSubstr("INCOMPLETE"));
  }
}

TEST_F(Stopping, AnIgnoredHangUpStaysIgnored) {
  EXPECT_EQ(Run("mkfifo input; nohup lasker gb input & exec 5> input; kill -HUP $!;"
                "echo x >&5; exec 5>&-; wait $!")
                .status,
            0);
}

// The mock of mpirun shortens the limit, and runs `command`.
TEST_F(Stopping, TheSlurmScriptResubmitsOnlyAfterProgress) {
  const std::string page = FileText("docs/clusters.md");
  const size_t start = page.find("#!/bin/bash\n#SBATCH");
  std::ofstream(folder() + "/job") << page.substr(start, page.find("```", start) - start);
  Run(R"(mkdir mocks; cd mocks
      echo 'echo "$@" >> submitted' > sbatch
      echo 'shift 4; exec lasker $command "${@/475m/1}"' > mpirun
      sed -i '1i #!/bin/bash' *; chmod +x *)");
  const auto submitted = [&](const std::string& command) {
    Run("rm -rf hard.checkpoint; : > submitted;"
        "PATH=$PWD/mocks:$PATH SLURM_CPUS_PER_TASK=1 command='" +
        command + "' bash job");
    return Output("cat submitted");
  };
  // Factoring has nothing to save.
  Run("echo 'x^100003+x+1' > hard.sing");
  EXPECT_EQ(submitted("decompose --char 32003"), "");
  EXPECT_THAT(Output("cat hard.log"), HasSubstr("no new task"));
  // Each prime is a short task, and very many are needed.
  Run("echo 'x+3^300000*y+z, 5^300000*x+y+1, x+y+7^300000*z' > hard.sing");
  EXPECT_EQ(submitted("gb --algorithm modular"), "job\n");
  Run("echo 'x*y' > hard.sing");
  EXPECT_EQ(submitted("decompose"), "");
  EXPECT_THAT(Output("cat hard.json"), HasSubstr("components"));
}

// The sanitizers need terabytes of address space.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST_F(Stopping, ExhaustedMemoryIsAMessage) {
  for (const char* input : {"3^2000000000*x", "(x+y+z+w+t)^50 * (a+b+1)^10"}) {
    const Outcome outcome = Run(std::string("ulimit -v 80000; lasker convert -e '") + input + "'");
    EXPECT_EQ(outcome.status, 3);
    EXPECT_EQ(outcome.err, "lasker: out of memory\n");
  }
}
#endif

TEST_F(Stopping, FullDiskLeavesNoPartOfAResult) {
  const Outcome full = Run("lasker convert endless > /dev/full");
  EXPECT_EQ(full.status, 3);
  EXPECT_THAT(full.err, HasSubstr("No space left"));
  // ThreadSanitizer cannot start under the limit if it finds a folder for a file of its own.
  EXPECT_EQ(
      Run("echo old > result; ulimit -f 1; TMPDIR=absent lasker convert endless -o result").status,
      3);
  EXPECT_EQ(Output("cat result* *.tmp 2> errors; true"), "old\n");
}

TEST_F(Stopping, KilledRunsResumeToTheSameBytes) {
  Run("lasker generate adjacent 3 5 -o minors; lasker generate katsura 5 -o katsura");
  Random random(1);
  for (const std::string command :
       {"lasker decompose minors", "lasker decompose minors --algorithm syci",
        "lasker gb katsura --algorithm modular"}) {
    Run("rm -rf saved");
    for (int kill = 0; kill < 20; ++kill) {
      const std::string milliseconds = std::to_string(random.Between(3, 40));
      Run("timeout --foreground -s KILL " + milliseconds + "e-3 " + command +
          " --checkpoint saved");
    }
    const std::string unbroken = Output(command + " --threads 1");
    EXPECT_EQ(Output(command + " --checkpoint saved"), unbroken);
    const Outcome again = Run(command + " --checkpoint saved");
    EXPECT_EQ(again.out, unbroken);
    EXPECT_THAT(again.err, HasSubstr("resuming from"));
  }
}

TEST_F(Stopping, CheckpointsOfVersionOneStillResume) {
  const auto resume = [&](const std::string& name, const std::string& command) {
    Run("mkdir " + name);
    std::ofstream(folder() + "/" + name + "/tasks.log")
        << FileText("tests/data/checkpoint-1/" + name + ".log");
    const Outcome outcome = Run(command + " --checkpoint " + name);
    EXPECT_THAT(outcome.err, HasSubstr("resuming from"));
    EXPECT_THAT(outcome.err, testing::Not(HasSubstr("damaged")));
    return outcome;
  };
  Run("lasker generate adjacent 3 4 -o m; lasker generate katsura 3 -o k");
  resume("minors", "lasker decompose m --json -o result.json");
  EXPECT_EQ(Run("lasker verify m result.json").status, 0);
  EXPECT_EQ(resume("katsura", "lasker gb k --algorithm modular").out, Output("lasker gb k"));
  // The tasks of a whole search from version 0.1.0, and the findings of one from 0.2.0.
  for (const auto& [name, recalled] :
       {std::pair("search", "4    tasks recalled"), {"findings", "9    findings recalled"}}) {
    const Outcome outcome = resume(name, "lasker decompose m --stats");
    EXPECT_THAT(outcome.err, HasSubstr(recalled));
    EXPECT_THAT(outcome.err, testing::Not(HasSubstr("cells")));
    EXPECT_EQ(outcome.out, Output("lasker decompose m"));
  }
}

TEST_F(Stopping, CheckpointsAreCheckedBeforeUse) {
  const std::string command = "lasker decompose examples/adjacent.sing --checkpoint saved";
  const std::string first = Output(command);
  for (const char* change : {" --seed 1", " --char 5", " --algorithm gtz", " --no-verify"}) {
    const Outcome outcome = Run(command + change);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("is for another"));
  }
  const Outcome repaired =
      Run("printf oops | dd of=saved/tasks.log bs=1 seek=40 conv=notrunc; " + command);
  EXPECT_EQ(repaired.out, first);
  EXPECT_THAT(repaired.err, HasSubstr("1 damaged record"));
}

TEST_F(Stopping, TaskTimesAreRecorded) {
  EXPECT_THAT(
      Output("lasker decompose examples/adjacent.sing --task-times times >/dev/null && cat times"),
      testing::ContainsRegex("^total [0-9.]+\n.*shared search .*\ntask "));
}

}  // namespace
}  // namespace lasker
