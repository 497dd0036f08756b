#include "io/write/script.h"

#include <algorithm>
#include <unordered_set>

#include "io/read/core/lines.h"

namespace lasker::writing {
namespace {

using Words = std::unordered_set<std::string>;

// The identifiers in code, outside strings and comments, that are no members or keyword arguments.
Words FreeWords(std::string_view code, std::string_view comment_mark) {
  Words words;
  for (char before = ' '; !code.empty();) {
    const std::string_view word = reading::TakeWhile(code, IsNameCharacter);
    if (IsIdentifier(word) && before != '.' && !code.starts_with('=')) words.emplace(word);
    if (code.starts_with(comment_mark)) code.remove_prefix(code.find('\n'));
    if (code.empty()) break;
    before = code[0];
    code.remove_prefix(1);
    if (before == '"' || before == '\'') reading::TakeUntil(code, before);
  }
  return words;
}

class ScriptWriter {
 public:
  ScriptWriter(const Result& result, const Dialect& dialect, Context& context)
      : result_(result), dialect_(dialect), context_(context), ring_(result) {}

  // The system's words that the script needs. They are read off a draft that has neither elements
  // nor the user's names, so no list of them has to be kept.
  Words NeededWords() {
    is_draft_ = true;
    Words words = FreeWords(Write({}), dialect_.comment_mark());
    std::erase_if(words, [&](const std::string& word) { return taken_.contains(word); });
    return words;
  }

  std::string Write(Words needed) {
    taken_ = std::move(needed);
    std::vector<std::string> variables;
    for (const std::string& name : result_.ring.variables()) variables.push_back(Claim(name));
    ring_ = SpelledRing(ring_.algebra(), std::move(variables));
    for (const std::string& warning : Warnings(result_, ring_, context_)) Comment(warning);
    // The user's names come before ours.
    std::vector<std::string> object_names;
    for (const Object& object : result_.objects) object_names.push_back(Claim(object.name));
    const size_t start = out_.size();
    main_.emplace(DeclareRing(ClaimOwn("R"), ring_));
    for (size_t i = 0; i < object_names.size(); ++i) Declare(object_names[i], result_.objects[i]);
    for (const Field& field : result_.fields) {
      if (const auto* object = std::get_if<Object>(&field.value)) {
        Declare(ClaimOwn(object->name), *object);
      } else {
        Comment(ScalarText(field));
      }
    }
    if (result_.table) WriteTable(*result_.table);
    return std::move(out_.insert(start, dialect_.Introduce(introduced_)));
  }

 private:
  void Comment(const std::string& text) {
    out_.append(dialect_.comment_mark()).append(" ").append(text).append("\n");
  }

  bool TryClaim(const std::string& spelled) {
    if (spelled.empty() || taken_.contains(spelled) || stems_.contains(spelled)) return false;
    if (const std::string stem = dialect_.Stem(spelled); stem != spelled) {
      if (taken_.contains(stem)) return false;
      if (stems_.insert(stem).second) introduced_.push_back(stem);
    } else {
      introduced_.push_back(spelled);
    }
    taken_.insert(spelled);
    return true;
  }

  std::string Claim(const std::string& name) {
    std::string spelled = is_draft_ ? "" : dialect_.Spell(name);
    if (TryClaim(spelled)) return spelled;
    do {
      spelled = (is_draft_ ? "draft" : "v") + std::to_string(++replacements_);
    } while (!TryClaim(spelled));
    Comment(name + " is written " + spelled);
    return spelled;
  }

  // R becomes RRR rather than RR, which is a field in two of the systems.
  std::string ClaimOwn(std::string name) {
    while (dialect_.Spell(name).empty() || !TryClaim(name)) name.insert(0, 2, name[0]);
    return name;
  }

  std::vector<std::string> Texts(const Object& object, const SpelledRing& ring) {
    if (!is_draft_) return ElementTexts(object, ring, context_);
    if (object.elements.empty()) return {};
    return {object.rank > 1 ? "[0]" : "0"};
  }

  void Declare(const std::string& name, const Object& object) {
    out_ += dialect_.Declare(name, object, Texts(object, ring_), *main_);
  }

  RingText DeclareRing(const std::string& name, const SpelledRing& ring) {
    const auto claim = [this](std::string stem) {
      while (taken_.contains(stem + std::to_string(floors_))) ++floors_;
      return ClaimOwn(stem + std::to_string(floors_));
    };
    RingText text = {ring, name, ring.Relations(context_), claim};
    out_ += dialect_.DeclareRing(text);
    return text;
  }

