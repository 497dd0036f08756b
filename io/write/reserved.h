// The names that each system will not take for a variable.
#pragma once

#include <string_view>

namespace lasker::writing {

bool IsReservedInSingular(std::string_view name);
bool IsReservedInMacaulay2(std::string_view name);
bool IsReservedInSage(std::string_view name);
bool IsReservedInOscar(std::string_view name);

}  // namespace lasker::writing
