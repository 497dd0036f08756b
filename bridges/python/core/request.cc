#include "bridges/python/core/request.h"

#include "cli/command.h"
#include "io/strings.h"

namespace lasker::python {
namespace {

bool ShapesRing(const Operand& operand) { return IsOneOf(operand.name, "modulo minpoly"); }

Object ObjectOf(const Operand& operand, const rings::Algebra& algebra, Context& context) {
  if (const auto* text = std::get_if<std::string>(&operand.value))
    return ReadList(algebra, *text, operand.name, context);
  Object object = {operand.name};
  for (const Element& element : std::get<std::vector<Element>>(operand.value)) {
    try {
      auto [numerator, denominator] = FromTerms(algebra, element, context);
      object.elements.push_back(std::move(numerator));
      object.denominators.push_back(std::move(denominator));
    } catch (const InputError& error) {
      throw InputError(operand.name + '[' + std::to_string(object.elements.size()) +
                       "]: " + error.what());
    }
    object.rank = static_cast<int>(element.entries.size());
  }
  if (algebra.parameters().empty()) object.denominators.clear();
  return object;
}

Document DocumentFromText(Request& request, Context& context) {
  ReadOptions options = request.arguments.read;
  options.name = request.operands[0].name;
  options.special_values = request.arguments.specialization;
  for (const Operand& operand : request.operands) {
    if (ShapesRing(operand))
      (operand.name == "modulo" ? options.modulo : options.minpoly) = std::get<0>(operand.value);
  }
  Document document =
      ReadDocument(std::move(std::get<0>(request.operands[0].value)), options, context);
  if (std::string note = document.OperandNote(); !note.empty())
    document.warnings.push_back(std::move(note));
  // A script's other objects could have the names of the other operands.
  document.objects = {document.Operand()};
  document.objects[0].name = options.name;
  document.asked.reset();
  return document;
}

Document DocumentFromTerms(const Request& request, Context& context) {
  const Declaration& declared = *request.declaration;
  if (declared.variables.empty()) throw InputError("no variable occurs; name some with --vars");
  rings::Algebra algebra(
      OverrideRing(Ring(declared.characteristic, declared.variables), request.arguments.read),
      declared.symbols);
  for (const auto& [symbol, minimal] : declared.roots)
    algebra = algebra.WithRoot(symbol, FromTerms(algebra, minimal, context).numerator, context);
  for (const Operand& operand : request.operands) {
    if (operand.name != "modulo") continue;
    Object relations = ObjectOf(operand, algebra, context);
    if (relations.rank > 1) throw InputError("--modulo takes polynomials, not vectors");
    // As for --modulo, so that a specialization avoids their zeros.
    for (size_t i = 0; i < relations.denominators.size(); ++i)
      relations.elements[i] = relations.elements[i] * relations.denominators[i];
    algebra = algebra.Modulo(relations.elements, context);
  }
  Document document = {algebra.ring(), {ObjectOf(request.operands[0], algebra, context)}};
  if (!algebra.is_plain()) document.algebra = algebra;
  return document;
}

}  // namespace

Input ReadInput(Request& request, Context& context) {
  Input input = {request.declaration ? DocumentFromTerms(request, context)
                                     : DocumentFromText(request, context)};
  Document& document = input.document;
  const rings::Algebra algebra = document.algebra.value_or(rings::Algebra(document.ring));
  cli::Arguments& arguments = request.arguments;
  arguments.ideal = request.operands[0].name;
  if (arguments.command->Has(cli::kReadsClaim))
    input.claim = Claim{.document = {.ring = document.ring, .algebra = document.algebra},
                        .absolute = request.conjugates};
  for (const Operand& operand : std::span(request.operands).subspan(1)) {
    if (ShapesRing(operand)) continue;
    const std::string& name = operand.name;
    const bool is_claimed = input.claim && IsDigit(name.back());
    std::vector<Object>& objects = (is_claimed ? input.claim->document : document).objects;
    objects.push_back(ObjectOf(operand, algebra, context));
    if (is_claimed && name == "G0") input.claim->symmetries = objects.back().elements;
    if (is_claimed) continue;
    (name == "ambient"   ? arguments.ambient
     : name == "nonzero" ? arguments.nonzero
                         : arguments.by) = name;
  }
  return input;
}

}  // namespace lasker::python
