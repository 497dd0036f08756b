// A route is one of several ways to the same answer. Each layer lists its own, in its routes.h.
#pragma once

#include <string>
#include <string_view>

#include "base/context.h"

namespace lasker {

struct Route {
  std::string_view name;  // For Options::without, and in an explanation.
  std::string_view meaning;
};

// False if Options::without names it.
bool IsOn(const Route& route, const Context& context);

// Records, for an explanation, that the route has had a turn.
void NoteTurn(const Route& route, bool has_won, uint64_t work, const Context& context);

// With Options::explain: the cells of the search with the steps that settled each, and how every
// route fared. Shares are of all the work that this context has done.
std::string Explanation(const Context& context);

}  // namespace lasker
