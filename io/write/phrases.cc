#include "io/write/phrases.h"

#include <algorithm>

namespace lasker::writing {

std::vector<std::string> ElementTexts(const Object& object, const Ring& ring, Context& context) {
  const auto text = [&](size_t i, Context& inner) {
    const Polynomial& f = object.elements[i];
    inner.Spend(f.size() * 16);
    const auto spell = [&](const Polynomial& g) {
      return object.rank > 1 ? g.ToVectorString(object.rank) : g.ToString();
    };
    return f.ring() == ring ? spell(f) : spell(f.In(ring));
  };
  // Waking other threads takes about as long as printing this many words of coefficients.
  constexpr size_t kParallelFrom = 20000;
  size_t words = 0;
  for (const Polynomial& f : object.elements) words += f.size() * f.denominator().limbs();
  if (words >= kParallelFrom) return context.ParallelMap(object.elements.size(), text);
  std::vector<std::string> texts;
  texts.reserve(object.elements.size());
  for (size_t i = 0; i < object.elements.size(); ++i) texts.push_back(text(i, context));
  return texts;
}

std::string TypeName(const Object& object) {
  if (object.is_element) return object.rank > 1 ? "vector" : "polynomial";
  return object.rank > 1 ? "module" : "ideal";
}

std::string ScalarText(const Field& field) {
  std::string label = field.key;
  std::replace(label.begin(), label.end(), '_', ' ');
  if (const auto* number = std::get_if<Integer>(&field.value)) {
    return label + " " + number->ToString();
  }
  if (const auto* flag = std::get_if<bool>(&field.value)) return label + (*flag ? ": yes" : ": no");
  return label + ": " + std::get<std::string>(field.value);
}

std::string ScalarTexts(const Record& record, size_t first) {
  std::vector<std::string> texts;
  for (size_t i = first; i < record.size(); ++i) {
    if (!std::holds_alternative<Object>(record[i].value)) texts.push_back(ScalarText(record[i]));
  }
  return Join(texts, ", ");
}

std::vector<std::string> Warnings(const Result& result) {
  if (!result.complete)
    return {"INCOMPLETE: the run was cut short, and had found only what follows."};
  if (!result.certified) return {"Not certified: the proof of a modular result was skipped."};
  return {};
}

IndexedName::IndexedName(std::string_view name) : stem(name.substr(0, name.find_first_of("(_"))) {
  std::string_view rest = name.substr(stem.size());
  while (!rest.empty()) {
    const size_t length = std::min(rest.find_first_of("(),_"), rest.size());
    if (length > 0) indices.emplace_back(rest.substr(0, length));
    rest.remove_prefix(std::max<size_t>(length, 1));
  }
}

}  // namespace lasker::writing
