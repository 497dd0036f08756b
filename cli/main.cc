// The lasker command.
#include "cli/resources.h"
#include "cli/run.h"

int main(int argc, char** argv) {
  lasker::cli::TuneAllocator();
  lasker::cli::Host host;
  lasker::cli::RunAndExit({argv + 1, argv + argc}, host);
}
