// The rings and symbols that Sage, SymPy, Julia and Magma declare.
#include "io/read/core/lines.h"
#include "io/read/foreign/script.h"

namespace lasker::reading {
namespace {

constexpr std::string_view kConstructors =
    "PolynomialRing PolynomialAlgebra polynomial_ring graded_polynomial_ring @polynomial_ring "
    "polygen polygens";
constexpr std::string_view kFiniteFields =
    "GF FF FiniteField GaloisField Zmod Integers IntegerModRing";
constexpr std::string_view kRationals = "RationalField Rationals rational_field";

// SymPy's x1:4 is x1, x2 and x3, and its a:c is a, b and c. The colon has been taken.
std::vector<std::string> SymbolRange(Lexer& lexer, const Token& first) {
  std::vector<std::string> names;
  if (first.text.size() == 1 && lexer.Peek().is_name() && lexer.Peek().text.size() == 1) {
    const char last = lexer.Take().text[0];
    for (char c = first.text[0]; c <= last && IsLetter(c); ++c) names.emplace_back(1, c);
    return names;
  }
  const size_t digits = first.text.find_last_not_of("0123456789") + 1;
  Lexer suffix(lexer.source(), kStringSyntax, lexer.limits(), first.text.substr(digits));
  const int from = suffix.Peek().is_end() ? 0 : ParseCount(suffix, {}, 0, INT32_MAX - 1);
  return WithIndices(lexer, first, {std::string(first.text.substr(0, digits))}, "", from,
                     ParseCount(lexer, {}, from + 1, INT32_MAX) - 1);
}

// A string of names with commas or spaces, a symbol such as :x, or a list of those.
void ParseNames(Lexer& lexer, std::vector<std::string>& names) {
  const Lexer::Nested nested(lexer);
  const Token at = lexer.Peek();
  if (lexer.Accept('[') || lexer.Accept('(')) {
    do {
      ParseNames(lexer, names);
    } while (lexer.Accept(',') && !lexer.Peek().closes());
    lexer.Expect(at.Is('[') ? "]" : ")");
  } else if (at.is_string()) {
    for (Lexer inner = lexer.TakeString(); !inner.Peek().is_end(); inner.Accept(',')) {
      const Token first = inner.Peek();
      std::vector<std::string> more = ParseVariable(inner, {});
      if (inner.Accept(':')) more = SymbolRange(inner, first);
      names.insert(names.end(), more.begin(), more.end());
      CheckVariableCount(lexer, at, static_cast<double>(names.size()));
    }
  } else {
    lexer.Accept(':');
    names.emplace_back(lexer.ExpectName("the name of a variable").text);
  }
}

class RingParser {
 public:
  RingParser(Lexer& lexer, InputFormat format, const Targets& targets, const NamedFields& fields,
             const NamedIntegers& integers)
      : lexer_(lexer), format_(format), targets_(targets), fields_(fields), integers_(integers) {}

  ScriptRing Parse() {
    const Token at = lexer_.Peek();
    const bool is_sympy = at.Is("ring");
    const bool is_call = is_sympy || IsOneOf(at.text, kConstructors);
    if (is_call) {
      lexer_.Take();
      lexer_.Expect("(");
      if (is_sympy) {
        Argument();
        lexer_.Expect(",");
      }
    }
    ring_.declaration.characteristic = Field();
    if (!is_call) lexer_.Expect("[");
    if (!is_call && !lexer_.Peek().Is(']')) Argument();
    while (lexer_.Accept(',') || lexer_.Accept(';')) Argument();
    lexer_.Expect(is_call ? ")" : "]");
    if (at.Is("polygen") && variables().empty()) variables() = {"x"};
    NameVariables(at);
    const int count = static_cast<int>(variables().size());
    if (is_sympy || format_ == InputFormat::kMagma) ring_.declaration.order = Order::Lex(count);
    if (order_) ring_.declaration.order = ParseOrderArgument(*order_, count);
    return std::move(ring_);
  }

 private:
  std::vector<std::string>& variables() { return ring_.declaration.variables; }

  uint64_t Field() {
    const Token at = lexer_.Peek();
    if (const std::optional<uint64_t> field = AcceptField(lexer_, fields_, integers_))
      return *field;
    lexer_.Fail(at, "the coefficient ring " + Quoted(at.text) +
                        " is not supported; use the rationals or a prime field");
  }

  void Argument() {
    const Token at = lexer_.Peek();
    if (at.is_name() && lexer_.Accept(at.text, "=")) {
      if (IsOneOf(at.text, "order ordering internal_ordering")) return DeferOrder();
      if (IsOneOf(at.text, "cached sparse implementation")) return SkipArgument(lexer_);
      if (!IsOneOf(at.text, "names name n"))
        lexer_.Fail(at, "the ring option " + Quoted(at.text) + " is not supported");
    }
    const Token next = lexer_.Peek();
    if (next.is_number() || integers_.contains(next.text)) {
      count_ = ParseCount(lexer_, integers_, 1, lexer_.limits().variables);
      return;
    }
    const std::string_view word =
        next.is_string() ? next.text.substr(1, next.text.size() - 2) : next.text;
    if (format_ == InputFormat::kMagma || (word.size() > 2 && FindOrderKind(word)))
      return DeferOrder();
    const size_t before = variables().size();
    if (lexer_.PeekSecond().Is("=>") || lexer_.PeekAfter(2).Is("=>")) return IndexedNames();
    ParseNames(lexer_, variables());
    ring_.groups.push_back(static_cast<int>(variables().size() - before));
  }

