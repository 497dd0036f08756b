#include "io/read/core/ring_syntax.h"

#include <algorithm>
#include <unordered_set>

#include "rings/conway.h"

namespace lasker::reading {
namespace {

using Kind = OrderBlock::Kind;

// Integers outside polynomials are counts, exponents and characteristics.
constexpr size_t kMostIntegerBits = 4096;
constexpr size_t kLongestName = 256;

void CheckBits(const Lexer& lexer, const Token& at, double bits) {
  if (bits > kMostIntegerBits) lexer.Fail(at, "this integer is too large");
}

Integer ParseIntegerPower(Lexer& lexer, const NamedIntegers& names) {
  const bool negative = lexer.Accept('-');
  Integer value = ParseIntegerAtom(lexer, names);
  if (!lexer.AtBreak() && lexer.Accept('^')) {
    const Token at = lexer.Peek();
    const Integer exponent = ParseIntegerAtom(lexer, names);
    if (exponent.sign() < 0) lexer.Fail(at, "an exponent cannot be negative");
    CheckBits(lexer, at, exponent.ToDouble() * static_cast<double>(value.bits() + 1));
    value = Pow(value, exponent.small());
  }
  return negative ? -value : value;
}

Integer ParseIntegerProduct(Lexer& lexer, const NamedIntegers& names) {
  Integer product = ParseIntegerPower(lexer, names);
  while (!lexer.AtBreak() && lexer.Peek().Is('*')) {
    const Token at = lexer.Take();
    product *= ParseIntegerPower(lexer, names);
    CheckBits(lexer, at, static_cast<double>(product.bits()));
  }
  return product;
}

uint64_t CheckedCharacteristic(const Lexer& lexer, const Token& at, const Integer& value) {
  const std::string subject = "the characteristic " + value.ToString();
  if (value.sign() > 0 && !value.is_small()) lexer.Fail(at, subject + " is not below 2^63");
  if (value.sign() < 0 || (value.sign() > 0 && !IsPrime(value.small()))) {
    lexer.Fail(at, subject + " is not prime" +
                       (rings::AsPrimePower(value)
                            ? "; --char 'GF(" + value.ToString() + ")' gives the field of that size"
                            : ""));
  }
  return value.small();
}

void ParseBlock(Lexer& lexer, int count, const NamedIntegers& names, Order& order, int& used) {
  const Token name = lexer.ExpectName("a monomial order");
  const std::optional<Kind> kind = FindOrderKind(name.text);
  if (!kind) {
    lexer.Fail(
        name,
        "the order " + Quoted(name.text) +
            " is not supported; use lp (lex), dp (grevlex), Dp (deglex), wp, Wp, ds, ls, c or C");
  }
  int size = count - used;
  std::vector<int64_t> weights;
  if (IsOneOf(name.text, "c C")) {
    size = 0;
  } else if (IsOneOf(name.text, "wp Wp")) {
    lexer.Expect("(");
    weights = ParseCounts(lexer, names, 1);
    lexer.Expect(")");
    size = static_cast<int>(weights.size());
  } else if (lexer.Accept('(')) {
    size = ParseCount(lexer, names, 1, INT32_MAX);
    lexer.Expect(")");
  } else if (size == 0) {
    lexer.Fail(name, "no variable is left for this block; give the size of each, as in dp(2)");
  }
  if (size > count - used) lexer.Fail(name, "the order has more variables than the ring");
  if (order.blocks.size() > static_cast<size_t>(count)) lexer.Fail(name, "too many blocks");
  used += size;
  AppendBlock(order, *kind, size, std::move(weights));
}

}  // namespace

Integer ParseIntegerAtom(Lexer& lexer, const NamedIntegers& names) {
  const Lexer::Nested nested(lexer);
  if (lexer.Accept('-')) return -ParseIntegerAtom(lexer, names);
  if (lexer.Peek().is_number()) {
    const Token number = lexer.Take();
    CheckBits(lexer, number, 3 * static_cast<double>(number.text.size()));
    return Integer::FromString(number.text);
  }
  if (lexer.Accept('(')) {
    Integer value = ParseInteger(lexer, names);
    lexer.Expect(")");
    return value;
  }
  const auto named = names.find(lexer.Peek().text);
  if (named == names.end()) lexer.FailExpecting("an integer");
  lexer.Take();
  return named->second;
}

Integer ParseInteger(Lexer& lexer, const NamedIntegers& names) {
  Integer sum = ParseIntegerProduct(lexer, names);
  while (!lexer.AtBreak() && (lexer.Peek().Is('+') || lexer.Peek().Is('-'))) {
    const bool subtract = lexer.Take().Is('-');
    const Integer term = ParseIntegerProduct(lexer, names);
    sum += subtract ? -term : term;
  }
  return sum;
}

int ParseCount(Lexer& lexer, const NamedIntegers& names, int least, int most) {
  const Token at = lexer.Peek();
  const Integer value = ParseInteger(lexer, names);
  if (value < least || value > most) {
    lexer.Fail(at, "this must be from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return static_cast<int>(value.small());
}

std::vector<int64_t> ParseCounts(Lexer& lexer, const NamedIntegers& names, int least) {
  std::vector<int64_t> counts;
  do {
    counts.push_back(ParseCount(lexer, names, least, INT32_MAX));
  } while (lexer.Accept(','));
  return counts;
}

uint64_t ParseCharacteristic(Lexer& lexer, const NamedIntegers& names) {
  const Token at = lexer.Peek();
  if (!at.is_name() || names.contains(at.text)) {
    return CheckedCharacteristic(lexer, at, ParseInteger(lexer, names));
  }
  lexer.Take();
  if (at.Is("QQ")) return 0;
  if (at.Is("GF") || (at.Is("ZZ") && lexer.Accept('/'))) {
    const Token modulus = lexer.Peek();
    const Integer p = ParseIntegerAtom(lexer, names);
    if (p.is_zero()) lexer.Fail(modulus, "the modulus 0 is not prime");
    return CheckedCharacteristic(lexer, modulus, p);
  }
  lexer.Fail(at, "the coefficient ring " + Quoted(at.text) +
                     " is not supported; use the rationals or a prime field");
}

GroundField FieldOfSize(const Lexer& lexer, const Token& at, const Integer& size) {
  const std::optional<rings::PrimePower> power = rings::AsPrimePower(size);
  if (!power) {
    lexer.Fail(at, size.ToString() + (size.is_small() ? " is not prime, nor a power of a prime"
                                                      : " is not a power of a prime below 2^63"));
  }
  return {power->prime, power->exponent};
}

GroundField ParseGroundField(Lexer& lexer, const NamedIntegers& names) {
  if (names.contains("GF") || !lexer.Accept("GF")) return {ParseCharacteristic(lexer, names)};
  const bool bracketed = lexer.Accept('(');
  const Token at = lexer.Peek();
  GroundField field =
      FieldOfSize(lexer, at, (bracketed ? ParseInteger : ParseIntegerAtom)(lexer, names));
  while (bracketed && lexer.Accept(',')) {
    const Token next = lexer.Peek();
    if (field.degree == 1 && (next.is_number() || names.contains(next.text))) {
      field.degree = ParseCount(lexer, names, 1, kMostIntegerBits);
      continue;
    }
    if (lexer.PeekSecond().Is("=>")) {
      lexer.Expect("Variable");
      lexer.Take();
      lexer.Accept("symbol");
    }
    field.generator = lexer.ExpectName("the name of the generator").text;
  }
  if (bracketed) lexer.Expect(")");
  if (field.degree == 1) field.generator.clear();
  return field;
}

void CheckVariableCount(const Lexer& lexer, const Token& at, double count) {
  if (count > lexer.limits().variables) {
    lexer.Fail(
        at, "this exceeds the limit of " + std::to_string(lexer.limits().variables) + " variables");
  }
}

std::vector<std::string> WithIndices(const Lexer& lexer, const Token& at,
                                     const std::vector<std::string>& names, const char* mark,
                                     int64_t first, int64_t last) {
  const int64_t count = std::abs(last - first) + 1;
  CheckVariableCount(lexer, at, static_cast<double>(count * std::ssize(names)));
  if (names[0].size() > kLongestName) lexer.Fail(at, "this name is too long to take indices");
  std::vector<std::string> longer;
  for (const std::string& name : names) {
    for (int64_t i = 0; i < count; ++i)
      longer.push_back(name + mark + std::to_string(first + (last < first ? -i : i)));
  }
  return longer;
}

bool AtIndices(const Lexer& lexer) {
  const Token& next = lexer.Peek();
  return !next.starts_line && (next.Is('(') || (next.Is('[') && lexer.syntax().square_indices));
}

std::vector<std::string> ParseIndices(Lexer& lexer, std::string_view stem,
                                      const NamedIntegers& names) {
  std::vector<std::string> expanded = {std::string(stem)};
  while (AtIndices(lexer)) {
    const bool square = lexer.Peek().Is('[');
    do {
      const Token at = lexer.Take();
      const int64_t first = ParseCount(lexer, names, -INT32_MAX, INT32_MAX);
      // A colon makes a range in Julia.
      const int64_t last =
          lexer.Accept("..") || (lexer.syntax().slashed_fractions && lexer.Accept(':'))
              ? ParseCount(lexer, names, -INT32_MAX, INT32_MAX)
              : first;
      expanded = WithIndices(lexer, at, expanded, at.Is(',') ? "," : "(", first, last);
    } while (lexer.Peek().Is(','));
    lexer.Expect(square ? "]" : ")");
    for (std::string& name : expanded) name += ')';
  }
  return expanded;
}

std::vector<std::string> ParseVariable(Lexer& lexer, const NamedIntegers& names) {
  const Token stem = lexer.ExpectName("a variable");
  return ParseIndices(lexer, stem.text, names);
}

std::vector<std::string> ParseVariables(Lexer& lexer, const NamedIntegers& names) {
  std::vector<std::string> variables;
  do {
    const Token at = lexer.Peek();
    for (std::string& name : ParseVariable(lexer, names)) variables.push_back(std::move(name));
    CheckVariableCount(lexer, at, static_cast<double>(variables.size()));
  } while (lexer.Accept(','));
  return variables;
}

void AppendBlock(Order& order, Kind kind, int size, std::vector<int64_t> weights) {
  const auto last = std::find_if(order.blocks.rbegin(), order.blocks.rend(),
                                 [](const OrderBlock& block) { return !block.variables.empty(); });
  const int first = last == order.blocks.rend() ? 0 : last->variables.back() + 1;
  OrderBlock block{kind, {}, std::move(weights)};
  for (int i = 0; i < size; ++i) block.variables.push_back(first + i);
  order.blocks.push_back(std::move(block));
}

std::optional<Kind> FindOrderKind(std::string_view name) {
  if (IsOneOf(name, "lp lex plex Lex Lexicographic")) return Kind::kLex;
  if (IsOneOf(name, "dp wp grevlex degrevlex tdeg DegRevLex DegreeReverseLexicographic"))
    return Kind::kDegRevLex;
  if (IsOneOf(name, "Dp Wp deglex grlex glex DegLex DegreeLexicographic")) return Kind::kDegLex;
  if (IsOneOf(name, "ds negdegrevlex")) return Kind::kLocalRevLex;
  if (IsOneOf(name, "ls neglex")) return Kind::kLocalLex;
  if (name == "c") return Kind::kFirstComponentLargest;
  if (name == "C") return Kind::kLastComponentLargest;
  return std::nullopt;
}

Order ParseOrder(Lexer& lexer, int count, const NamedIntegers& names) {
  Order order;
  int used = 0;
  const Token at = lexer.Peek();
  const bool bracketed = lexer.Accept('(');
  do {
    ParseBlock(lexer, count, names, order, used);
  } while (lexer.Accept(','));
  if (bracketed) lexer.Expect(")");
  if (used < count) lexer.Fail(at, "the order has fewer variables than the ring");
  return order;
}

void ParseWhole(const std::string& name, const std::string& text, const InputLimits& limits,
                const std::function<void(Lexer&)>& parse) {
  const Source source(name, text);
  const Syntax syntax = {.square_indices = true};
  Lexer lexer(source, syntax, limits);
  parse(lexer);
  if (!lexer.Peek().is_end()) lexer.FailExpecting("nothing more");
}

Ring DeclareRing(RingDeclaration declaration, const ReadOptions& options, const Source& source,
                 size_t offset) {
  const int count = static_cast<int>(declaration.variables.size());
  if (count == 0) source.Fail(offset, "the ring has no variables");
  std::unordered_set<std::string_view> seen;
  for (const std::string& name : declaration.variables) {
    if (!seen.insert(name).second) {
      source.Fail(offset, "the variable " + Quoted(name) + " is declared twice");
    }
  }
  bool loses_variables = options.parameters || options.minpoly;
  if (options.characteristic) {
    ParseWhole("--char", *options.characteristic, options.limits, [&](Lexer& lexer) {
      const GroundField field = ParseGroundField(lexer, {});
      declaration.characteristic = field.characteristic;
      loses_variables = loses_variables || !field.generator.empty();
    });
  }
  // Otherwise the order is for the variables that ApplyRingFlags leaves.
  if (options.order && !loses_variables) {
    ParseWhole("--order", *options.order, options.limits,
               [&](Lexer& lexer) { declaration.order = ParseOrder(lexer, count, {}); });
  }
  try {
    return {declaration.characteristic, std::move(declaration.variables),
            declaration.order ? *declaration.order : Order::DegRevLex(count)};
  } catch (const InputError& error) {
    source.Fail(offset, error.what());
  }
}

}  // namespace lasker::reading
