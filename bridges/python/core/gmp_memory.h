// Makes GMP throw std::bad_alloc in Lasker's work, where it would abort the process.
//
// A process has one set of functions for GMP's memory, and a host such as Sage has set its own. So
// ours pass on every call that is not Lasker's. Blocks go from one side to the other, which holds
// as long as the host's functions rest on malloc.
#pragma once

namespace lasker::python {

// Puts our functions before the host's, unless they are there. Call it with the GIL, and before
// each run, since the host may be imported later.
void GuardGmp();

// While one lives, this thread's calls are Lasker's. Those of oneTBB's threads always are.
class GmpScope {
 public:
  GmpScope();
  ~GmpScope();
  GmpScope(const GmpScope&) = delete;
  GmpScope& operator=(const GmpScope&) = delete;
};

}  // namespace lasker::python
