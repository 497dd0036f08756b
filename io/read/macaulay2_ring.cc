#include "io/read/macaulay2_ring.h"

#include <algorithm>
#include <utility>

namespace lasker::reading {
namespace {

using Kind = OrderBlock::Kind;

constexpr std::string_view kAlphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

// One end of a range: x, x_1, x1 or x_(1,2).
struct Endpoint {
  std::string Name() const {
    std::string name = stem;
    for (size_t i = 0; i < indices.size(); ++i) {
      name.append(i > 0 ? "," : indices.size() > 1 ? "(" : "").append(std::to_string(indices[i]));
    }
    return indices.size() > 1 ? name + ")" : name;
  }

  std::string stem;
  std::vector<int> indices;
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
    return {0, std::move(variables_), std::move(order_)};
  }

  std::vector<std::string> ParseRange() {
    Variables();
    return std::move(variables_);
  }

 private:
  int unordered() const { return static_cast<int>(variables_.size()) - ordered_; }

  std::vector<int> Counts(int least, std::string_view close) {
    std::vector<int> counts;
    do {
      counts.push_back(ParseCount(lexer_, names_, least, INT32_MAX));
    } while (lexer_.Accept(','));
    lexer_.Expect(close);
    return counts;
  }

  // Positive numbers in braces, where 3:1 is three ones, 1..3 is a range, and {1} is 1.
  std::vector<int> Weights() {
    const Token at = lexer_.Expect("{");
    std::vector<int> weights;
    const auto number = [&] {
      const bool braced = lexer_.Accept('{');
      const int value = ParseCount(lexer_, names_, 1, INT32_MAX);
      if (braced && !lexer_.Accept('}')) lexer_.Fail(at, "multidegrees are not supported");
      return value;
    };
    do {
      int first = number();
      int count = 1;
      int step = 0;
      if (lexer_.Accept(':')) {
        count = std::exchange(first, number());
      } else if (lexer_.Accept("..")) {
        count = ParseCount(lexer_, names_, first, INT32_MAX) - first + 1;
        step = 1;
      }
      CheckVariableCount(lexer_, at, static_cast<double>(weights.size()) + count);
      for (int i = 0; i < count; ++i) weights.push_back(first + i * step);
    } while (lexer_.Accept(','));
    lexer_.Expect("}");
    return weights;
  }

  Endpoint ParseEndpoint() {
    Endpoint end{ResolveSubscript(lexer_.ExpectName("a variable").text, names_)};
    if (end.stem.ends_with('_')) {
      lexer_.Expect("(");
      end.indices = Counts(0, ")");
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
    } else if (const Endpoint first = ParseEndpoint(); lexer_.Accept("..")) {
      Range(at, first, ParseEndpoint());
    } else {
      variables_.push_back(first.Name());
    }
    CheckVariableCount(lexer_, at, static_cast<double>(variables_.size()));
  }

  void Letters(size_t first, size_t last) {
    for (size_t i = first; i <= last; ++i) variables_.emplace_back(1, kAlphabet[i]);
  }

  void Range(const Token& at, const Endpoint& first, const Endpoint& last) {
    if (first.Name().size() == 1 && last.Name().size() == 1) {
      const size_t from = kAlphabet.find(first.stem);
      const size_t to = kAlphabet.find(last.stem);
      if (from <= to && to != std::string_view::npos) return Letters(from, to);
    }
    if (first.stem != last.stem || first.indices.empty() ||
        !std::equal(first.indices.begin(), first.indices.end(), last.indices.begin(),
                    last.indices.end(), std::less_equal<>())) {
      lexer_.Fail(at, "this is not a range of variables, such as a..d or x_1..x_4");
    }
    double count = 1;
    for (size_t i = 0; i < first.indices.size(); ++i)
      count *= 1.0 + last.indices[i] - first.indices[i];
    CheckVariableCount(lexer_, at, count);
    CheckNameLength(lexer_, at, last.Name());
    // The last index runs fastest.
    for (Endpoint next = first;;) {
      variables_.push_back(next.Name());
      size_t i = next.indices.size();
      for (; i > 0 && next.indices[i - 1] == last.indices[i - 1]; --i) {
        next.indices[i - 1] = first.indices[i - 1];
      }
      if (i == 0) return;
      ++next.indices[i - 1];
    }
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
      Weights();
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
    const std::vector<int> weights = Weights();
    const bool lex_follows = lexer_.Accept(',') && lexer_.Accept("Lex");
    if (!lex_follows ||
        std::ssize(weights) !=
            (lexer_.Accept("=>") ? ParseCount(lexer_, names_, 1, INT32_MAX) : unordered())) {
      lexer_.Fail(at, "Weights are supported only before Lex on the same variables");
    }
    AddWeightedBlock(at, Kind::kDegLex, weights);
  }

  void AddWeightedBlock(const Token& at, Kind kind, const std::vector<int>& weights) {
    if (std::ssize(weights) > unordered()) lexer_.Fail(at, "there are more weights than variables");
    AddBlock(kind, static_cast<int>(weights.size()));
    if (kind == Kind::kDegLex && AreOnes(weights)) return;
    order_.blocks.back().weights.assign(weights.begin(), weights.end());
  }

  static bool AreOnes(const std::vector<int>& weights) {
    return std::all_of(weights.begin(), weights.end(), [](int weight) { return weight == 1; });
  }

  void AddBlock(Kind kind, int size) {
    AppendBlock(order_, kind, size);
    ordered_ += size;
  }

  // GRevLex weighs each variable by its degree.
  void ApplyDegrees(const Token& at) {
    if (degrees_.empty()) return;
    if (degrees_.size() != variables_.size()) lexer_.Fail(at, "each variable needs one degree");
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
  std::vector<int> degrees_;
  Order order_;
  int ordered_ = 0;
};

}  // namespace

RingDeclaration ParseMacaulay2Monoid(Lexer& lexer, const NamedIntegers& names) {
  return MonoidParser(lexer, names).Parse();
}

std::vector<std::string> ParseMacaulay2Range(Lexer& lexer) {
  const NamedIntegers none;
  return MonoidParser(lexer, none).ParseRange();
}

std::string ResolveSubscript(std::string_view name, const NamedIntegers& names) {
  const size_t start = name.find('_') + 1;
  const auto found = start == 0 ? names.end() : names.find(name.substr(start));
  if (found == names.end()) return std::string(name);
  return std::string(name.substr(0, start)) + found->second.ToString();
}

}  // namespace lasker::reading
