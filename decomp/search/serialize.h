// Cells and results as bytes, for checkpoints and other processes.
#pragma once

#include "decomp/search/cell.h"

namespace lasker::search {

void Write(ByteWriter& writer, const Progress& progress);
Progress ReadProgress(ByteReader& reader, const Ring& root);

// A hash of those bytes.
uint64_t KeyOf(const Progress& progress);
// A hash of all that the tasks of a search depend on, besides their own input.
uint64_t KeyOf(const Search& search);

}  // namespace lasker::search
