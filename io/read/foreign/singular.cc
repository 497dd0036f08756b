// Singular scripts: a ring, declarations, and statements that cannot change them.
#include "io/read/foreign/singular.h"

#include <utility>

#include "io/read/core/ring_flags.h"
#include "io/read/foreign/questions.h"
#include "io/read/readers.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

constexpr std::string_view kAlgebraicTypes = "ideal module poly vector number matrix def";
constexpr std::string_view kOtherTypes = "list string intvec intmat bigintmat link resolution map";
// System variables that affect only what Singular prints.
constexpr std::string_view kDisplaySettings = "short printlevel echo timer rtimer pagewidth TRACE";
constexpr std::string_view kControlWords = "execute for while if else proc getdump";

class SingularReader {
 public:
  SingularReader(const Source& source, const ReadOptions& options, Context& context)
      : lexer_(source, kSingularSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, CallSingular) {}

  Document Read() {
    return scope_.Follow(lexer_, [&] { Follow(); });
  }

 private:
  struct Target {
    Token name;
    Value like;  // Of its type.
  };

  void Follow() {
    const Lexer start = lexer_;
    defines_object_ = false;
    Statement();
    if (std::exchange(skipped_, false))
      NoteQuestions(start, parser_, defines_object_,
                    [&](const Token&) { return ParseFirstArgument(parser_); });
    if (!lexer_.Peek().is_end() && !lexer_.Accept(';'))
      lexer_.FailExpecting("an operator, ',' or ';'");
  }

  void Statement() {
    const Token first = lexer_.Peek();
    if (first.is_string()) return SkipStatement();
    lexer_.ExpectName("a statement");
    if (first.Is("ring")) return RingStatement(first);
    if (IsOneOf(first.text, "int bigint") || (first.Is("def") && !scope_.has_ring()))
      return IntegerDeclaration();
    if (!scope_.has_ring() &&
        (IsOneOf(first.text, kAlgebraicTypes) || IsOneOf(first.text, "minpoly qring")))
      lexer_.Fail(first, "a ring must be declared first");
    if (first.Is("minpoly") && lexer_.Accept('=')) return MinimalPolynomial(first);
    if (first.Is("qring")) return QuotientRing(first);
    if (IsOneOf(first.text, kAlgebraicTypes)) return Declaration(first);
    if (IsOneOf(first.text, kOtherTypes)) return BindUnknown(NewName());
    if (first.Is("LIB") || IsOneOf(first.text, kDisplaySettings)) return SkipStatement();
    if (first.Is("setring") && lexer_.Accept(scope_.ring_name())) return;
    if (first.Is("attrib")) return Attribute();
    if (scope_.integers().contains(first.text) && lexer_.Accept('='))
      return AssignIntegers({first});
    if (Scope::Binding* const binding = scope_.FindBinding(first.text)) {
      return UseBinding(first, *binding);
    }
    const bool prints = lexer_.Peek().Is(';') &&
                        (first.Is(scope_.ring_name()) || IsOneOf(first.text, "basering minpoly") ||
                         scope_.integers().contains(first.text));
    const bool calls = lexer_.Peek().Is('(') && !IsOneOf(first.text, kControlWords) &&
                       !scope_.IsStem(first.text) && scope_.FindVariable(first.text) < 0;
    if (!prints && !calls) FailStatement(first);
    SkipReport(first);
  }

  [[noreturn]] void FailStatement(const Token& first) const {
    throw lexer_.Beyond(first, "the statement that starts with " + Quoted(first.text) +
                                   " is not understood, and might change the ideal");
  }

  // Moves to the next semicolon. A declaration before it means that one is missing.
  void SkipStatement() {
    skipped_ = true;
    while (!lexer_.Peek().is_end() && !lexer_.Peek().Is(';')) {
      const Token token = lexer_.Take();
      if (token.is_name() && lexer_.Peek().is_name() && lexer_.PeekSecond().Is('=')) {
        lexer_.Fail(token, "expected ';' before this declaration");
      }
      if (lexer_.Peek().Is('=') && !token.Is('!') && !token.Is('<') && !token.Is('>')) {
        throw lexer_.Beyond(token, "this assignment is not understood, and might change the ideal");
      }
    }
  }

  // The rest of a statement that only prints something.
  void SkipReport(const Token& first) {
    if (lexer_.Peek().Is('+') && lexer_.PeekSecond().Is('+')) FailStatement(first);
    SkipStatement();
  }

  void RingStatement(const Token& keyword) {
    if (scope_.has_ring()) throw lexer_.Beyond(keyword, "a second ring is not supported");
    const Token name = lexer_.ExpectName("the name of the ring");
    RingDeclaration ring = {32003, {"x", "y", "z"}};  // Singular's default.
    if (lexer_.Accept('=')) ring = ParseSingularRing(lexer_, scope_.integers());
    scope_.SetRing(DeclareAlgebra(std::move(ring), scope_.options(), lexer_.source(),
                                  keyword.offset, scope_.context()),
                   name.text, keyword.offset);
  }

