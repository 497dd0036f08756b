#include "decomp/all_routes.h"

#include <algorithm>

#include "decomp/problem/routes.h"
#include "decomp/search/search.h"
#include "groebner/routes.h"
#include "ideal/routes.h"
#include "rings/routes.h"

namespace lasker {

std::vector<Route> AllRoutes() {
  std::vector<Route> all = search::OptionalSteps();
  const auto add = [&](const auto& list) { all.insert(all.end(), list.begin(), list.end()); };
  add(routes::kOfDecomp);
  add(routes::kOfRings);
  add(routes::kOfIdeal);
  add(routes::kOfGroebner);
  return all;
}

void CheckRouteNames(const std::vector<std::string>& names) {
  const std::vector<Route> all = AllRoutes();
  for (const std::string& name : names) {
    if (std::ranges::count(all, name, &Route::name) == 0)
      throw InputError("'" + name + "' is not a route that can be turned off");
  }
}

}  // namespace lasker