  // Each needs a ring of its own, so they come last.
  void WriteConjugates(const Table& table) {
    std::vector<std::string> names = ring_.ring().variables();
    for (size_t i = 0; i < table.rows.size(); ++i) {
      const Field* const field = FindField(table.rows[i], "absolute");
      if (field == nullptr) break;  // Then no row has one.
      const auto& object = std::get<Object>(field->value);
      const std::string number = std::to_string(i + 1);
      const Exponent count = ConjugateCount(object);
      Comment(table.row_name + " " + number + " has " + Counted(count, "conjugate") +
              " over the closure" + (count == 1 ? ": itself" : ", such as:"));
      if (count == 1) continue;
      if (names.size() == ring_.ring().variables().size())
        names.push_back(Claim(object.algebra->ring().variables().back()));
      const SpelledRing ring(*object.algebra, names);
      const RingText text = DeclareRing(ClaimOwn("R" + number), ring);
      out_ += dialect_.Declare(ClaimOwn(object.name + number), object, Texts(object, ring), text);
    }
    if (names.size() > ring_.ring().variables().size())
      out_ += dialect_.ReturnTo(main_->name, ring_);
  }

  void WriteTable(const Table& table) {
    std::vector<std::string> entries;
    for (size_t i = 0; i < table.rows.size(); ++i) {
      const Record& row = table.rows[i];
      const std::string number = std::to_string(i + 1);
      const std::string scalars = ScalarTexts(row, table.listed_fields);
      if (!scalars.empty()) Comment(Join({table.row_name, number + ":", scalars}, " "));
      std::vector<std::string> listed;
      for (size_t k = 0; k < row.size(); ++k) {
        if (const auto* object = std::get_if<Object>(&row[k].value)) {
          if (object->algebra) continue;
          listed.push_back(ClaimOwn(object->name + number));
          Declare(listed.back(), *object);
        } else if (k < table.listed_fields) {
          listed.push_back(std::get<Integer>(row[k].value).ToString());
        }
      }
      listed.resize(table.listed_fields);
      entries.push_back(listed.size() == 1 ? listed[0] : dialect_.Tuple(listed));
    }
    out_ += dialect_.DeclareList(ClaimOwn("L"), entries);
    WriteConjugates(table);
  }

  const Result& result_;
  const Dialect& dialect_;
  Context& context_;
  SpelledRing ring_;
  std::optional<RingText> main_;
  int floors_ = 0;  // Rings on the way to others.
  bool is_draft_ = false;
  Words taken_;
  Words stems_;
  std::vector<std::string> introduced_;
  int replacements_ = 0;
  std::string out_;
};

// Up to the bracket that closes the one at the start.
size_t BracketLength(std::string_view text) {
  size_t length = 1;
  for (int depth = 1; depth > 0; ++length) depth += (text[length] == '(') - (text[length] == ')');
  return length;
}

std::string ShortSum(std::string_view polynomial) {
  constexpr size_t kLongestSum = 64;
  std::vector<std::string> terms;
  while (!polynomial.empty()) {
    std::string& term = terms.emplace_back();
    do {
      const size_t length = polynomial[0] == '(' ? BracketLength(polynomial) : 1;
      term += length == 1 ? std::string(1, polynomial[0])
                          : '(' + ShortSum(polynomial.substr(1, length - 2)) + ')';
      polynomial.remove_prefix(length);
    } while (!polynomial.empty() && polynomial[0] != '+' && polynomial[0] != '-');
  }
  while (terms.size() > kLongestSum) {
    std::vector<std::string> groups;
    for (size_t first = 0; first < terms.size(); first += kLongestSum) {
      std::string& group = groups.emplace_back(first == 0 ? "(" : "+(");
      if (terms[first].starts_with('+')) terms[first].erase(0, 1);
      for (size_t i = first; i < std::min(first + kLongestSum, terms.size()); ++i)
        group += terms[i];
      group += ')';
    }
    terms = std::move(groups);
  }
  return Join(terms, "");
}

}  // namespace

std::string WriteScript(const Result& result, const Dialect& dialect, Context& context) {
  Words needed;
  if (dialect.has_shadowing()) needed = ScriptWriter(result, dialect, context).NeededWords();
  return ScriptWriter(result, dialect, context).Write(std::move(needed));
}

bool IsIdentifier(std::string_view name) {
  return !name.empty() && IsLetter(name[0]) &&
         std::all_of(name.begin(), name.end(), IsNameCharacter);
}

std::string WithUnderscores(const std::string& name) {
  const IndexedName parts(name);
  return name.ends_with(')') ? parts.stem + "_" + Join(parts.indices, "_") : name;
}

std::string CommaSeparated(const std::vector<std::string>& elements) {
  constexpr size_t kLongestLine = 80;
  size_t length = 0;
  for (const std::string& element : elements) length += element.size() + 2;
  return Join(elements, length <= kLongestLine ? ", " : ",\n  ");
}

std::string WithShortSums(std::string_view element) {
  if (!element.starts_with('[')) return ShortSum(element);
  std::vector<std::string> entries;
  for (element = element.substr(1, element.size() - 2); !element.empty();) {
    entries.push_back(ShortSum(reading::TakeUntil(element, ',')));
  }
  return '[' + Join(entries, ",") + ']';
}

std::string WeightsText(const OrderBlock& block) {
  std::vector<std::string> weights(block.variables.size(), "1");
  for (size_t i = 0; i < block.weights.size(); ++i) weights[i] = std::to_string(block.weights[i]);
  return Join(weights, ",");
}

}  // namespace lasker::writing
