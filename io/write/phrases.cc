#include "io/write/phrases.h"

#include <algorithm>

#include "base/chunks.h"

namespace lasker::writing {
namespace {

// Where only the names differ, the terms need not be unpacked and sorted.
Polynomial Respelled(const Polynomial& f, const Ring& ring) {
  if (f.ring().order() != ring.order() || !f.denominator().is_one()) return f.In(ring);
  return {ring, f.packing(), f.MonomialsIn(f.packing()), f.numerators()};
}

}  // namespace

SpelledRing::SpelledRing(const rings::Algebra& algebra, std::vector<std::string> names)
    : algebra_(algebra), ring_(algebra.ring()) {
  // Only one and the same ring is quick to compare.
  if (names != ring_.variables())
    ring_ = Ring(ring_.characteristic(), std::move(names), ring_.order());
}

Ring SpelledRing::base() const {
  return {ring_.characteristic(), Names(OtherVariables({}, algebra_.variable_count())),
          algebra_.base().order()};
}

std::vector<std::string> SpelledRing::Names(const std::vector<int>& variables) const {
  std::vector<std::string> names;
  for (const int v : variables) names.push_back(ring_.variables()[v]);
  return names;
}

size_t SpelledRing::constant_roots() const {
  const Polynomials& minimal = algebra_.minimal_polynomials();
  const auto has_parameter = [&](const Polynomial& f) {
    return std::ranges::any_of(algebra_.parameters(), [&](int v) { return f.Degree(v) > 0; });
  };
  return std::ranges::find_if(minimal, has_parameter) - minimal.begin();
}

std::vector<std::string> SpelledRing::MinimalPolynomials() const {
  std::vector<std::string> texts;
  for (const Polynomial& f : algebra_.minimal_polynomials())
    texts.push_back(f.In(ring_).ToString());
  return texts;
}

std::vector<std::string> SpelledRing::Relations(Context& context) const {
  Object relations = {.elements = algebra_.relations()};
  for (const Polynomial& g : relations.elements)
    relations.denominators.push_back(algebra_.Monic(g).denominator);
  return ElementTexts(relations, *this, context);
}

std::string SpelledRing::Adjoined(std::string_view comma) const {
  const std::vector<std::string> all = roots();
  const auto split = all.begin() + static_cast<ptrdiff_t>(constant_roots());
  std::string text;
  for (const std::vector<std::string>& names :
       {std::vector(all.begin(), split), parameters(), std::vector(split, all.end())}) {
    if (!names.empty()) text += '(' + Join(names, comma) + ')';
  }
  return text;
}

Exponent ConjugateCount(const Object& object) {
  return object.algebra->minimal_polynomials().back().Degree(object.algebra->roots().back());
}

std::vector<std::string> ElementTexts(const Object& object, const SpelledRing& spelled,
                                      Context& context) {
  const Ring& ring = spelled.ring();
  const int count = spelled.algebra().variable_count();
  const auto text = [&](size_t i, Context& inner) {
    const Polynomial& f = object.elements[i];
    inner.Spend(f.size() * 16);
    if (count < ring.variable_count()) {
      const auto [top, bottom] = object.At(i);
      return rings::ToString({top.In(ring), bottom.In(ring)}, count, object.rank, inner);
    }
    const auto spell = [&](const Polynomial& g) {
      return object.rank > 1 ? g.ToVectorString(object.rank) : g.ToString();
    };
    return f.ring() == ring ? spell(f) : spell(Respelled(f, ring));
  };
  // Waking other threads takes about as long as printing this many words of coefficients.
  constexpr size_t kParallelFrom = 20000;
  size_t words = 0;
  for (const Polynomial& f : object.elements) words += f.size() * f.denominator().limbs();
  if (words >= kParallelFrom) return context.ParallelMap(object.elements.size(), text);
  return MakeInChunks(object.elements.size(), context, text);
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

std::vector<std::string> Warnings(const Result& result, const SpelledRing& ring, Context& context) {
  std::vector<std::string> lines;
  if (!result.complete) {
    lines.emplace_back("INCOMPLETE: the run was cut short, and had found only what follows.");
  } else if (!result.certified) {
    lines.emplace_back("Not certified: the proof of a modular result was skipped.");
  }
  if (!result.nonzero.empty()) {
    lines.push_back(std::string(kNonzeroLine) +
                    Join(ElementTexts({.elements = result.nonzero}, ring, context), ", "));
  }
  if (result.min_dimension > 0)
    lines.push_back(std::string(kDimensionLine) + std::to_string(result.min_dimension));
  return lines;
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
