// What Macaulay2 writes between the square brackets of a polynomial ring.
#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "io/read/foreign/macaulay2.h"

namespace lasker::reading {
namespace {

using Kind = OrderBlock::Kind;
using Numbers = std::vector<int64_t>;

constexpr std::string_view kAlphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

// One end of a range: x, x_1, x1 or x_(1,2).
struct Endpoint {
  std::string stem;
  Numbers indices;
};

class MonoidParser {
 public:
  MonoidParser(Lexer& lexer, const NamedIntegers& names) : lexer_(lexer), names_(names) {}

  RingDeclaration Parse() {
    const Token open = lexer_.Expect("[");
    do {
      if (lexer_.PeekSecond().Is("=>")) {
        Option();
      } else if (order_.blocks.empty()) {
        Variables();
      } else {
        lexer_.FailExpecting("an option after the order");
      }
    } while (lexer_.Accept(','));
    lexer_.Expect("]");
    if (unordered() > 0) AddBlock(Kind::kDegRevLex, unordered());
    ApplyDegrees(open);
    return {.variables = std::move(variables_),
            .order = std::move(order_),
            .variable_degrees = {degrees_.begin(), degrees_.end()}};
  }

  std::vector<std::string> ParseRange() {
    Variables();
    return std::move(variables_);
  }

 private:
  int unordered() const { return static_cast<int>(variables_.size()) - ordered_; }

  // A list in braces of positive numbers and of multidegrees, where 3:1 is three ones and 1..3 is a
  // range.
  std::vector<Numbers> Degrees() {
    const Token at = lexer_.Expect("{");
    std::vector<Numbers> degrees;
    const auto degree = [&] {
      if (!lexer_.Accept('{')) return Numbers{ParseCount(lexer_, names_, 1, INT32_MAX)};
      Numbers numbers = ParseCounts(lexer_, names_, 0);
      lexer_.Expect("}");
      return numbers;
    };
    do {
      Numbers first = degree();
      int64_t count = 1;
      int step = 0;
      if (lexer_.Accept(':')) {
        count = std::exchange(first, degree())[0];
      } else if (lexer_.Accept("..")) {
        count = degree()[0] - first[0] + 1;
        step = 1;
      }
      CheckVariableCount(lexer_, at,
                         static_cast<double>((std::ssize(degrees) + count) * std::ssize(first)));
      for (int i = 0; i < count; ++i, first[0] += step) degrees.push_back(first);
    } while (lexer_.Accept(','));
    lexer_.Expect("}");
    return degrees;
  }

  // Macaulay2 weighs a variable by the first entry of its degree if none is zero, and by their sum
  // if each axis has a degree on it.
  Numbers Weights() {
    const Token at = lexer_.Peek();
    const std::vector<Numbers> degrees = Degrees();
    const bool by_first = std::ranges::all_of(degrees, [](const Numbers& d) { return d[0] > 0; });
    Numbers weights;
    std::set<ptrdiff_t> axes;
    for (const Numbers& d : degrees) {
      const int64_t weight =
          weights.emplace_back(by_first ? d[0] : std::reduce(d.begin(), d.end()));
      if (const auto axis = std::ranges::find(d, weight); axis != d.end())
        axes.insert(axis - d.begin());
      has_multidegrees_ |= d.size() > 1;
    }
    if (!by_first && (axes.size() != degrees[0].size() || std::ranges::count(weights, 0) > 0))
      lexer_.Fail(at, "the order that these degrees give is not known; leave them out");
    return weights;
  }

  Endpoint ParseEndpoint() {
    Endpoint end{ResolveSubscript(lexer_.ExpectName("a variable").text, names_)};
    if (end.stem.ends_with('_')) {
      lexer_.Expect("(");
      end.indices = ParseCounts(lexer_, names_, 0);
      lexer_.Expect(")");
      return end;
    }
    constexpr size_t kMostDigits = 9;
    const std::string digits = end.stem.substr(end.stem.find_last_not_of("0123456789") + 1);
    if (!digits.empty() && digits.size() <= kMostDigits && (digits[0] != '0' || digits == "0")) {
      end.indices = {std::stoi(digits)};
      end.stem.resize(end.stem.size() - digits.size());
    }
    return end;
  }

  void Variables() {
    const Token at = lexer_.Peek();
    if (lexer_.Accept("vars")) {
      lexer_.Expect("(");
      const int first = ParseCount(lexer_, names_, 0, kAlphabet.size() - 1);
      lexer_.Expect("..");
      Letters(first, ParseCount(lexer_, names_, first, kAlphabet.size() - 1));
      lexer_.Expect(")");
    } else {
      const Endpoint first = ParseEndpoint();
      Range(at, first, lexer_.Accept("..") ? ParseEndpoint() : first);
    }
    CheckVariableCount(lexer_, at, static_cast<double>(variables_.size()));
  }

  void Letters(size_t first, size_t last) {
    for (size_t i = first; i <= last; ++i) variables_.emplace_back(1, kAlphabet[i]);
  }

  void Range(const Token& at, const Endpoint& first, const Endpoint& last) {
    if (first.stem.size() == 1 && last.stem.size() == 1 && first.indices.empty() &&
        last.indices.empty()) {
      const size_t from = kAlphabet.find(first.stem);
      const size_t to = kAlphabet.find(last.stem);
      if (from <= to && to != std::string_view::npos) return Letters(from, to);
    }
    if (first.stem != last.stem ||
        !std::equal(first.indices.begin(), first.indices.end(), last.indices.begin(),
                    last.indices.end(), std::less_equal<>())) {
      lexer_.Fail(at, "this is not a range of variables, such as a..d or x_1..x_4");
    }
    const bool is_tuple = first.indices.size() > 1;
    std::vector<std::string> names = {is_tuple ? first.stem + '(' : first.stem};
    for (size_t i = 0; i < first.indices.size(); ++i)
      names = WithIndices(lexer_, at, names, i > 0 ? "," : "", first.indices[i], last.indices[i]);
    for (const std::string& name : names) variables_.push_back(is_tuple ? name + ')' : name);
  }

