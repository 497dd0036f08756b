#include "io/read.h"

#include <algorithm>

#include "io/read/readers.h"
#include "io/read/ring_syntax.h"
#include "io/strings.h"

namespace lasker {
namespace {

Document ReadSource(const reading::Source& source, const ReadOptions& options, Context& context) {
  const InputFormat format = options.format == InputFormat::kDetect
                                 ? reading::DetectFormat(options.name, source.text())
                                 : options.format;
  if (options.variables && format != InputFormat::kPlain) {
    throw InputError("--vars is for a plain list, but " + options.name +
                     " is in a format that declares its variables");
  }
  switch (format) {
    case InputFormat::kSingular:
      return reading::ReadSingular(source, options, context);
    case InputFormat::kMacaulay2:
      return reading::ReadMacaulay2(source, options, context);
    case InputFormat::kMsolve:
      return reading::ReadMsolve(source, options, context);
    case InputFormat::kSymbolicData:
      return reading::ReadSymbolicData(source, options, context);
    case InputFormat::kJson:
      return reading::ReadJson(source, options, context);
    default:
      if (reading::IsSingularListing(source.text())) {
        return reading::ReadSingularListing(source, options, context);
      }
      return reading::ReadPlain(source, options, context);
  }
}

}  // namespace

Document ReadDocument(std::string bytes, const ReadOptions& options, Context& context) {
  const Context::Stage stage(context, "reading");
  if (bytes.size() > options.limits.file_bytes) {
    throw InputError(options.name + " exceeds the limit of " +
                     std::to_string(options.limits.file_bytes) + " bytes");
  }
  const reading::Source source(options.name, std::move(bytes));
  if (std::all_of(source.text().begin(), source.text().end(), IsSpace)) {
    throw InputError(options.name + " is empty");
  }
  Document document = ReadSource(source, options, context);
  document.warnings = source.warnings();
  return document;
}

Ring OverrideRing(const Ring& ring, const ReadOptions& options) {
  return reading::DeclareRing({ring.characteristic(), ring.variables(), ring.order()}, options,
                              reading::Source("--order", options.order.value_or("")), 0);
}

Object ReadList(const Ring& ring, std::string text, const std::string& name, Context& context) {
  const ReadOptions options = {.name = name, .format = InputFormat::kPlain, .ring = ring};
  Object list = ReadDocument(std::move(text), options, context).Operand();
  list.name = name;
  return list;
}

}  // namespace lasker
