// lasker-mpi, on this machine's shared memory.
#include <gmock/gmock.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

std::string OnRanks(int ranks, const std::string& program = "lasker-mpi") {
  return "TMPDIR=/tmp mpirun --allow-run-as-root --oversubscribe --bind-to none --mca pml ob1 "
         "--mca btl self,vader --mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1 -n " +
         std::to_string(ranks) + " " + program + " ";
}

TEST(Ranks, GiveTheSameBytesAsOneProcess) {
  const Shell shell;
  shell.Run(
      "lasker generate adjacent 3 5 -o minors; lasker generate katsura 6 -o katsura;"
      "lasker generate adjacent 4 8 -o wide; lasker generate cyclic 6 -o cyclic");
  for (const char* arguments :
       {"decompose minors", "minprimes wide --threads 2", "gb cyclic --algorithm modular",
        "gb katsura --algorithm modular --threads 2"}) {
    const std::string alone = shell.Output(std::string("lasker ") + arguments);
    for (const int ranks : {1, 2, 3}) EXPECT_EQ(shell.Output(OnRanks(ranks) + arguments), alone);
  }
}

TEST(Ranks, ShareStandardInputAndReportAFaultOnce) {
  const Shell::Outcome outcome =
      Shell().Run("echo 'x+' | " + OnRanks(2) + "gb - 2>&1 | grep -c 'expected a poly'");
  EXPECT_EQ(outcome.out, "1\n");
}

TEST(Ranks, ResumeFromAnyPartOfALog) {
  const Shell shell;
  shell.Run("lasker generate adjacent 3 6 -o minors; lasker generate cyclic 7 -o cyclic");
  for (const std::string arguments : {"decompose minors", "gb cyclic"}) {
    const std::string alone = shell.Output("rm -rf saved; lasker " + arguments);
    const std::string resume = arguments + " --checkpoint saved --quiet";
    EXPECT_EQ(shell.Output(OnRanks(2) + resume), alone);
    for (const std::string& program : {OnRanks(3), std::string("lasker "), OnRanks(2)}) {
      shell.Run("truncate -s $(($(wc -c < saved/tasks.log) * 2 / 3)) saved/tasks.log");
      EXPECT_EQ(shell.Output(program + resume), alone);
    }
  }
}

TEST(Ranks, ResumeAfterOneIsKilled) {
  const Shell shell;
  // Rank 1 is killed as soon as the log holds a task, unless the run is over by then.
  shell.Run(R"(lasker generate adjacent 3 6 -o minors
    cat > mortal <<'END'
if [[ $OMPI_COMM_WORLD_RANK == 1 ]]; then
  (while kill -0 $$ && (($(cat saved/tasks.log | wc -c) <= 32)); do sleep 0.01; done; kill -KILL $$) &
fi
exec lasker-mpi "$@"
END)");
  shell.Run(OnRanks(2, "bash mortal") + "decompose minors --checkpoint saved");
  const Shell::Outcome resumed = shell.Run(OnRanks(3) + "decompose minors --checkpoint saved");
  EXPECT_EQ(resumed.out, shell.Output("lasker decompose minors"));
  EXPECT_THAT(resumed.err, testing::HasSubstr("resuming from"));
}

}  // namespace
}  // namespace lasker
