// Singular scripts: a ring, declarations, and statements that cannot change them.
#include "io/read/expression.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

constexpr Syntax kSyntax = {.line_comment = "//",
                            .comment_open = "/*",
                            .comment_close = "*/",
                            .starred_powers = true,
                            .short_monomials = true};

constexpr std::string_view kAlgebraicTypes = "ideal module poly vector number matrix def";
constexpr std::string_view kOtherTypes = "list string intvec intmat bigintmat link resolution map";
// Their results are lists, and so no operands, even when declared with def.
constexpr std::string_view kListFunctions =
    "primdecGTZ primdecSY minAss minAssGTZ minAssChar modDec facstd factorize";
// System variables that affect only what Singular prints.
constexpr std::string_view kDisplaySettings = "short printlevel echo timer rtimer pagewidth TRACE";
constexpr std::string_view kControlWords = "execute for while if else proc qring getdump";

class SingularReader {
 public:
  SingularReader(const Source& source, const ReadOptions& options, Context& context)
      : options_(options),
        lexer_(source, kSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, [this](const Token& name) { return Call(name); }) {}

  Document Read() {
    while (!lexer_.Peek().is_end() && !IsOneOf(lexer_.Peek().text, "quit exit $")) {
      if (lexer_.Accept(';')) continue;
      Statement();
      if (!lexer_.Peek().is_end() && !lexer_.Accept(';')) {
        lexer_.FailExpecting("an operator, ',' or ';'");
      }
    }
    if (!scope_.has_ring()) lexer_.Fail(lexer_.Peek(), "this Singular script declares no ring");
    return scope_.Finish();
  }

 private:
  void Statement() {
    const Token first = lexer_.Peek();
    if (first.is_string()) return SkipStatement();
    lexer_.ExpectName("a statement");
    if (first.Is("ring")) return RingStatement(first);
    if (first.Is("int") || first.Is("bigint")) return IntegerDeclaration();
    if (IsOneOf(first.text, kAlgebraicTypes)) return Declaration(first);
    if (IsOneOf(first.text, kOtherTypes)) {
      return BindUnknown(NewName(), "the type " + Quoted(first.text) + " is not supported");
    }
    if (first.Is("LIB") || IsOneOf(first.text, kDisplaySettings)) return SkipStatement();
    if (first.Is("setring") && lexer_.Accept(scope_.ring_name())) return;
    if (first.Is("attrib")) return Attribute();
    if (scope_.integers().contains(first.text) && lexer_.Peek().Is('=')) {
      return AssignInteger(first);
    }
    if (Scope::Binding* const binding = scope_.FindBinding(first.text)) {
      return UseBinding(first, *binding);
    }
    const bool prints =
        lexer_.Peek().Is(';') && (first.Is(scope_.ring_name()) || first.Is("basering") ||
                                  scope_.integers().contains(first.text));
    const bool calls = lexer_.Peek().Is('(') && !IsOneOf(first.text, kControlWords) &&
                       !scope_.IsStem(first.text) && scope_.FindVariable(first.text) < 0;
    if (!prints && !calls) FailStatement(first);
    SkipReport(first);
  }

  [[noreturn]] void FailStatement(const Token& first) const {
    if (first.Is("minpoly") || first.Is("qring")) {
      lexer_.Fail(first,
                  "extension fields and quotient rings are not supported; add their "
                  "equations to the ideal");
    }
    lexer_.Fail(first, "the statement that starts with " + Quoted(first.text) +
                           " is not understood, and might change the ideal");
  }

  // Moves to the next semicolon. A declaration before it means that one is missing.
  void SkipStatement() {
    while (!lexer_.Peek().is_end() && !lexer_.Peek().Is(';')) {
      const Token token = lexer_.Take();
      if (token.is_name() && lexer_.Peek().is_name() && lexer_.PeekSecond().Is('=')) {
        lexer_.Fail(token, "expected ';' before this declaration");
      }
      if (lexer_.Peek().Is('=') && !token.Is('!') && !token.Is('<') && !token.Is('>')) {
        lexer_.Fail(token, "this assignment is not understood, and might change the ideal");
      }
    }
  }

