// The declarations of Sage, SymPy, OSCAR, Magma, Maple and Mathematica: a ring, assignments of
// polynomials, lists and ideals, and statements that cannot change them.
#include "io/read/foreign/script.h"

#include <algorithm>

#include "io/read/foreign/questions.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

constexpr std::string_view kListsOfUnknowns =
    "var vars variables unknowns gens syms pars params parameters v V X";

// Polynomials that are declared one by one, and put to no use, are the generators of one ideal.
void GatherPolynomials(Document& document) {
  if (document.asked || document.Declares("I")) return;
  Object ideal{"I"};
  for (const Object& object : document.objects) {
    if (!object.is_element || object.rank > 1) return;
    if (!object.is_auxiliary) ideal.elements.push_back(object.elements[0]);
  }
  if (ideal.elements.size() < 2) return;
  for (Object& object : document.objects) object.is_auxiliary = true;
  document.objects.push_back(std::move(ideal));
}

class ScriptReader {
 public:
  ScriptReader(const Source& source, InputFormat format, const ReadOptions& options,
               Context& context)
      : format_(format),
        options_(options),
        syntax_(ScriptSyntax(format, source.text())),
        lexer_(source, syntax_, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, CallScriptFunction) {}

  Document Read() {
    if (std::optional<Ring> ring = ImpliedRing(lexer_, options_)) {
      scope_.SetUndeclaredRing(*ring);
    } else if (options_.variables) {
      throw InputError("--vars is for text without a ring, but " + options_.name + " declares one");
    }
    Document document = scope_.Follow(lexer_, [&] { NextStatement(); });
    GatherPolynomials(document);
    return document;
  }

  Scope& scope() { return scope_; }

 private:
  void NextStatement() {
    if (lexer_.Accept(':')) return;
    const Statement statement = *ScanStatement(lexer_);
    lexer_ = statement.value;
    if (statement.kind != Statement::Kind::kPreamble) Follow(statement);
    lexer_ = statement.end;
  }

  void Follow(const Statement& statement) {
    const Token first = lexer_.Peek();
    const Targets& targets = statement.targets;
    const bool is_control = statement.kind == Statement::Kind::kControl;
    if (statement.change) {
      throw lexer_.Beyond(is_control ? first : *statement.change,
                          "this statement is not understood, and might change the ideal");
    }
    if (is_control) return Skip(statement, false);
    if (AtScriptRing(lexer_)) return RingStatement(statement);
    if (!targets.generators.empty()) {
      lexer_.Fail(first,
                  "quotient rings and extension fields are not supported; add their equations to "
                  "the ideal");
    }
    if (const auto symbols = AcceptSymbols(lexer_, scope_.integers())) {
      if (scope_.is_undeclared()) NameSymbols(targets.names, *symbols);
      return;
    }
    if (targets.names.empty()) return Expression(statement);
    if (targets.names.size() == 1 && !targets.has_tuple && AssignScalar(statement)) return;
    Assign(statement);
  }

  void Skip(const Statement& statement, bool defines_object) {
    lexer_ = statement.end;
    NoteQuestions(statement.value, parser_, defines_object,
                  [&](const Token& function) { return Argument(function); });
  }

  Value Argument(const Token& function) {
    if (!lexer_.Peek().opens()) return parser_.ParseFactor();
    Value value =
        lexer_.Accept("(", "<") ? ParseGenerators(parser_, ">") : ParseFirstArgument(parser_);
    if (value.shape != Shape::kElement) ParseCalledRing(function, parser_);
    return value;
  }

  void RingStatement(const Statement& statement) {
    const Token at = lexer_.Peek();
    if (scope_.has_ring()) throw lexer_.Beyond(at, "a second ring is not supported");
    ScriptRing ring =
        ParseScriptRing(lexer_, format_, statement.targets, fields_, scope_.integers());
    bool names_ring = !at.text.starts_with("polygen");
    if (lexer_.Accept('.')) {
      const Token method = lexer_.Take();
      if (!IsOneOf(method.text, "gens gen objgens objgen") || !lexer_.Accept('(') ||
          !lexer_.Accept(')')) {
        throw lexer_.Beyond(method, "this use of the ring is not understood");
      }
      names_ring = method.text.starts_with("obj");
    }
    if (!Reached(lexer_, statement.end))
      lexer_.Fail(lexer_.Peek(), "quotient rings and towers of rings are not supported");
    std::vector<Token> names = statement.targets.names;
    const std::string_view name = names_ring && !names.empty() ? names[0].text : "";
    scope_.SetRing(DeclareRing(std::move(ring.declaration), options_, lexer_.source(), at.offset),
                   name);
    if (!name.empty()) names.erase(names.begin());
    if (names.empty()) return;
    Polynomials variables = scope_.Variables();
    const bool has_arrays = format_ == InputFormat::kOscar && !statement.targets.has_tuple &&
                            names.size() == ring.groups.size();
    if (!has_arrays) return NameVariables(names, variables);
    auto next = variables.begin();
    for (size_t i = 0; i < names.size(); ++i) {
      if (scope_.IsStem(names[i].text) &&
          !scope_.ring().variables()[next - variables.begin()].starts_with(
              std::string(names[i].text) + '(')) {
        FailRenamed(names[i]);
      }
      // The variables of a matrix go by their own names.
      if (ring.groups[i] == 0) return;
      NameVariables({names[i]}, {next, next + ring.groups[i]});
      next += ring.groups[i];
    }
  }

