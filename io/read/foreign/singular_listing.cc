// What Singular prints: generators as _[1]=x2-y, and lists of ideals under headings such as [1]:.
// A list of primes gives the objects P1, P2, ..., and a list of pairs gives Q1, P1, Q2, P2, ....
#include <set>

#include "io/read/core/inference.h"
#include "io/read/core/lines.h"
#include "io/read/foreign/singular.h"
#include "io/read/readers.h"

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
      if (scope_.FindBinding(group.name) != nullptr)
        source_.Fail(group.generators[0], "this is a second ideal of that name; paste one of them");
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
        if (!index.starts_with(expected)) source_.Fail(index, "expected the generator " + expected);
        group.name = name == "_" ? "I" : name;
        group.generators.push_back(line);
      } else if (groups_.empty() || is_open) {
        source_.Fail(whole, "expected a generator, as in _[1]=x");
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
        source_.Fail(group.headings.empty() ? group.generators[0] : group.headings[0],
                     "expected " + std::string(expected[0]) +
                         " of a list of ideals or of pairs, and its generators");
      }
      group.name = (is_primary ? 'Q' : 'P') + number;
    }
  }

  Lexer LexerOf(std::string_view part) const {
    return {source_, kSingularSyntax, options_.limits, part};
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
    const Form form = is_long ? Form::kLong : FormOf(names);
    if (form == Form::kLong) return {names.begin(), names.end()};
    if (form == Form::kEither && !is_short) {
      source_.Fail(ambiguous->offset, Quoted(ambiguous->text) +
                                          " could be one variable or Singular's short form of a "
                                          "power; name the variables with --vars");
    }
    std::set<std::string> letters;
    for (const char c : Join({names.begin(), names.end()}, "")) {
      if (IsLetter(c)) letters.emplace(1, c);
    }
    return {letters.begin(), letters.end()};
  }

  Value Span(const Group& group) {
    Value span{Shape::kSpan};
    for (const std::string_view generator : group.generators) {
      Lexer lexer = LexerOf(generator);
      ExpressionParser parser(lexer, scope_, CallSingular);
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
