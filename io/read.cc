#include "io/read.h"

#include <algorithm>
#include <deque>

#include "io/read/core/ring_syntax.h"
#include "io/read/readers.h"
#include "io/strings.h"

namespace lasker {
namespace {

using reading::Source;

bool DeclaresRing(InputFormat format) {
  return format == InputFormat::kSingular || format == InputFormat::kMacaulay2 ||
         format == InputFormat::kMsolve || format == InputFormat::kSymbolicData ||
         format == InputFormat::kJson;
}

Document ReadFormat(const Source& source, InputFormat format, const ReadOptions& options,
                    Context& context) {
  if (options.variables && DeclaresRing(format)) {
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
    case InputFormat::kSage:
    case InputFormat::kOscar:
    case InputFormat::kMagma:
    case InputFormat::kMaple:
    case InputFormat::kMathematica:
      return reading::ReadScript(source, format, options, context);
    case InputFormat::kDetect:
    case InputFormat::kLatex:
    case InputFormat::kPlain:
      break;
  }
  return reading::ReadPlain(source, options, context);
}

// Peels off what surrounds the polynomials, a layer at a time.
Document ReadSource(const Source& original, ReadOptions options, Context& context) {
  std::deque<Source> layers;
  const auto source = [&]() -> const Source& { return layers.empty() ? original : layers.back(); };
  const auto peel = [&](std::optional<Source> layer) {
    if (layer) layers.push_back(std::move(*layer));
    return layer.has_value();
  };
  const auto detect = [&] {
    return options.format == InputFormat::kDetect
               ? reading::DetectFormat(options.name, source().text())
               : options.format;
  };
  peel(reading::WithoutFences(source()));
  InputFormat format = detect();
  const bool is_record = format == InputFormat::kSymbolicData || format == InputFormat::kJson;
  if (!is_record && peel(reading::WithoutPrompts(source(), options.ring.has_value())))
    format = detect();
  const bool is_listing = !is_record && reading::IsSingularListing(source().text());
  if (DeclaresRing(format) && !is_listing) return ReadFormat(source(), format, options, context);

  peel(reading::InOneDimension(source()));
  peel(reading::WithoutDescription(source(), options));
  if (is_listing) return reading::ReadSingularListing(source(), options, context);
  peel(reading::WithoutNumbering(source()));
  peel(reading::WithoutQuotes(source()));
  peel(reading::WithPlainNames(source()));
  format = detect();
  if (format == InputFormat::kLatex) {
    peel(reading::FromLatex(source(), options));
    format = reading::AssignsList(source().text()) ? InputFormat::kSage : InputFormat::kPlain;
  }
  return ReadFormat(source(), format, options, context);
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
  return ReadSource(source, options, context);
}

Ring OverrideRing(const Ring& ring, const ReadOptions& options) {
  // A Ring has no room for the generator of GF(q).
  if (options.characteristic) {
    reading::ParseWhole("--char", *options.characteristic, options.limits,
                        [](reading::Lexer& lexer) { reading::ParseCharacteristic(lexer, {}); });
  }
  return reading::DeclareRing({ring.characteristic(), ring.variables(), ring.order()}, options,
                              reading::Source("--order", options.order.value_or("")), 0);
}

Object ReadList(const Ring& ring, std::string text, const std::string& name, Context& context) {
  return ReadList(rings::Algebra(ring), std::move(text), name, context);
}

Object ReadList(const rings::Algebra& algebra, std::string text, const std::string& name,
                Context& context) {
  const ReadOptions options = {
      .name = name, .format = InputFormat::kPlain, .ring = algebra.ring(), .algebra = algebra};
  Object list = ReadDocument(std::move(text), options, context).Operand();
  list.name = name;
  return list;
}

}  // namespace lasker
