#include "io/document.h"

#include <algorithm>

namespace lasker {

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

}  // namespace lasker
