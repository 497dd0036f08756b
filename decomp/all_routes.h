// The routes of all layers.
#pragma once

#include <vector>

#include "base/route.h"

namespace lasker {

// All that Options::without can name.
std::vector<Route> AllRoutes();

// Throws InputError for a name that is not one of them.
void CheckRouteNames(const std::vector<std::string>& names);

}  // namespace lasker
