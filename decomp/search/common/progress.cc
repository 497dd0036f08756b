#include "decomp/search/common/progress.h"

namespace lasker::search {
namespace {

template <typename T>
void MoveInto(std::vector<T>& to, std::vector<T>& from) {
  to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

}  // namespace

void Progress::Append(Progress other) {
  MoveInto(cells, other.cells);
  MoveInto(candidates, other.candidates);
  MoveInto(local_findings, other.local_findings);
  MoveInto(findings, other.findings);
  MoveInto(steps, other.steps);
  has_passed_over = has_passed_over || other.has_passed_over;
}

}  // namespace lasker::search