  // OSCAR's :x => 1:3 and "x" => (1:2, 1:3), where the first index runs fastest; "x#" gives x1.
  void IndexedNames() {
    lexer_.Accept(':');
    const Token at = lexer_.Take();
    std::string stem(at.is_string() ? at.text.substr(1, at.text.size() - 2) : at.text);
    const bool is_glued = stem.ends_with('#');
    if (is_glued) stem.pop_back();
    if (stem.empty() || !IsLetter(stem[0]) ||
        !std::all_of(stem.begin(), stem.end(), IsNameCharacter))
      lexer_.Fail(at, "expected the name of a variable");
    lexer_.Expect("=>");
    const bool bracketed = lexer_.Accept('(');
    std::vector<std::string> names = {stem};
    int ranges = 0;
    do {
      const int first = ParseCount(lexer_, integers_, 0, INT32_MAX - 1);
      // The script's x[1] would be the variable that prints as x[0].
      if (first != 1 && !is_glued) lexer_.Fail(at, "only indices that start at 1 are supported");
      lexer_.Expect(":");
      const int last = ParseCount(lexer_, integers_, first, INT32_MAX - 1);
      const std::vector<std::string> grid = WithIndices(lexer_, at, names,
                                                        is_glued     ? ""
                                                        : ranges > 0 ? ","
                                                                     : "(",
                                                        first, last);
      const size_t rows = names.size();
      names.resize(grid.size());
      for (size_t i = 0; i < grid.size(); ++i)
        names[i] = grid[i % rows * (grid.size() / rows) + i / rows];
      ++ranges;
    } while (bracketed && lexer_.Accept(','));
    if (bracketed) lexer_.Expect(")");
    for (const std::string& name : names) variables().push_back(is_glued ? name : name + ')');
    CheckVariableCount(lexer_, at, static_cast<double>(variables().size()));
    ring_.groups.push_back(ranges == 1 ? static_cast<int>(names.size()) : 0);
  }

  // The order needs the number of variables.
  void DeferOrder() {
    if (order_) lexer_.Fail(lexer_.Peek(), "this order is not supported");
    order_ = lexer_;
    SkipArgument(lexer_);
  }

  void NameVariables(const Token& at) {
    if (!targets_.generators.empty()) variables().clear();
    for (const Token& name : targets_.generators) variables().emplace_back(name.text);
    if (!count_ || (std::ssize(variables()) == *count_ && !targets_.has_indexed_generator)) return;
    if (variables().size() > 1 ||
        (!targets_.generators.empty() && !targets_.has_indexed_generator)) {
      lexer_.Fail(at, "this ring has " + Counted(*count_, "variable") + " and " +
                          Counted(variables().size(), "name"));
    }
    const std::string stem = variables().empty() ? "x" : variables()[0];
    const int first = format_ == InputFormat::kSage ? 0 : 1;
    const bool has_letters =
        first == 0 && std::ssize(stem) == *count_ && std::ranges::all_of(stem, IsLetter);
    variables() = WithIndices(lexer_, at, {stem}, targets_.has_indexed_generator ? "(" : "", first,
                              first + *count_ - 1);
    for (int i = 0; i < *count_; ++i) {
      if (has_letters) variables()[i] = stem[i];
      if (targets_.has_indexed_generator) variables()[i] += ')';
    }
    ring_.groups = {*count_};
  }

  Order ParseOrderArgument(Lexer lexer, int count) const {
    if (lexer.Peek().is_string()) {
      Lexer inner = lexer.TakeString();
      Order order = ParseOrder(inner, count, {});
      inner.ExpectEnd();
      return order;
    }
    lexer.Accept(':');
    if (!lexer.Peek().Is("TermOrder")) return Order::Of(KindOf(lexer, lexer.Take().text), count);
    Order order;
    do {
      ParseTermOrder(lexer, count, order);
    } while (lexer.Accept('+'));
    return order;
  }