  // The rest of a statement that only prints something.
  void SkipReport(const Token& first) {
    if (lexer_.Peek().Is('+') && lexer_.PeekSecond().Is('+')) FailStatement(first);
    SkipStatement();
  }

  void RingStatement(const Token& keyword) {
    if (scope_.has_ring()) lexer_.Fail(keyword, "a second ring is not supported");
    const Token name = lexer_.ExpectName("the name of the ring");
    RingDeclaration ring = {32003, {"x", "y", "z"}};  // Singular's default.
    if (lexer_.Accept('=')) {
      ring.characteristic = Coefficients();
      if (lexer_.Accept('[')) {
        ring.variables = ParseVariables(lexer_, scope_.integers());
        lexer_.Expect("]");
      } else {
        lexer_.Expect(",");
        const bool bracketed = lexer_.Accept('(');
        ring.variables = (bracketed ? ParseVariables : ParseVariable)(lexer_, scope_.integers());
        if (bracketed) lexer_.Expect(")");
        lexer_.Expect(",");
        ring.order = ParseOrder(lexer_, static_cast<int>(ring.variables.size()), scope_.integers());
      }
    }
    scope_.SetRing(DeclareRing(std::move(ring), options_, lexer_.source(), keyword.offset),
                   name.text);
  }

  uint64_t Coefficients() {
    const bool bracketed = lexer_.Accept('(');
    const uint64_t characteristic = ParseCharacteristic(lexer_, scope_.integers());
    if (bracketed && lexer_.Peek().Is(',')) {
      lexer_.Fail(lexer_.Peek(),
                  "parameters and extension fields are not supported as "
                  "coefficients; use the rationals or a prime field");
    }
    if (bracketed) lexer_.Expect(")");
    return characteristic;
  }

  Token NewName() {
    const Token name = lexer_.ExpectName("a name");
    if (scope_.FindVariable(name.text) >= 0 || scope_.IsStem(name.text)) {
      lexer_.Fail(name, Quoted(name.text) + " is already a variable of the ring");
    }
    return name;
  }

  // For what is never an operand, such as the list that a trailing call returns.
  void BindUnknown(const Token& name, const std::string& cause) {
    const NotUnderstood fault(lexer_.source().ErrorAt(name.offset, cause));
    scope_.Bind(name.text, {.fault = fault, .is_object = false});
    while (!lexer_.Peek().is_end() && !lexer_.Peek().Is(';') && !lexer_.Accept('=')) lexer_.Take();
    SkipStatement();
  }

  void IntegerDeclaration() {
    do {
      AssignInteger(NewName());
    } while (lexer_.Accept(','));
  }

  void AssignInteger(const Token& name) {
    const Lexer start = lexer_;
    try {
      Integer value = lexer_.Accept('=') ? ParseInteger(lexer_, scope_.integers()) : 0;
      if (!lexer_.Peek().Is(';') && !lexer_.Peek().Is(',')) lexer_.FailExpecting("';'");
      scope_.BindInteger(name.text, std::move(value));
    } catch (const SourceError&) {
      // Most often this reads the timer.
      lexer_ = start;
      BindUnknown(name, "the value of " + Quoted(name.text) + " is not understood");
    }
  }

