#include "io/document.h"

#include <algorithm>

#include "io/strings.h"

namespace lasker {

rings::Fraction Object::At(size_t index) const {
  return denominators.empty() ? rings::Fraction(elements[index])
                              : rings::Fraction(elements[index], denominators[index]);
}

bool Document::Declares(std::string_view name) const {
  return std::any_of(objects.begin(), objects.end(),
                     [&](const Object& object) { return object.name == name; });
}

const Object& Document::Named(std::string_view name) const {
  std::string names;
  for (const Object& object : objects) {
    if (object.name == name) {
      if (!object.fault.empty()) throw InputError(object.fault);
      return object;
    }
    names.append(names.empty() ? "; it has " : ", ").append(object.name);
  }
  throw InputError("the input has no object named " + std::string(name) + names);
}

const Object& Document::Operand(std::string_view other) const {
  if (asked && asked->name != other) {
    if (asked->fault.empty()) return *asked;
    throw InputError(asked->fault +
                     "\nThe operand is what the script asks about. --ideal chooses another.");
  }
  if (Declares("I")) return Named("I");
  for (size_t i = objects.size(); i-- > 0;) {
    const Object& last = objects[i];
    if (last.name == other) continue;
    if (last.fault.empty() || i == 0) return Named(last.name);
    throw InputError(last.fault + "\nThe operand is " + last.name +
                     ", the last object declared. --ideal chooses another.");
  }
  throw InputError("the input declares no ideal, module or polynomial to work on");
}

std::string Document::OperandNote(std::string_view other) const {
  constexpr size_t kMostListed = 5;
  const Object& operand = Operand(other);
  std::vector<std::string> rivals;
  for (const Object& object : objects) {
    if (object.is_auxiliary || object.name == operand.name || object.name == other) continue;
    if (rivals.size() == kMostListed) {
      rivals.emplace_back("...");
      break;
    }
    rivals.push_back(object.name);
  }
  if (rivals.empty()) return "";
  const char* const reason = asked && &operand == &*asked ? ", which the script asks about"
                             : operand.name == "I"        ? ""
                                                          : ", the last object declared";
  return "working on " + operand.name + reason + "; --ideal chooses another: " + Join(rivals, ", ");
}

}  // namespace lasker
