// Cells and results as bytes, for checkpoints and other processes.
#pragma once

#include "decomp/search/cell.h"

namespace lasker::search {

void Write(ByteWriter& writer, const Progress& progress);
Progress ReadProgress(ByteReader& reader, const Ring& root);

// A hash of those bytes.
uint64_t KeyOf(const Progress& progress);

}  // namespace lasker::search