  void Option() {
    const Token name = lexer_.Take();
    lexer_.Take();
    if (name.Is("MonomialOrder")) {
      lexer_.Accept("VerticalList");
      const bool braced = lexer_.Accept('{');
      do {
        Block();
      } while (braced && lexer_.Accept(','));
      if (braced) lexer_.Expect("}");
    } else if (name.Is("Degrees")) {
      degrees_ = Weights();
    } else if (name.Is("Heft")) {
      has_heft_ = !Degrees().empty();
    } else if (name.Is("MonomialSize")) {
      ParseInteger(lexer_, names_);
    } else {
      lexer_.Fail(name, "the ring option " + Quoted(name.text) + " is not supported");
    }
  }

  void Block() {
    const Token at = lexer_.Peek();
    if (order_.blocks.size() > variables_.size()) lexer_.Fail(at, "too many blocks");
    if (at.is_number())
      return AddBlock(Kind::kDegRevLex, ParseCount(lexer_, names_, 1, unordered()));
    lexer_.ExpectName("a monomial order");
    if (at.Is("Position")) {
      lexer_.Expect("=>");
      if (lexer_.Accept("Down")) return AddBlock(Kind::kFirstComponentLargest, 0);
      lexer_.Expect("Up");
      return AddBlock(Kind::kLastComponentLargest, 0);
    }
    if (at.Is("MonomialSize") && lexer_.Accept("=>")) {
      ParseInteger(lexer_, names_);
      return;
    }
    if (at.Is("Weights") && lexer_.Accept("=>")) return WeightedLex(at);
    if (!IsOneOf(at.text, "Lex GLex GRevLex")) {
      lexer_.Fail(at, "the order " + Quoted(at.text) +
                          " is not supported; use Lex, GLex, GRevLex or blocks of them");
    }
    const Kind kind = at.Is("Lex") ? Kind::kLex : at.Is("GLex") ? Kind::kDegLex : Kind::kDegRevLex;
    if (unordered() == 0) lexer_.Fail(at, "no variable is left for this block");
    if (!lexer_.Accept("=>")) return AddBlock(kind, unordered());
    if (kind != Kind::kDegRevLex || !lexer_.Peek().Is('{')) {
      return AddBlock(kind, ParseCount(lexer_, names_, 1, unordered()));
    }
    AddWeightedBlock(at, kind, Weights());
  }

  // Weights => {2,3}, Lex => 2 is how Macaulay2 spells Wp(2,3).
  void WeightedLex(const Token& at) {
    const Numbers weights = Weights();
    const bool lex_follows = lexer_.Accept(',') && lexer_.Accept("Lex");
    if (!lex_follows ||
        std::ssize(weights) !=
            (lexer_.Accept("=>") ? ParseCount(lexer_, names_, 1, INT32_MAX) : unordered())) {
      lexer_.Fail(at, "Weights are supported only before Lex on the same variables");
    }
    AddWeightedBlock(at, Kind::kDegLex, weights);
  }

  void AddWeightedBlock(const Token& at, Kind kind, const Numbers& weights) {
    if (std::ssize(weights) > unordered()) lexer_.Fail(at, "there are more weights than variables");
    AddBlock(kind, static_cast<int>(weights.size()));
    if (kind == Kind::kDegLex && AreOnes(weights)) return;
    order_.blocks.back().weights = weights;
  }

  static bool AreOnes(const Numbers& weights) {
    return std::ranges::count(weights, 1) == std::ssize(weights);
  }

  void AddBlock(Kind kind, int size) {
    AppendBlock(order_, kind, size);
    ordered_ += size;
  }

  // GRevLex weighs each variable by its degree.
  void ApplyDegrees(const Token& at) {
    if (degrees_.empty()) return;
    if (degrees_.size() != variables_.size()) lexer_.Fail(at, "each variable needs one degree");
    if (has_heft_ && has_multidegrees_) lexer_.Fail(at, "Heft with multidegrees is not supported");
    if (AreOnes(degrees_)) return;
    for (OrderBlock& block : order_.blocks) {
      if (block.kind == Kind::kDegLex) lexer_.Fail(at, "GLex with Degrees is not supported");
      if (block.kind != Kind::kDegRevLex || !block.weights.empty()) continue;
      for (const int variable : block.variables) block.weights.push_back(degrees_[variable]);
    }
  }

  Lexer& lexer_;
  const NamedIntegers& names_;
  std::vector<std::string> variables_;
  Numbers degrees_;
  bool has_multidegrees_ = false;
  bool has_heft_ = false;
  Order order_;
  int ordered_ = 0;
};

}  // namespace

RingDeclaration ParseMacaulay2Monoid(Lexer& lexer, const NamedIntegers& names) {
  return MonoidParser(lexer, names).Parse();
}

std::vector<std::string> ParseMacaulay2Range(Lexer& lexer, const NamedIntegers& names) {
  return MonoidParser(lexer, names).ParseRange();
}

std::string ResolveSubscript(std::string_view name, const NamedIntegers& names) {
  const size_t start = name.find('_') + 1;
  const auto found = start == 0 ? names.end() : names.find(name.substr(start));
  if (found == names.end()) return std::string(name);
  return std::string(name.substr(0, start)) + found->second.ToString();
}

}  // namespace lasker::reading
