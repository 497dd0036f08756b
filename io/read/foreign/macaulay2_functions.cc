// The functions of Macaulay2 that build ideals and modules.
#include <algorithm>
#include <charconv>

#include "io/read/core/lines.h"
#include "io/read/foreign/macaulay2.h"
#include "io/read/foreign/questions.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

constexpr Syntax kClassic = {.classic = true};

class Functions {
 public:
  explicit Functions(ExpressionParser& parser) : parser_(parser) {}

  std::optional<Value> Call(const Token& name) {
    if (const int variable = Subscripted(name); variable >= 0) {
      return Value::Element(Polynomial::Variable(scope_.ring(), variable));
    }
    // Such as L_0, an element of a list.
    if (const auto* const list = scope_.FindBinding(name.text.substr(0, name.text.find('_')))) {
      if (list->fault) throw NotUnderstood(*list->fault);
      lexer_.FailUse(name);
    }
    const Token next = lexer_.Peek();
    if (lexer_.AtBreak() || !(next.is_name() || next.is_string() || next.Is('(') || next.Is('{'))) {
      return std::nullopt;
    }
    if (std::optional<Value> value = Apply(name)) return value;
    lexer_.FailUse(name);
  }

 private:
  // The variable that x_n, x_(n+1) or R_0 stands for, or -1.
  int Subscripted(const Token& name) const {
    std::string resolved = ResolveSubscript(name.text, scope_.integers());
    if (resolved.ends_with('_') && lexer_.Peek().Is('(') &&
        scope_.FindBinding(name.text.substr(0, name.text.size() - 1)) == nullptr)
      resolved += ParseIntegerAtom(lexer_, scope_.integers()).ToString();
    if (const int variable = scope_.FindVariable(resolved); variable >= 0) return variable;
    std::string_view index = resolved;
    int variable = -1;
    if (TakePrefix(index, scope_.ring_name() + "_") && std::ranges::all_of(index, IsDigit))
      std::from_chars(index.data(), index.data() + index.size(), variable);
    return variable < scope_.domain().own_variables() ? variable : -1;
  }

  // Nothing if the function or its arguments are not understood.
  std::optional<Value> Apply(const Token& name) {
    const Ring& ring = scope_.ring();
    Expansion& expansion = scope_.expansion();
    if (name.Is("monomialIdeal")) return MonomialIdeal();
    if (name.Is("matrix")) return Matrix();
    if (name.Is("genericMatrix")) return GenericMatrix();
    if (name.Is("intersect")) return Intersect();
    // In a quotient ring, Macaulay2 differentiates a normal form.
    if (IsOneOf(name.text, "diff jacobian") && !scope_.algebra().relations().empty())
      return std::nullopt;
    if (name.Is("diff")) return Diff();
    if (IsOneOf(name.text, "sub substitute promote")) return Substitute();
    if (IsOneOf(name.text, "det determinant")) return Determinant(Argument(), expansion);
    if (IsOneOf(name.text, "vars gens") && AcceptRing()) {
      const Polynomials variables = scope_.Variables();
      if (name.Is("gens")) return Value{Shape::kList, variables};
      return MatrixOf(ring, variables, 1, scope_.domain().own_variables(), expansion);
    }
    if (name.Is("minors")) {
      lexer_.Expect("(");
      const int size = ParseCount(lexer_, scope_.integers(), 1, INT32_MAX);
      lexer_.Expect(",");
      return Minors(parser_.ParseListUntil(")"), size, expansion);
    }
    if (!IsOneOf(name.text,
                 "ideal trim gens jacobian transpose image coker cokernel comodule vector")) {
      return std::nullopt;
    }
    Value argument = Argument();
    // To Macaulay2, f(m)^2 is f(m^2).
    const bool is_square =
        argument.shape == Shape::kMatrix && std::ssize(argument.elements) == argument.rank;
    if (is_square && !lexer_.AtBreak() && lexer_.Peek().Is('^')) return std::nullopt;
    return Transform(name, std::move(argument));
  }