  void MinimalPolynomial(const Token& keyword) {
    if (scope_.has_values())
      lexer_.Fail(keyword, "minpoly must follow its ring at once: it destroys the ring's objects");
    const Token at = lexer_.Peek();
    const Polynomial minimal = parser_.ParsePolynomial();
    if (!minimal.is_zero()) lexer_.At(at, [&] { scope_.AddRoot(minimal); });
  }

  void QuotientRing(const Token& keyword) {
    scope_.CheckRingMayChange(keyword.offset);
    const Token name = NewName();
    lexer_.Expect("=");
    const Token at = lexer_.Peek();
    lexer_.At(at, [&] { scope_.TakeQuotient(parser_.ParseList(), keyword.offset); });
    scope_.NameRing(name.text);
  }

  Token NewName() {
    const Token name = lexer_.ExpectName("a name");
    if (scope_.FindVariable(name.text) >= 0 || scope_.IsStem(name.text)) {
      lexer_.Fail(name, Quoted(name.text) + " is already a variable of the ring");
    }
    return name;
  }

  // For what is never an operand, such as the list that a trailing call returns.
  void BindUnknown(const Token& name) {
    const NotUnderstood fault(
        lexer_.Beyond(name, "the value of " + Quoted(name.text) + " is not understood"));
    scope_.Bind(name.text, {.fault = fault, .is_object = false});
    while (!lexer_.Peek().is_end() && !lexer_.Peek().Is(';') && !lexer_.Accept('=')) lexer_.Take();
    SkipStatement();
  }

  // Singular makes a new object of a name that is declared again, before it looks at the value.
  Token DeclaredName() {
    const Token name = NewName();
    if (scope_.FindBinding(name.text) != nullptr || scope_.integers().contains(name.text)) {
      const SourceError fault = lexer_.source().ErrorAt(
          name.offset, "in Singular this declaration makes " + Quoted(name.text) +
                           " zero before its value is used; leave out the type");
      scope_.Bind(name.text, {.fault = NotUnderstood(fault), .is_object = false});
    }
    return name;
  }

  void IntegerDeclaration() {
    do {
      std::vector<Token> names = {DeclaredName()};
      while (lexer_.Accept(',')) names.push_back(DeclaredName());
      if (lexer_.Accept('=')) {
        AssignIntegers(names);
      } else {
        for (const Token& name : names) scope_.BindInteger(name.text, 0);
      }
    } while (lexer_.Accept(','));
  }

  void AssignIntegers(const std::vector<Token>& names) {
    const auto is_complete = [&] { return IsOneOf(lexer_.Peek().text, "; ,"); };
    for (const Token& name : names) {
      if (&name != names.data()) lexer_.Expect(",");
      // Most often one that is not understood reads the timer.
      if (!scope_.AcceptInteger(name.text, lexer_, is_complete)) BindUnknown(name);
    }
  }

  void Declaration(const Token& type) {
    std::vector<Target> targets;
    do {
      const Token name = DeclaredName();
      Value blank = Value::Element(Polynomial(scope_.ring()), type.Is("vector") ? 1 : 0);
      if (type.Is("ideal") || type.Is("module"))
        blank = {Shape::kSpan, {}, type.Is("module") ? 1 : 0};
      if (type.Is("matrix")) blank = BlankMatrix();
      targets.push_back({name, std::move(blank)});
    } while (lexer_.Accept(','));
    if (lexer_.Accept('=')) return Assign(targets, type.Is("def"));
    for (Target& target : targets) scope_.Bind(target.name.text, std::move(target.like));
  }

  // Without columns if the size is not given.
  Value BlankMatrix() {
    const Token at = lexer_.Peek();
    if (!at.Is('[')) return {Shape::kMatrix, {}, 1};
    const int rows = Index();
    const int columns = Index();
    return lexer_.At(
        at, [&] { return MatrixOf(scope_.ring(), {}, rows, columns, scope_.expansion()); });
  }

  int Index() {
    lexer_.Expect("[");
    const int index = ParseCount(lexer_, scope_.integers(), 1, lexer_.limits().variables);
    lexer_.Expect("]");
    return index;
  }

  // One value for each of `count` names. A lone name takes the whole list.
  std::vector<Value> RightHandSide(size_t count) {
    const Token at = lexer_.Peek();
    std::vector<Value> values;
    do {
      Value value = count == 1 ? parser_.ParseList() : parser_.ParseSum();
      if (count == 1 || value.shape != Shape::kList) {
        values.push_back(std::move(value));
        continue;
      }
      for (Polynomial& f : value.elements)
        values.push_back(Value::Element(std::move(f), value.rank));
    } while (lexer_.Accept(','));
    if (values.size() != count) {
      lexer_.Fail(
          at, "there are " + Counted(count, "name") + " and " + Counted(values.size(), "value"));
    }
    return values;
  }

