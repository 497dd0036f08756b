#include "io/claim.h"

#include <algorithm>
#include <charconv>
#include <nlohmann/json.hpp>

#include "io/read/core/lines.h"
#include "io/read/core/source.h"
#include "io/write/phrases.h"

namespace lasker {
namespace {

using Json = nlohmann::json;

Polynomials ListIn(const Document& document, const std::string& text, const std::string& name,
                   Context& context) {
  if (text.empty()) return {};
  // Without the braces, a single vector would be taken for the list.
  return ReadList(document.algebra.value_or(rings::Algebra(document.ring)), '{' + text + '}', name,
                  context)
      .elements;
}

// The parser keeps a number beyond 64 bits only roughly, so its digits are looked up in what is
// left of the text.
Integer WholeNumber(const Json& number, const std::string& key, std::string_view& rest) {
  if (number.is_number_integer()) return Integer::FromString(number.dump());
  while (number.is_number_float() && reading::Contains(rest, '"' + key + '"')) {
    rest.remove_prefix(rest.find('"' + key + '"'));
    reading::TakeUntil(rest, ':');
    rest = reading::Trimmed(rest);
    const std::string_view digits = reading::TakeWhile(rest, IsDigit);
    if (digits.empty() || rest.starts_with('.')) continue;
    if (const Integer value = Integer::FromString(digits); value.bits() > 64) return value;
  }
  throw InputError("the " + key + " of a component must be a whole number");
}

void NoteMembers(const Json& root, std::string_view text, Claim& claim, Context& context) {
  const auto joined = [](const Json& strings) {
    return Join(strings.get<std::vector<std::string>>(), ", ");
  };
  const auto list = [&](const char* key) {
    return ListIn(claim.document, joined(root.value(key, Json::array())), key, context);
  };
  claim.command = root.value("command", "");
  claim.nonzero = list("nonzero");
  claim.min_dimension = static_cast<int>(
      std::clamp<int64_t>(root.value("min_dimension", int64_t{0}), 0, INT32_MAX / 2));
  claim.symmetries = list("symmetries");
  if (!root.contains("components")) return;
  std::map<std::string, std::string_view> unsearched;
  int number = 0;
  for (const Json& component : root["components"]) {
    ++number;
    for (const char* const key : {"dimension", "degree", "level", "multiplicity", "orbit_size"}) {
      if (!component.contains(key)) continue;
      claim.stated[number][key] =
          WholeNumber(component[key], key, unsearched.try_emplace(key, text).first->second);
    }
    if (!component.contains("absolute")) continue;
    const Json& absolute = component["absolute"];
    claim.absolute[number] = {absolute.at("conjugates").get<int64_t>(), absolute.at("root"),
                              absolute.at("minpoly"), joined(absolute.at("prime"))};
  }
}

void NoteComments(std::string_view text, Claim& claim, Context& context) {
  const auto rest_of_line = [&](std::string_view start) {
    const size_t found = text.find(start);
    const std::string_view rest =
        found == std::string_view::npos ? "" : text.substr(found + start.size());
    return std::string(rest.substr(0, rest.find_first_of("\r\n")));
  };
  claim.nonzero = ListIn(claim.document, rest_of_line(writing::kNonzeroLine), "nonzero", context);
  const std::string least = rest_of_line(writing::kDimensionLine);
  std::from_chars(least.data(), least.data() + least.size(), claim.min_dimension);
  if (rest_of_line(", orbit size ").empty()) return;
  // Scripts repeat the letter where the name is taken.
  for (const Object& object : claim.document.objects) {
    if (object.name.find_first_not_of('G') == std::string::npos) claim.symmetries = object.elements;
  }
  std::erase_if(claim.symmetries, std::mem_fn(&Polynomial::is_zero));
}

}  // namespace

Claim ReadClaim(std::string bytes, const ReadOptions& options, Context& context) {
  Claim claim = {ReadDocument(bytes, options, context)};
  const reading::Source source(options.name, std::move(bytes));
  const Json root = Json::parse(source.text(), nullptr, /*allow_exceptions=*/false);
  try {
    root.is_object() ? NoteMembers(root, source.text(), claim, context)
                     : NoteComments(source.text(), claim, context);
  } catch (const Json::exception& error) {
    throw InputError(options.name + " is not as Lasker writes it: " + error.what());
  }
  return claim;
}

}  // namespace lasker