  std::optional<Value> Transform(const Token& name, Value value) {
    const Ring& ring = scope_.ring();
    Expansion& expansion = scope_.expansion();
    if (name.Is("ideal")) return IdealOf(std::move(value), expansion);
    const bool is_ideal = value.shape == Shape::kSpan && value.rank == 0;
    if (name.Is("trim") && value.shape == Shape::kSpan) {
      value.is_literal = false;
      return value;
    }
    if (name.Is("comodule") && value.shape == Shape::kSpan) {
      return Value{Shape::kCokernel, std::move(value.elements), std::max(value.rank, 1)};
    }
    if (is_ideal && value.is_literal && !value.elements.empty()) {
      if (name.Is("jacobian")) return Jacobian(scope_.domain(), value.elements, expansion);
      if (name.Is("gens")) return Value{Shape::kMatrix, std::move(value.elements), 1};
    }
    if (value.shape != Shape::kMatrix) return std::nullopt;
    if (name.Is("jacobian") && value.rank == 1)
      return Jacobian(scope_.domain(), value.elements, expansion);
    if (name.Is("transpose")) return Transposed(ring, value, expansion);
    if (name.Is("image")) return ModuleOf(std::move(value));
    if (name.Is("vector") && value.elements.size() == 1) {
      return Value::Element(std::move(value.elements[0]), value.rank);
    }
    if (!IsOneOf(name.text, "coker cokernel")) return std::nullopt;
    value.shape = Shape::kCokernel;
    return value;
  }

  bool AcceptRing() {
    return lexer_.Accept(scope_.ring_name()) ||
           (lexer_.Accept("(", scope_.ring_name()) && lexer_.Accept(')'));
  }

  // intersect(I, J) or intersect{I, J}.
  std::optional<Value> Intersect() {
    const bool bracketed = lexer_.Accept('(');
    const bool braced = lexer_.Accept('{');
    if (!bracketed && !braced) return std::nullopt;
    std::vector<Value> spans = parser_.ParseSums();
    if (std::ranges::count(spans, Shape::kSpan, &Value::shape) != std::ssize(spans))
      return std::nullopt;
    if ((braced && !lexer_.Accept('}')) || (bracketed && !lexer_.Accept(')'))) return std::nullopt;
    return Intersection(scope_.domain(), std::move(spans), scope_.expansion());
  }

  // sub(I, R), where I is of an earlier ring; sub(I, x => f); or sub(I, {x => 1, y => 2}).
  std::optional<Value> Substitute() {
    if (!lexer_.Accept('(')) return std::nullopt;
    const Scope::Binding* const binding = scope_.FindBinding(lexer_.Peek().text);
    if (binding != nullptr && !binding->value && !binding->is_object) {
      const Value* const value = scope_.FindEarlier(lexer_.Take().text);
      if (value == nullptr || !lexer_.Accept(',') || !lexer_.Accept(scope_.ring_name()))
        return std::nullopt;
      return Closed(*value);
    }
    Value value = parser_.ParseSum();
    if (!lexer_.Accept(',') || !scope_.algebra().relations().empty()) return std::nullopt;
    const bool braced = lexer_.Accept('{');
    Polynomial image(scope_.ring());
    do {
      // The rules apply at once, which is the same as in turn if all but the last give numbers.
      if (!image.is_constant() || lexer_.PeekSecond().closes()) return std::nullopt;
      const int variable = scope_.FindVariable(parser_.ParseSum());
      if (variable < 0 || !lexer_.Accept("=>")) return std::nullopt;
      image = parser_.ParsePolynomial();
      value = Substituted(std::move(value), variable, image, scope_.expansion());
    } while (lexer_.Accept(','));
    if (braced) lexer_.Expect("}");
    return Closed(std::move(value));
  }

  // diff(x, f).
  std::optional<Value> Diff() {
    const int variable = lexer_.Accept('(') ? scope_.FindVariable(parser_.ParseSum()) : -1;
    if (variable < 0 || !lexer_.Accept(',')) return std::nullopt;
    const Value f = parser_.ParseListUntil(")");
    if (!f.is_polynomial()) return std::nullopt;
    return Value::Element(Derivative(f.elements[0], variable));
  }

  Value Argument() {
    if (lexer_.Accept('('))
      return lexer_.Peek().is_string() ? Closed(Argument()) : parser_.ParseListUntil(")");
    return lexer_.Peek().is_string() ? parser_.ParseString(kClassic) : parser_.ParseFactor();
  }