  void Assign(const std::vector<Target>& targets, bool any_type) {
    const Lexer start = lexer_;
    try {
      std::vector<Value> values = RightHandSide(targets.size());
      for (size_t i = 0; i < targets.size(); ++i) {
        Value& value = values[i];
        if (!any_type)
          value = lexer_.At(start.Peek(), [&] {
            return Convert(std::move(value), targets[i].like, start.Peek());
          });
        scope_.Bind(targets[i].name.text, std::move(value));
      }
    } catch (const NotUnderstood& fault) {
      lexer_ = start;
      SkipStatement();
      // A list is no operand, even when it is declared with def.
      defines_object_ =
          !any_type || !(IsDecomposing(start.Peek().text) || start.Peek().Is("factorize"));
      for (const Target& target : targets) {
        scope_.Bind(target.name.text, {.fault = fault, .is_object = defines_object_});
      }
    }
  }

  Value Convert(Value value, const Value& like, const Token& at) {
    value.integer.reset();
    if (like.shape == Shape::kSpan) {
      return like.rank == 0 ? SingularIdealOf(std::move(value), scope_)
                            : ModuleOf(std::move(value));
    }
    if (like.shape == Shape::kMatrix && !like.elements.empty() && value.rank == 0) {
      if (!value.is_literal) {
        throw NotUnderstood(lexer_.Beyond(at, "Singular's order of these generators is not known"));
      }
      return MatrixOf(scope_.ring(), value.elements, like.rank,
                      static_cast<int>(like.elements.size()), scope_.expansion());
    }
    if (value.shape != like.shape || (value.rank == 0) != (like.rank == 0)) {
      throw InputError("expected " + like.Describe() + ", but found " + value.Describe());
    }
    return value;
  }

  void UseBinding(const Token& name, Scope::Binding& binding) {
    if (!binding.is_object) return BindUnknown(name);
    if (lexer_.Accept('=')) {
      scope_.WillBind(name.text);
      if (const std::optional<Value>& old = binding.value)
        return Assign(
            {{name, old->shape == Shape::kMatrix ? *old : Value{old->shape, {}, old->rank}}},
            false);
      defines_object_ = true;
      return SkipStatement();
    }
    const bool is_known = binding.value && binding.value->is_literal && AtAssignedElement();
    if (is_known && binding.value->shape == Shape::kMatrix) return AssignEntry(*binding.value);
    if (is_known && binding.value->shape == Shape::kSpan) return AssignGenerator(*binding.value);
    SkipReport(name);
  }

  bool AtAssignedElement() const {
    Lexer ahead = lexer_;
    if (!ahead.Accept('[')) return false;
    while (ahead.open_brackets() > 0 && !ahead.Peek().is_end()) ahead.Take();
    return ahead.Peek().Is('=');
  }

  void AssignEntry(Value& matrix) {
    const Token at = lexer_.Expect("[");
    const int row = ParseCount(lexer_, scope_.integers(), 1, matrix.rank) - 1;
    lexer_.Expect(",");
    const int columns = static_cast<int>(matrix.elements.size());
    Polynomial& column = matrix.elements[ParseCount(lexer_, scope_.integers(), 1, columns) - 1];
    lexer_.Expect("]");
    lexer_.Expect("=");
    const Polynomial change = parser_.ParsePolynomial() - MoveComponents(column, row, row + 1, 0);
    column = lexer_.At(
        at, [&] { return scope_.expansion().Add(column, MoveComponents(change, 0, 1, row)); });
  }

  void AssignGenerator(Value& span) {
    const auto index = static_cast<size_t>(Index());
    lexer_.Expect("=");
    const Token at = lexer_.Peek();
    Value generator = parser_.ParseSum();
    if (generator.shape != Shape::kElement || (generator.rank == 0) != (span.rank == 0)) {
      lexer_.Fail(at, generator.Describe() + " cannot be a generator of " + span.Describe());
    }
    while (span.elements.size() < index) {
      span.elements.push_back(
          lexer_.At(at, [&] { return scope_.expansion().Keep(Polynomial(scope_.ring())); }));
    }
    span.elements[index - 1] = std::move(generator.elements[0]);
    span.rank = std::max(span.rank, generator.rank);
  }

  // Of the attributes, only a module's rank changes its value.
  void Attribute() {
    lexer_.Expect("(");
    const Token name = lexer_.ExpectName("a name");
    if (!lexer_.Accept(',') || !lexer_.Accept("\"rank\"") || !lexer_.Accept(',')) {
      return SkipStatement();
    }
    Scope::Binding* const binding = scope_.FindBinding(name.text);
    if (binding == nullptr || !binding->value || binding->value->shape != Shape::kSpan ||
        binding->value->rank == 0) {
      lexer_.Fail(name, Quoted(name.text) + " is not a known module");
    }
    int& rank = binding->value->rank;
    rank = ParseCount(lexer_, scope_.integers(), rank, lexer_.limits().variables);
    lexer_.Expect(")");
  }

  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  // Of the present statement.
  bool skipped_ = false;
  bool defines_object_ = false;
};

}  // namespace

Document ReadSingular(const Source& source, const ReadOptions& options, Context& context) {
  return SingularReader(source, options, context).Read();
}

}  // namespace lasker::reading
