// What Singular prints: generators as _[1]=x2-y, and lists of ideals under headings such as [1]:.
// A list of primes gives the objects P1, P2, ..., and a list of pairs gives Q1, P1, Q2, P2, ....
#include <algorithm>
#include <set>

#include "io/read/inference.h"
#include "io/read/lines.h"
#include "io/read/readers.h"
#include "io/read/singular_functions.h"

namespace lasker::reading {
namespace {

// Removes the label "name[1]=" from the line if it has one, and returns the name.
std::string_view TakeLabel(std::string_view& line) {
  std::string_view rest = line;
  const std::string_view name = TakeWhile(rest, IsNameCharacter);
  if (name.empty() || !TakePrefix(rest, "[#]=") || rest.starts_with('=')) return {};
  line = rest;
  return name;
}

bool IsFiller(std::string_view line) {
  return line.empty() || line.starts_with("//") || line == ">" || line == "Auf Wiedersehen.";
}

struct Group {
  std::string name;
  std::vector<std::string_view> headings;
  std::vector<std::string_view> generators;
};

class ListingReader {
 public:
  ListingReader(const Source& source, const ReadOptions& options, Context& context)
      : source_(source), options_(options), scope_(options, source, context) {}

  Document Read() {
    Split();
    const bool is_list = groups_.empty() || !groups_[0].headings.empty();
    if (is_list) NameComponents();
    scope_.SetUndeclaredRing(UndeclaredRing(options_, source_, [&] { return Infer(); }));
    for (const Group& group : groups_) {
      if (scope_.FindBinding(group.name) != nullptr) {
        source_.Warn(source_.OffsetOf(group.generators[0]),
                     "several ideals are printed under one name, and the last counts");
      }
      scope_.Bind(group.name, Span(group));
    }
    if (is_list) {
      const SourceError fault =
          source_.ErrorAt(0, "this is a decomposition; choose a part, as in --ideal P1");
      scope_.Bind("I", {.fault = NotUnderstood(fault)});
    }
    return scope_.Finish();
  }

 private:
  [[noreturn]] void Fail(std::string_view place, const std::string& cause) const {
    source_.Fail(source_.OffsetOf(place), cause);
  }

  void Split() {
    for (std::string_view line : Lines(source_.text())) {
      line = Trimmed(line);
      if (IsFiller(line) || line == "empty list") continue;
      const bool is_open = !groups_.empty() && groups_.back().generators.empty();
      const std::string_view whole = line;
      if (TakePrefix(line, "[#]:") && line.empty()) {
        (is_open ? groups_.back() : groups_.emplace_back()).headings.push_back(whole);
      } else if (const std::string_view name = TakeLabel(line); !name.empty()) {
        const std::string_view index = whole.substr(name.size());
        if (groups_.empty() || (!is_open && index.starts_with("[1]"))) groups_.emplace_back();
        Group& group = groups_.back();
        const std::string expected = '[' + std::to_string(group.generators.size() + 1) + ']';
        if (!index.starts_with(expected)) Fail(index, "expected the generator " + expected);
        group.name = name == "_" ? "I" : name;
        group.generators.push_back(line);
      } else if (groups_.empty() || is_open) {
        Fail(whole, "expected a generator, as in _[1]=x");
      } else {
        std::string_view& last = groups_.back().generators.back();
        last = {last.data(), whole.data() + whole.size()};
      }
    }
  }

  void NameComponents() {
    const bool has_pairs = !groups_.empty() && groups_[0].headings.size() == 2;
    for (size_t i = 0; i < groups_.size(); ++i) {
      Group& group = groups_[i];
      const std::string number = std::to_string((has_pairs ? i / 2 : i) + 1);
      const bool is_primary = has_pairs && i % 2 == 0;
      const std::string heading = '[' + number + "]:";
      std::vector<std::string_view> expected = {has_pairs && !is_primary ? std::string_view("[2]:")
                                                                         : heading};
      if (is_primary) expected.emplace_back("[1]:");
      if (group.headings != expected || group.generators.empty()) {
        Fail(group.headings.empty() ? group.generators[0] : group.headings[0],
             "expected " + std::string(expected[0]) +
                 " of a list of ideals or of pairs, and its generators");
      }
      group.name = (is_primary ? 'Q' : 'P') + number;
    }
  }

  Lexer LexerOf(std::string_view part) const {
    const size_t begin = source_.OffsetOf(part);
    return {source_, kSingularSyntax, options_.limits, begin, begin + part.size()};
  }

  // Singular prints x2y for x^2*y if every variable is one letter, and then never '*' or '^'.
  std::vector<std::string> Infer() const {
    std::set<std::string> names;
    std::optional<Token> ambiguous;
    bool is_long = false;
    bool is_short = false;
    for (const Group& group : groups_) {
      for (const std::string_view generator : group.generators) {
        Token previous;
        for (Lexer lexer = LexerOf(generator); !lexer.Peek().is_end();) {
          const Token token = lexer.Take();
          is_long |= token.Is('^') || (token.Is('*') && !lexer.Peek().Is("gen"));
          if (token.is_name() && !token.Is("gen")) {
            is_short |= token.glued && previous.is_number();
            if (token.text.size() > 1 && !ambiguous) ambiguous = token;
            for (std::string& name : ParseIndices(lexer, token.text, {}))
              names.insert(std::move(name));
            CheckVariableCount(lexer, token, static_cast<double>(names.size()));
          }
          previous = token;
        }
      }
    }
    std::set<std::string> letters;
    for (std::string_view name : names) {
      while (!name.empty()) {
        const std::string_view factor = TakeSubscriptedLetter(name);
        is_long |=
            !IsLetter(factor[0]) || Contains(factor, "_") || IsOneOf(factor.substr(1), "0 1");
        letters.emplace(1, factor[0]);
      }
    }
    if (!is_long && !is_short && ambiguous) {
      source_.Warn(ambiguous->offset, Quoted(ambiguous->text) +
                                          " is read as Singular's short form of a monomial, not as "
                                          "one variable; --vars names the variables");
    }
    const std::set<std::string>& chosen = is_long ? names : letters;
    std::vector<std::string> variables(chosen.begin(), chosen.end());
    if (variables.empty()) source_.Fail(0, "no variable occurs; name some with --vars");
    std::sort(variables.begin(), variables.end(), NaturalLess);
    return variables;
  }

  Value Span(const Group& group) {
    Value span{Value::Shape::kSpan};
    for (const std::string_view generator : group.generators) {
      Lexer lexer = LexerOf(generator);
      ExpressionParser parser(lexer, scope_,
                              [&](const Token& name) { return CallSingular(name, parser); });
      lexer.At(Token(lexer.Peek()), [&] { Append(span, parser.ParseSum()); });
      lexer.ExpectEnd();
    }
    return span;
  }

  const Source& source_;
  const ReadOptions& options_;
  Scope scope_;
  std::vector<Group> groups_;
};

}  // namespace

bool IsSingularListing(std::string_view text) {
  std::string_view line;
  while (!text.empty() && IsFiller(line)) line = Trimmed(TakeUntil(text, '\n'));
  if (line == "[1]:" || line == "empty list") return true;
  // A list of equations in x[1], x[2] would have another of them on the right, or spaces.
  const std::string_view name = TakeLabel(line);
  return name == "_" ||
         (!name.empty() && !Contains(line, " ") && !Contains(line, std::string(name) + '[') &&
          !line.ends_with(',') && !IsOneOf(name, "x y z"));
}

Document ReadSingularListing(const Source& source, const ReadOptions& options, Context& context) {
  return ListingReader(source, options, context).Read();
}

}  // namespace lasker::reading
