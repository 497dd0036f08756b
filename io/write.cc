#include "io/write.h"

#include "base/chunks.h"
#include "io/write/writers.h"

namespace lasker {

void CheckWritable(const Ring& ring, OutputFormat format) {
  if (format == OutputFormat::kSingular && ring.characteristic() > INT32_MAX) {
    throw InputError("Singular has no prime field of characteristic above 2^31");
  }
  if (format == OutputFormat::kMacaulay2 && !ring.order().is_global()) {
    throw InputError("a local order cannot be written for Macaulay2");
  }
}

std::string WriteResult(Result result, OutputFormat format, Context& context) {
  const Context::Stage stage(context, "writing");
  CheckWritable(result.ring, format);
  switch (format) {
    case OutputFormat::kJson:
      return writing::WriteJson(std::move(result), context);
    case OutputFormat::kSingular:
      return writing::WriteSingular(result, context);
    case OutputFormat::kMacaulay2:
      return writing::WriteMacaulay2(result, context);
    case OutputFormat::kSage:
      return writing::WriteSage(result, context);
    case OutputFormat::kOscar:
      return writing::WriteOscar(result, context);
    case OutputFormat::kLatex:
      return writing::WriteLatex(result, context);
    case OutputFormat::kDot:
      return writing::WriteDot(result, context);
    case OutputFormat::kText:
      break;
  }
  constexpr size_t kRowsPerChunk = 16;
  std::string text = writing::WriteText(result, context);
  if (result.table) ClearInChunks(result.table->rows.stored(), context, kRowsPerChunk);
  return text;
}

}  // namespace lasker