  void NameSymbols(const std::vector<Token>& names, const std::vector<std::string>& symbols) {
    Polynomials variables;
    for (size_t i = 0; i < symbols.size(); ++i) {
      const int variable = scope_.FindVariable(symbols[i]);
      if (variable < 0) continue;  // --vars left it out.
      variables.push_back(Polynomial::Variable(scope_.ring(), variable));
      if (names.size() == symbols.size()) NameVariables({names[i]}, {variables.back()});
    }
    if (!names.empty() && names.size() != symbols.size() && variables.size() == symbols.size())
      NameVariables(names, variables);
  }

  // One name for each, or one for the list.
  void NameVariables(const std::vector<Token>& names, const Polynomials& variables) {
    if (names.size() != variables.size() && names.size() != 1) {
      lexer_.Fail(names[0], "there are " + Counted(names.size(), "name") + " for " +
                                Counted(variables.size(), "variable"));
    }
    for (size_t i = 0; i < names.size(); ++i) {
      const bool is_list = names.size() != variables.size();
      if (const int variable = scope_.FindVariable(names[i].text); variable >= 0) {
        if (is_list || variables[i] != Polynomial::Variable(scope_.ring(), variable))
          FailRenamed(names[i]);
        continue;
      }
      scope_.Bind(names[i].text,
                  {.value = is_list ? Value{Shape::kList, variables} : Value::Element(variables[i]),
                   .is_object = false});
    }
  }

  [[noreturn]] void FailRenamed(const Token& name) const {
    lexer_.Fail(name, Quoted(name.text) + " already names the ring or one of its variables");
  }

  void CheckFree(const Token& name) const {
    if (scope_.FindVariable(name.text) >= 0 || scope_.IsStem(name.text) ||
        name.Is(scope_.ring_name()))
      FailRenamed(name);
  }

  // A field, an order or an integer.
  bool AssignScalar(const Statement& statement) {
    const Token& name = statement.targets.names[0];
    fields_.erase(name.text);
    if (const auto field = AcceptField(lexer_, fields_, scope_.integers());
        field && Reached(lexer_, statement.end)) {
      fields_[name.text] = *field;
      return true;
    }
    lexer_ = statement.value;
    const std::string_view word = lexer_.Peek().text;
    if (word.size() > 2 && FindOrderKind(word) && lexer_.PeekSecond().Is('(')) {
      scope_.called_ring().named_orders.insert_or_assign(name.text, lexer_);
      return true;
    }
    if (!scope_.AcceptInteger(name.text, lexer_, [&] { return Reached(lexer_, statement.end); }))
      return false;
    CheckFree(name);
    return true;
  }

  Value Evaluate(const Statement& statement) {
    if (!scope_.has_ring())
      throw lexer_.Beyond(lexer_.Peek(), "this value comes before the ring, and is not understood");
    if (statement.computation) lexer_.FailUse(*statement.computation);
    try {
      // A method binds more tightly than any operator, so it is taken only after a lone name.
      const bool intersects = lexer_.PeekSecond().Is('.') && lexer_.PeekAfter(2).Is("intersection");
      Value value = lexer_.Accept('<') ? ParseGenerators(parser_, ">") : parser_.ParseList();
      if (intersects) {
        const Token at = lexer_.Take();
        lexer_.Take();
        lexer_.Expect("(");
        value = lexer_.At(at, [&] { return ParseIntersection(parser_, {std::move(value)}); });
      }
      if (!Reached(lexer_, statement.end))
        lexer_.FailExpecting("an operator or the end of the statement");
      return value;
    } catch (const NotUnderstood&) {
      throw;
    } catch (const SourceError&) {
      if (!lexer_.Peek().Is('.')) throw;
      throw lexer_.Beyond(lexer_.PeekSecond(), "this method is not understood");
    }
  }

