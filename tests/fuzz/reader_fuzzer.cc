// Any bytes must give a sound document or one of Lasker's errors, and nothing else.
#include "io/read.h"
#include "io/read/readers.h"

namespace lasker {
namespace {

void Read(std::string_view bytes) {
  // Low limits are reached sooner, and keep each run short.
  const ReadOptions options = {
      .format = InputFormat::LASKER_FUZZED_FORMAT,
      .limits = {.nesting = 50, .variables = 64, .expansion_bytes = 1e5, .expansion_work = 1e4}};
  // No limit on input bounds the check of a minimal polynomial, or the basis of relations.
  constexpr uint64_t kWork = 10000000;
  static Context context;
  reading::DetectFormat("", bytes);
  try {
    const std::optional<Document> read = context.WithBudget(
        kWork, [&] { return ReadDocument(std::string(bytes), options, context); });
    if (!read) return;
    const Document& document = *read;
    for (const Object& object : document.objects) {
      LASKER_ASSERT(!object.is_element || object.elements.size() == 1);
      for (const Polynomial& f : object.elements) {
        LASKER_ASSERT(f.ring() == document.ring && f.Rank() <= object.rank);
      }
    }
  } catch (const Error&) {
    return;
  }
}

}  // namespace
}  // namespace lasker

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  lasker::Read({data, size});
  return 0;
}
