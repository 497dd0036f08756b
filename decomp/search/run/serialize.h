// Cells and results as bytes, for checkpoints and other processes.
#pragma once

#include "base/bytes.h"
#include "decomp/search/common/progress.h"

namespace lasker::search {

void Write(ByteWriter& writer, const Progress& progress);
Progress ReadProgress(ByteReader& reader, const Ring& root);

// Hashes of the values alone. Those bytes also tell which parts are shared, and that depends on
// where they were computed.
uint64_t KeyOf(const std::vector<Candidate>& candidates, Context& context);
uint64_t KeyOf(const std::vector<Finding>& findings, Context& context);
// A hash of all that the tasks of a search depend on, besides their own input.
uint64_t KeyOf(const Search& search);

}  // namespace lasker::search