  Value Closed(Value value) {
    lexer_.Expect(")");
    return value;
  }

  Value MonomialIdeal() {
    Value ideal = IdealOf(Argument(), scope_.expansion());
    if (std::any_of(ideal.elements.begin(), ideal.elements.end(),
                    [](const Polynomial& f) { return f.size() > 1; })) {
      throw InputError("monomialIdeal is supported only for monomials");
    }
    return ideal;
  }

  // matrix{{a,b},{c,d}}, matrix(R,{{a,b},{c,d}}) or matrix"a,b;c,d".
  Value Matrix() {
    const bool bracketed = lexer_.Accept('(');
    if (bracketed && lexer_.Accept(scope_.ring_name())) lexer_.Expect(",");
    Polynomials entries;
    int rows = 0;
    size_t columns = 0;
    const auto parse_row = [&](Lexer& lexer, ExpressionParser& parser) {
      const Token at = lexer.Peek();
      const Value row = parser.ParseList();
      if (row.shape != Shape::kList && !row.is_polynomial()) lexer.FailUse(at);
      entries.insert(entries.end(), row.elements.begin(), row.elements.end());
      if (++rows == 1) columns = entries.size();
      if (entries.size() != rows * columns)
        lexer.Fail(at, "this row differs in length from the first");
      if (rows > lexer.limits().variables) lexer.Fail(at, "this matrix has too many rows");
    };
    if (lexer_.Peek().is_string()) {
      Lexer inner = lexer_.TakeString(kClassic);
      ExpressionParser parser(inner, scope_);
      do {
        parse_row(inner, parser);
      } while (inner.Accept(';'));
      inner.ExpectEnd();
    } else {
      lexer_.Expect("{");
      do {
        lexer_.Expect("{");
        parse_row(lexer_, parser_);
        lexer_.Expect("}");
      } while (lexer_.Accept(','));
      lexer_.Expect("}");
    }
    if (bracketed) lexer_.Expect(")");
    return MatrixOf(scope_.ring(), entries, rows, static_cast<int>(columns), scope_.expansion());
  }

  // genericMatrix(R, first, rows, columns) fills the columns with consecutive variables.
  Value GenericMatrix() {
    const Ring& ring = scope_.ring();
    lexer_.Expect("(");
    lexer_.Expect(scope_.ring_name());
    lexer_.Expect(",");
    int first = 0;
    if (const Token at = lexer_.Peek(); !at.is_number() && !scope_.integers().contains(at.text)) {
      first = scope_.FindVariable(ParseVariable(lexer_, scope_.integers())[0]);
      if (first < 0 || first >= scope_.domain().own_variables())
        lexer_.Fail(at, "expected a variable of the ring");
      lexer_.Expect(",");
    }
    const int available = scope_.domain().own_variables() - first;
    const int rows = ParseCount(lexer_, scope_.integers(), 1, available);
    lexer_.Expect(",");
    const int columns = ParseCount(lexer_, scope_.integers(), 1, available / rows);
    const Polynomials variables = scope_.Variables();
    Polynomials entries;
    for (int i = 0; i < rows; ++i) {
      for (int j = 0; j < columns; ++j) entries.push_back(variables[first + j * rows + i]);
    }
    return Closed(MatrixOf(ring, entries, rows, columns, scope_.expansion()));
  }

  ExpressionParser& parser_;
  Lexer& lexer_ = parser_.lexer();
  Scope& scope_ = parser_.scope();
};

}  // namespace

std::optional<Value> CallMacaulay2(const Token& name, ExpressionParser& parser) {
  return Functions(parser).Call(name);
}

Value ParseMacaulay2Question(ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  const Token at = lexer.Peek();
  Value value = at.Is('(') ? ParseFirstArgument(parser) : parser.ParseFactor();
  if (!at.Is('(') && !lexer.AtBreak() && lexer.Peek().Is('#')) lexer.FailUse(lexer.Peek());
  if (value.shape == Shape::kSpan && value.rank > 0) {
    lexer.Fail(at,
               "Macaulay2 takes an image as a module of its own, and Lasker as a submodule of the "
               "free module; ask about the cokernel to mean the latter");
  }
  return value;
}

}  // namespace lasker::reading
