// The lasker-mpi command.
#include "cli/mpi/cluster.h"
#include "cli/run.h"

int main(int argc, char** argv) {
  lasker::cli::mpi::Cluster cluster(lasker::cli::mpi::Initialize(argc, argv));
  lasker::cli::RunAndExit({argv + 1, argv + argc}, cluster);
}
