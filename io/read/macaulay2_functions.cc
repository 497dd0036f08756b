#include "io/read/macaulay2_functions.h"

#include <algorithm>

#include "io/read/macaulay2_ring.h"
#include "io/read/matrix.h"
#include "io/read/questions.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

constexpr Syntax kClassic = {.classic = true};

class Functions {
 public:
  explicit Functions(ExpressionParser& parser)
      : parser_(parser), lexer_(parser.lexer()), scope_(parser.scope()) {}

  std::optional<Value> Call(const Token& name) {
    if (const int variable = Subscripted(name); variable >= 0) {
      return Value::Element(Polynomial::Variable(scope_.ring(), variable));
    }
    // Such as L_0, an element of a list.
    if (scope_.FindBinding(name.text.substr(0, name.text.find('_'))) != nullptr)
      FailUse(lexer_, name);
    const Token next = lexer_.Peek();
    if (lexer_.AtBreak() || !(next.is_name() || next.is_string() || next.Is('(') || next.Is('{'))) {
      return std::nullopt;
    }
    if (std::optional<Value> value = Apply(name)) return value;
    FailUse(lexer_, name);
  }

 private:
  // The variable that x_n or R_0 stands for, or -1.
  int Subscripted(const Token& name) const {
    const std::string resolved = ResolveSubscript(name.text, scope_.integers());
    if (const int variable = scope_.FindVariable(resolved); variable >= 0) return variable;
    if (!resolved.starts_with(scope_.ring_name() + "_")) return -1;
    const std::string index = resolved.substr(scope_.ring_name().size() + 1);
    constexpr size_t kMostDigits = 9;
    if (index.empty() || index.size() > kMostDigits ||
        !std::all_of(index.begin(), index.end(), IsDigit))
      return -1;
    return std::stoi(index) < scope_.domain().own_variables() ? std::stoi(index) : -1;
  }

  // Nothing if the function or its arguments are not understood.
  std::optional<Value> Apply(const Token& name) {
    const Ring& ring = scope_.ring();
    Expansion& expansion = scope_.expansion();
    if (name.Is("monomialIdeal")) return MonomialIdeal();
    if (name.Is("matrix")) return Matrix();
    if (name.Is("genericMatrix")) return GenericMatrix();
    if (name.Is("intersect")) return Intersect();
    if (name.Is("diff")) return Diff();
    if (IsOneOf(name.text, "sub substitute promote")) return Promoted();
    if (IsOneOf(name.text, "det determinant")) return Determinant(Argument(), expansion);
    if (IsOneOf(name.text, "vars gens") && AcceptRing()) {
      const Polynomials variables = MaximalIdeal(scope_.domain(), expansion).elements;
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
    if (!lexer_.Peek().Is('(') || !lexer_.PeekSecond().Is(scope_.ring_name())) {
      return lexer_.Accept(scope_.ring_name());
    }
    lexer_.Take();
    lexer_.Take();
    lexer_.Expect(")");
    return true;
  }

  // intersect(I, J) or intersect{I, J}.
  std::optional<Value> Intersect() {
    const bool bracketed = lexer_.Accept('(');
    const bool braced = lexer_.Accept('{');
    if (!bracketed && !braced) return std::nullopt;
    std::vector<Value> spans;
    do {
      spans.push_back(parser_.ParseSum());
      if (spans.back().shape != Shape::kSpan) return std::nullopt;
    } while (lexer_.Accept(','));
    if ((braced && !lexer_.Accept('}')) || (bracketed && !lexer_.Accept(')'))) return std::nullopt;
    return Intersection(scope_.domain(), spans, scope_.expansion());
  }

  // sub(I, R), where I is of an earlier ring.
  std::optional<Value> Promoted() {
    if (!lexer_.Accept('(')) return std::nullopt;
    const Scope::Binding* const binding = scope_.FindBinding(lexer_.Peek().text);
    const bool is_earlier =
        binding != nullptr && !binding->value && !binding->is_object && lexer_.PeekSecond().Is(',');
    const Value* const value = is_earlier ? scope_.FindEarlier(lexer_.Take().text) : nullptr;
    if (value == nullptr || !lexer_.Accept(',') || !lexer_.Accept(scope_.ring_name()))
      return std::nullopt;
    return Closed(*value);
  }

  // diff(x, f).
  std::optional<Value> Diff() {
    if (!lexer_.Accept('(')) return std::nullopt;
    const Value by = parser_.ParseSum();
    if (!by.is_polynomial() || !lexer_.Accept(',')) return std::nullopt;
    const int variable = scope_.FindVariable(by.elements[0].ToString());
    const Value f = parser_.ParseListUntil(")");
    if (variable < 0 || variable >= scope_.algebra().variable_count() || !f.is_polynomial())
      return std::nullopt;
    return Value::Element(Derivative(f.elements[0], variable));
  }

  Value Argument() {
    if (lexer_.Accept('('))
      return lexer_.Peek().is_string() ? Closed(Argument()) : parser_.ParseListUntil(")");
    if (!lexer_.Peek().is_string()) return parser_.ParseFactor();
    Lexer inner = ClassicLexer();
    Value list = ExpressionParser(inner, scope_).ParseList();
    inner.ExpectEnd();
    return list;
  }

  Value Closed(Value value) {
    lexer_.Expect(")");
    return value;
  }

  // Takes a string, and returns a lexer for what it holds.
  Lexer ClassicLexer() {
    const Token string = lexer_.Take();
    return {lexer_.source(), kClassic, lexer_.limits(), string.offset + 1,
            string.offset + string.text.size() - 1};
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
      do {
        entries.push_back(parser.ParsePolynomial());
      } while (lexer.Accept(','));
      if (++rows == 1) columns = entries.size();
      if (entries.size() != rows * columns)
        lexer.Fail(at, "this row differs in length from the first");
      if (rows > lexer.limits().variables) lexer.Fail(at, "this matrix has too many rows");
    };
    if (lexer_.Peek().is_string()) {
      Lexer inner = ClassicLexer();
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
    const Polynomials variables = MaximalIdeal(scope_.domain(), scope_.expansion()).elements;
    Polynomials entries;
    for (int i = 0; i < rows; ++i) {
      for (int j = 0; j < columns; ++j) entries.push_back(variables[first + j * rows + i]);
    }
    return Closed(MatrixOf(ring, entries, rows, columns, scope_.expansion()));
  }

  ExpressionParser& parser_;
  Lexer& lexer_;
  Scope& scope_;
};

}  // namespace

std::optional<Value> CallMacaulay2(const Token& name, ExpressionParser& parser) {
  return Functions(parser).Call(name);
}

Value ParseMacaulay2Question(ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  const Token at = lexer.Peek();
  Value value = at.Is('(') ? ParseFirstArgument(parser) : parser.ParseFactor();
  if (!at.Is('(') && !lexer.AtBreak() && lexer.Peek().Is('#')) FailUse(lexer, lexer.Peek());
  if (value.shape == Shape::kSpan && value.rank > 0) {
    lexer.Fail(at,
               "Macaulay2 takes an image as a module of its own, and Lasker as a submodule of the "
               "free module; ask about the cokernel to mean the latter");
  }
  return value;
}

void FailUse(const Lexer& lexer, const Token& token) {
  throw NotUnderstood(
      lexer.Beyond(token, "this use of " + Quoted(token.text) + " is not understood"));
}

}  // namespace lasker::reading
