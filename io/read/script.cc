// The declarations of Sage, SymPy, OSCAR, Magma, Maple and Mathematica: a ring, assignments of
// polynomials, lists and ideals, and statements that cannot change them.
#include "io/read/questions.h"
#include "io/read/readers.h"
#include "io/read/script_functions.h"
#include "io/read/script_ring.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

// Polynomials that are declared one by one, and put to no use, are the generators of one ideal.
void GatherPolynomials(const Source& source, Document& document) {
  if (document.asked || document.Declares("I")) return;
  Object ideal{"I"};
  for (const Object& object : document.objects) {
    if (!object.is_element || object.rank > 1) return;
    if (!object.is_auxiliary) ideal.elements.push_back(object.elements[0]);
  }
  if (ideal.elements.size() < 2) return;
  source.Warn(
      0, "the polynomials are read as the generators of one ideal; --ideal chooses one of them");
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
        parser_(lexer_, scope_,
                [this](const Token& name) { return CallScriptFunction(name, parser_); }) {}

  Document Read() {
    if (std::optional<Ring> ring = ImpliedRing(lexer_, options_)) {
      scope_.SetUndeclaredRing(*ring);
      is_implied_ = true;
    } else if (options_.variables) {
      throw InputError("--vars is for text without a ring, but " + options_.name + " declares one");
    }
    scope_.Follow([&] { Statements(); });
    if (!scope_.has_ring()) lexer_.Fail(lexer_.Peek(), "this script declares no polynomial ring");
    Document document = scope_.Finish();
    GatherPolynomials(lexer_.source(), document);
    return document;
  }

 private:
  void Statements() {
    while (const std::optional<Statement> statement = ScanStatement(lexer_)) {
      lexer_ = statement->value;
      if (statement->kind != Statement::Kind::kPreamble) Follow(*statement);
      lexer_ = statement->end;
    }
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
    if (const auto symbols = AcceptSymbols(lexer_)) {
      if (is_implied_) NameSymbols(targets, *symbols);
      return;
    }
    if (targets.names.empty()) return Expression(statement);
    if (targets.names.size() == 1 && !targets.has_tuple && AssignScalar(statement)) return;
    Assign(statement);
  }

  void Skip(const Statement& statement, bool defines_object) {
    lexer_ = statement.end;
    NoteQuestions(statement.value, parser_, defines_object, [&] { return Argument(); });
  }

  Value Argument() {
    if (!lexer_.Peek().opens()) return parser_.ParseFactor();
    if (!lexer_.PeekSecond().Is('<')) return ParseFirstArgument(parser_);
    lexer_.Take();
    lexer_.Take();
    return ParseGenerators(parser_, ">");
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
    Polynomials variables = MaximalIdeal(scope_.domain(), scope_.expansion()).elements;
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

  void NameSymbols(const Targets& targets, const std::vector<std::string>& symbols) {
    Polynomials variables;
    for (const std::string& symbol : symbols) {
      const int variable = scope_.FindVariable(symbol);
      if (variable < 0) return;  // --vars left it out.
      variables.push_back(Polynomial::Variable(scope_.ring(), variable));
    }
    if (!targets.names.empty()) NameVariables(targets.names, variables);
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

  // A field or an integer.
  bool AssignScalar(const Statement& statement) {
    const Token& name = statement.targets.names[0];
    fields_.erase(name.text);
    if (const auto field = AcceptField(lexer_, fields_, scope_.integers());
        field && Reached(lexer_, statement.end)) {
      fields_[name.text] = *field;
      return true;
    }
    lexer_ = statement.value;
    if (!lexer_.Peek().is_number() && !scope_.integers().contains(lexer_.Peek().text)) return false;
    CheckFree(name);
    try {
      Integer value = ParseInteger(lexer_, scope_.integers());
      if (!Reached(lexer_, statement.end)) lexer_.FailExpecting("the end of the statement");
      scope_.BindInteger(name.text, std::move(value));
      return true;
    } catch (const SourceError&) {
      lexer_ = statement.value;
      return false;
    }
  }

  bool AtIntersection() const {
    Lexer ahead = lexer_;
    return ahead.Take().is_name() && ahead.Accept('.') && ahead.Peek().Is("intersection");
  }

  Value Evaluate(const Statement& statement) {
    if (!scope_.has_ring())
      throw lexer_.Beyond(lexer_.Peek(), "this value comes before the ring, and is not understood");
    if (statement.computation) {
      throw lexer_.Beyond(
          *statement.computation,
          "this use of " + Quoted(statement.computation->text) + " is not understood");
    }
    try {
      // A method binds more tightly than any operator, so it is taken only after a lone name.
      const bool intersects = AtIntersection();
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
      // A number is a coefficient for later, and no operand.
      const bool is_number = value->is_polynomial() && value->elements[0].is_constant();
      return scope_.Bind(names[0].text, {.value = std::move(value), .is_object = !is_number});
    }
    if (value->shape == Shape::kSpan || value->elements.size() != names.size()) {
      lexer_.Fail(first, "expected a list of " + Counted(names.size(), "polynomial"));
    }
    for (size_t i = 0; i < names.size(); ++i)
      scope_.Bind(names[i].text, Value::Element(value->elements[i], value->rank));
  }

  // R.gens(), R.gen() or gens(R).
  bool AtGeneratorsOfRing() const {
    Lexer ahead = lexer_;
    const Token first = ahead.Take();
    ahead.Take();
    return first.Is("gens")
               ? ahead.Peek().Is(scope_.ring_name())
               : first.Is(scope_.ring_name()) && IsOneOf(ahead.Peek().text, "gens gen");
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
                              (first.Is(scope_.ring_name()) && MakesIdeal());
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

  // R.ideal or R*, at the name of the ring.
  bool MakesIdeal() const {
    Lexer ahead = lexer_;
    ahead.Take();
    return ahead.Peek().Is('*') || ahead.PeekSecond().Is("ideal");
  }

  const InputFormat format_;
  const ReadOptions& options_;
  const Syntax syntax_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  NamedFields fields_;
  bool is_implied_ = false;  // The ring.
  int results_ = 0;
};

}  // namespace

Document ReadScript(const Source& source, InputFormat format, const ReadOptions& options,
                    Context& context) {
  return ScriptReader(source, format, options, context).Read();
}

}  // namespace lasker::reading