  void Declaration(const Token& type) {
    if (!scope_.has_ring()) lexer_.Fail(type, "a ring must be declared first");
    do {
      const Token name = NewName();
      Value blank = Value::Element(Polynomial(scope_.ring()), type.Is("vector") ? 1 : 0);
      if (type.Is("ideal") || type.Is("module"))
        blank = {Shape::kSpan, {}, type.Is("module") ? 1 : 0};
      if (type.Is("matrix")) blank = BlankMatrix();
      if (lexer_.Accept('=')) return Assign(name, type.Is("def") ? nullptr : &blank);
      scope_.Bind(name.text, std::move(blank));
      if (type.Is("ideal") || type.Is("module")) filled_by_index_.insert(name.text);
    } while (lexer_.Accept(','));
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

  // Parses the right-hand side, and gives it the type of `like` if there is one.
  void Assign(const Token& name, const Value* like) {
    filled_by_index_.erase(name.text);
    const Lexer start = lexer_;
    try {
      Value value = parser_.ParseList();
      if (like != nullptr) {
        value = lexer_.At(start.Peek(), [&] { return Convert(std::move(value), *like); });
      }
      scope_.Bind(name.text, std::move(value));
    } catch (const NotUnderstood& fault) {
      lexer_ = start;
      SkipStatement();
      const bool is_list = like == nullptr && IsOneOf(start.Peek().text, kListFunctions);
      scope_.Bind(name.text, {.fault = fault, .is_object = !is_list});
    }
  }

  Value Convert(Value value, const Value& like) {
    if (like.shape == Shape::kSpan) {
      return like.rank == 0 ? IdealOf(std::move(value), scope_.expansion())
                            : ModuleOf(std::move(value));
    }
    if (like.shape == Shape::kMatrix && !like.elements.empty() && value.rank == 0) {
      return MatrixOf(scope_.ring(), value.elements, like.rank,
                      static_cast<int>(like.elements.size()), scope_.expansion());
    }
    if (value.shape != like.shape || (value.rank == 0) != (like.rank == 0)) {
      throw InputError("expected " + like.Describe() + ", but found " + value.Describe());
    }
    return value;
  }

  void UseBinding(const Token& name, Scope::Binding& binding) {
    if (!binding.is_object) return BindUnknown(name, binding.fault->cause());
    if (lexer_.Accept('=')) {
      if (binding.value) return Assign(name, &*binding.value);
      return SkipStatement();
    }
    if (!lexer_.Peek().Is('[') || !filled_by_index_.contains(name.text)) return SkipReport(name);
    const auto index = static_cast<size_t>(Index());
    if (!lexer_.Accept('=')) return SkipReport(name);
    const Token at = lexer_.Peek();
    Value generator = parser_.ParseSum();
    Value& span = *binding.value;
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

  std::optional<Value> Call(const Token& name) {
    if (!lexer_.Accept('(')) return std::nullopt;
    const Ring& ring = scope_.ring();
    Expansion& expansion = scope_.expansion();
    if (name.Is("ideal")) return IdealOf(parser_.ParseListUntil(")"), expansion);
    if (name.Is("module")) return ModuleOf(parser_.ParseListUntil(")"));
    if (name.Is("det")) return Determinant(parser_.ParseListUntil(")"), expansion);
    if (name.Is("var")) {
      return Value::Element(Polynomial::Variable(ring, LastCount(1, ring.variable_count()) - 1));
    }
    if (name.Is("gen")) {
      const int rank = LastCount(1, lexer_.limits().variables);
      return Value::Element(Polynomial::UnitVector(ring, rank - 1), rank);
    }
    if (name.Is("maxideal")) {
      return Power(ring, MaximalIdeal(ring, expansion), LastCount(0, INT32_MAX), expansion);
    }
    if (name.Is("minor")) {
      const Value matrix = parser_.ParseSum();
      lexer_.Expect(",");
      return Minors(matrix, LastCount(1, INT32_MAX), expansion);
    }
    // These give other generators of the same ideal.
    if (IsOneOf(name.text, "std groebner slimgb interred")) {
      Value argument = parser_.ParseSum();
      if (argument.shape == Shape::kSpan && lexer_.Accept(')')) return argument;
    }
    throw NotUnderstood(lexer_.source().ErrorAt(
        name.offset, "this call of " + Quoted(name.text) + " is not understood"));
  }

  int LastCount(int least, int most) {
    const int count = ParseCount(lexer_, scope_.integers(), least, most);
    lexer_.Expect(")");
    return count;
  }

  const ReadOptions& options_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  // Only in these do the generators have the same positions as in Singular.
  std::unordered_set<std::string_view> filled_by_index_;
};

}  // namespace

Document ReadSingular(const Source& source, const ReadOptions& options, Context& context) {
  return SingularReader(source, options, context).Read();
}

}  // namespace lasker::reading
