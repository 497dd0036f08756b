#include "io/write/script.h"

#include <algorithm>
#include <unordered_set>

#include "io/read/lines.h"

namespace lasker::writing {
namespace {

class ScriptWriter {
 public:
  ScriptWriter(const Result& result, const Dialect& dialect, Context& context)
      : result_(result), dialect_(dialect), context_(context), ring_(result.ring) {}

  std::string Write() {
    for (const std::string& warning : Warnings(result_)) Comment(warning);
    std::vector<std::string> variables;
    for (const std::string& name : result_.ring.variables()) variables.push_back(Claim(name));
    ring_ = Ring(ring_.characteristic(), std::move(variables), ring_.order());
    // The user's names come before ours.
    std::vector<std::string> object_names;
    for (const Object& object : result_.objects) object_names.push_back(Claim(object.name));
    ring_name_ = ClaimOwn("R");
    out_ += dialect_.DeclareRing(ring_name_, ring_);
    for (size_t i = 0; i < object_names.size(); ++i) Declare(object_names[i], result_.objects[i]);
    for (const Field& field : result_.fields) {
      if (const auto* object = std::get_if<Object>(&field.value)) {
        Declare(ClaimOwn(object->name), *object);
      } else {
        Comment(ScalarText(field));
      }
    }
    if (result_.table) WriteTable(*result_.table);
    return std::move(out_);
  }

 private:
  void Comment(const std::string& text) {
    out_.append(dialect_.comment_mark()).append(" ").append(text).append("\n");
  }

  bool TryClaim(const std::string& spelled) {
    if (spelled.empty() || taken_.contains(spelled) || stems_.contains(spelled)) return false;
    if (const std::string stem = dialect_.Stem(spelled); stem != spelled) {
      if (taken_.contains(stem)) return false;
      stems_.insert(stem);
    }
    taken_.insert(spelled);
    return true;
  }

  std::string Claim(const std::string& name) {
    std::string spelled = dialect_.Spell(name);
    if (TryClaim(spelled)) return spelled;
    do {
      spelled = 'v' + std::to_string(++replacements_);
    } while (!TryClaim(spelled));
    Comment(name + " is written " + spelled);
    return spelled;
  }

  // R becomes RRR rather than RR, which is a field in two of the systems. Macaulay2 has an LLL.
  std::string ClaimOwn(std::string name) {
    while (dialect_.Spell(name).empty() || !TryClaim(name)) name.insert(0, 2, name[0]);
    return name;
  }

  void Declare(const std::string& name, const Object& object) {
    out_ += dialect_.Declare(name, object, ElementTexts(object, ring_, context_), ring_name_);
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
  }

  const Result& result_;
  const Dialect& dialect_;
  Context& context_;
  Ring ring_;  // With the system's names.
  std::string ring_name_;
  std::unordered_set<std::string> taken_;
  std::unordered_set<std::string> stems_;
  int replacements_ = 0;
  std::string out_;
};

std::string ShortSum(std::string_view polynomial) {
  constexpr size_t kLongestSum = 64;
  std::vector<std::string> terms;
  while (!polynomial.empty()) {
    terms.emplace_back(polynomial.substr(0, polynomial.find_first_of("+-", 1)));
    polynomial.remove_prefix(terms.back().size());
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
  return ScriptWriter(result, dialect, context).Write();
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