  // Sage's TermOrder('lex', 2) and TermOrder('wdegrevlex', [1, 2]).
  void ParseTermOrder(Lexer& lexer, int count, Order& order) const {
    lexer.Expect("TermOrder");
    lexer.Expect("(");
    const std::string_view name = lexer.TakeString().Peek().text;
    const OrderBlock::Kind kind = KindOf(lexer, name.substr(name.starts_with("wdeg") ? 1 : 0));
    std::vector<int64_t> weights;
    int size = count;
    if (lexer.Accept(',') && (lexer.Accept('[') || lexer.Accept('('))) {
      weights = ParseCounts(lexer, integers_, 1);
      if (!lexer.Take().closes() || !name.starts_with("wdeg"))
        lexer.FailExpecting("weights for wdeglex or wdegrevlex");
      size = static_cast<int>(weights.size());
    } else if (!lexer.Peek().Is(')')) {
      size = ParseCount(lexer, integers_, 1, count);
    }
    const int used = order.blocks.empty() ? 0 : order.blocks.back().variables.back() + 1;
    if (size > count - used) lexer.Fail(lexer.Peek(), "the order has more variables than the ring");
    lexer.Expect(")");
    if (size < count - used && !lexer.Peek().Is('+'))
      lexer.Fail(lexer.Peek(), "the order has fewer variables than the ring");
    AppendBlock(order, kind, size, std::move(weights));
  }

  OrderBlock::Kind KindOf(const Lexer& lexer, std::string_view name) const {
    const std::optional<OrderBlock::Kind> kind =
        name.size() > 2 ? FindOrderKind(name) : std::nullopt;
    if (!kind) lexer.Fail(order_->Peek(), "the order " + Quoted(name) + " is not supported");
    return *kind;
  }

  Lexer& lexer_;
  const InputFormat format_;
  const Targets& targets_;
  const NamedFields& fields_;
  const NamedIntegers& integers_;
  ScriptRing ring_;
  std::optional<int> count_;
  std::optional<Lexer> order_;
};

}  // namespace

std::optional<uint64_t> AcceptField(Lexer& lexer, const NamedFields& fields,
                                    const NamedIntegers& integers) {
  const Token name = lexer.Peek();
  if (const auto named = fields.find(name.text); named != fields.end() || name.Is("QQ")) {
    lexer.Take();
    return named == fields.end() ? 0 : named->second;
  }
  const bool is_finite = IsOneOf(name.text, kFiniteFields);
  if ((!is_finite && !IsOneOf(name.text, kRationals)) || !lexer.PeekSecond().Is('('))
    return std::nullopt;
  lexer.Take();
  lexer.Take();
  if (is_finite && lexer.Peek().Is(')'))
    lexer.Fail(
        name, "the integers are not supported as coefficients; use the rationals or a prime field");
  const uint64_t characteristic = is_finite ? ParseCharacteristic(lexer, integers) : 0;
  if (is_finite && (characteristic == 0 || !lexer.Peek().Is(')')))
    lexer.Fail(name, "only prime fields are supported here");
  lexer.Expect(")");
  return characteristic;
}

bool AtScriptRing(const Lexer& lexer) {
  Lexer ahead = lexer;
  const Token first = ahead.Take();
  if (!first.is_name()) return false;
  if (ahead.Accept('(')) {
    if (IsOneOf(first.text, kConstructors) || (first.Is("ring") && ahead.Peek().is_string()))
      return true;
    while (ahead.open_brackets() > lexer.open_brackets() && !ahead.Peek().is_end()) ahead.Take();
    if (!IsOneOf(first.text, kFiniteFields) && !IsOneOf(first.text, kRationals)) return false;
  }
  if (!ahead.Accept('[')) return false;
  const Token inside = ahead.Take();
  return inside.is_string() || inside.Is(']') || (inside.Is(':') && ahead.Peek().is_name()) ||
         IsOneOf(first.text, "QQ GF");
}

ScriptRing ParseScriptRing(Lexer& lexer, InputFormat format, const Targets& targets,
                           const NamedFields& fields, const NamedIntegers& integers) {
  return RingParser(lexer, format, targets, fields, integers).Parse();
}

std::optional<std::vector<std::string>> AcceptSymbols(Lexer& lexer, const NamedIntegers& integers) {
  std::vector<std::string> names;
  if (IsOneOf(lexer.Peek().text, "@polyvar @var @vars @variables @syms")) {
    lexer.Take();
    for (lexer.Accept('('); lexer.Peek().is_name() && !lexer.AtBreak(); lexer.Accept(',')) {
      const Token at = lexer.Peek();
      const std::vector<std::string> more = ParseVariable(lexer, integers);
      if (more[0].find_first_of("023456789", at.text.size()) != std::string::npos)
        lexer.Fail(at, "only indices that start at 1 are supported");
      names.insert(names.end(), more.begin(), more.end());
      CheckVariableCount(lexer, at, static_cast<double>(names.size()));
    }
    return names;
  }
  Lexer ahead = lexer;
  if (lexer.PeekSecond().Is('.')) ahead.Accept(lexer.Peek().text, ".");
  if (!IsOneOf(ahead.Take().text, "symbols Symbol var") || !ahead.Accept('(')) return std::nullopt;
  do {
    ahead.PeekSecond().Is('=') ? SkipArgument(ahead) : ParseNames(ahead, names);
  } while (ahead.Accept(','));
  ahead.Expect(")");
  lexer = ahead;
  return names;
}

}  // namespace lasker::reading