  void Assign(const Statement& statement) {
    const std::vector<Token>& names = statement.targets.names;
    const Token first = lexer_.Peek();
    const bool names_variables = scope_.has_ring() && AtGeneratorsOfRing();
    if (!names_variables) {
      // Magma's manual has Q, P := PrimaryDecomposition(I), whatever P was before.
      for (const Token& name : names) {
        if (!statement.has_report || !name.Is(scope_.ring_name())) CheckFree(name);
      }
    }
    if (names.size() == 1 && !statement.targets.has_tuple) scope_.WillBind(names[0].text);
    std::optional<Value> value;
    try {
      value = Evaluate(statement);
    } catch (const SourceError& error) {
      if (names_variables) throw;
      const bool is_object = scope_.has_ring() && !statement.has_report && !first.is_string() &&
                             !HoldsIdeals(statement.value);
      for (const Token& name : names)
        scope_.Bind(name.text, {.fault = NotUnderstood(error), .is_object = is_object});
      return Skip(statement, is_object);
    }
    if (names_variables) return NameVariables(names, value->elements);
    if (names.size() == 1 && !statement.targets.has_tuple) {
      // A number or a list of unknowns is for later use, and no operand.
      const bool is_aid = value->is_polynomial()
                              ? value->elements[0].is_constant()
                              : value->shape == Shape::kList &&
                                    IsOneOf(names[0].text, kListsOfUnknowns) &&
                                    std::ranges::count(value->elements, 1U, &Polynomial::size) ==
                                        std::ssize(value->elements);
      return scope_.Bind(names[0].text, {.value = std::move(value), .is_object = !is_aid});
    }
    if (value->shape == Shape::kSpan || value->elements.size() != names.size()) {
      lexer_.Fail(first, "expected a list of " + Counted(names.size(), "polynomial"));
    }
    for (size_t i = 0; i < names.size(); ++i)
      scope_.Bind(names[i].text, Value::Element(value->elements[i], value->rank));
  }

  // R.gens(), R.gen() or gens(R).
  bool AtGeneratorsOfRing() const {
    const Token third = lexer_.PeekAfter(2);
    return lexer_.Peek().Is("gens")
               ? third.Is(scope_.ring_name())
               : lexer_.Peek().Is(scope_.ring_name()) && IsOneOf(third.text, "gens gen");
  }

  // Whether a list starts with an ideal or a module, as that of a decomposition does.
  bool HoldsIdeals(Lexer lexer) {
    if (!lexer.Peek().Is('[')) return false;
    while (lexer.Peek().opens()) lexer.Take();
    const Scope::Binding* const binding = scope_.FindBinding(lexer.Peek().text);
    return binding != nullptr && binding->value && binding->value->shape != Shape::kElement;
  }

  // A list or an ideal that stands alone is an object. Anything else only prints.
  void Expression(const Statement& statement) {
    const Token first = lexer_.Peek();
    if (IsOneOf(first.text, "+ - * / ^ , = == &&")) {
      lexer_.Fail(first, "this line could continue the one before; end that line with this sign");
    }
    const bool makes_object = IsOneOf(first.text, "[ { < ideal Ideal PolynomialIdeal Poly") ||
                              (first.Is(scope_.ring_name()) &&
                               (lexer_.PeekSecond().Is('*') || lexer_.PeekAfter(2).Is("ideal")));
    if (!makes_object || !scope_.has_ring() || statement.has_report) return Skip(statement, false);
    try {
      Value value = Evaluate(statement);
      const bool is_main = value.shape != Shape::kElement && scope_.FindBinding("I") == nullptr &&
                           scope_.FindVariable("I") < 0;
      scope_.Bind(is_main ? "I" : "result" + std::to_string(++results_), std::move(value));
    } catch (const SourceError& error) {
      scope_.Bind("result" + std::to_string(++results_), {.fault = NotUnderstood(error)});
      Skip(statement, false);
    }
  }

  const InputFormat format_;
  const ReadOptions& options_;
  const Syntax syntax_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  NamedFields fields_;
  int results_ = 0;
};

}  // namespace

Document ReadScript(const Source& source, InputFormat format, const ReadOptions& options,
                    Context& context) {
  ScriptReader reader(source, format, options, context);
  Document document = reader.Read();
  const std::optional<ReadOptions> called = CalledOptions(reader.scope(), source, document);
  if (called) return ScriptReader(source, format, *called, context).Read();
  return document;
}

}  // namespace lasker::reading
