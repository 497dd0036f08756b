// Prints the serial fraction of a run, and its simulated speed-up, from the record that
// `lasker --task-times FILE` wrote.
#include <fcntl.h>

#include <cstdio>

#include "io/files.h"
#include "io/task_times.h"

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw lasker::InputError("usage: simulate FILE");
    const auto times =
        lasker::TaskTimes::FromString(lasker::File(argv[1], O_RDONLY).Read(UINT64_MAX));
    size_t tasks = 0;
    for (const auto& batch : times.batches) tasks += batch.seconds.size();
    std::printf("measured: %.3f s, %zu tasks in %zu batches, serial fraction %.4f\n", times.total,
                tasks, times.batches.size(), times.SerialSeconds() / times.total);
    for (const int cores : {2, 4, 32, 256}) {
      std::printf("simulated: speed-up %.2f on %d cores\n",
                  times.total / times.SimulatedSeconds(cores), cores);
    }
  } catch (const lasker::Error& error) {
    std::fprintf(stderr, "simulate: %s\n", error.what());
    return 2;
  }
}
