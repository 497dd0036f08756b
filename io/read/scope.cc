#include "io/read/scope.h"

#include <algorithm>

namespace lasker::reading {

void Scope::SetRing(Ring ring, std::string_view name) {
  LASKER_ASSERT(!has_ring());
  ring_ = std::move(ring);
  ring_name_ = name;
  scratch_.resize(ring_->variable_count());
  for (int v = 0; v < ring_->variable_count(); ++v) {
    const std::string_view variable = ring_->variables()[v];
    variables_.emplace(variable, v);
    if (variable.ends_with(')')) stems_.insert(variable.substr(0, variable.find('(')));
  }
}

Scope::Binding* Scope::FindBinding(std::string_view name) {
  const auto found = bindings_.find(name);
  return found == bindings_.end() ? nullptr : &found->second;
}

void Scope::Bind(std::string_view name, Binding binding) {
  integers_.erase(std::string(name));
  binding.sequence = ++assignments_;
  bindings_.insert_or_assign(std::string(name), std::move(binding));
}

void Scope::BindInteger(std::string_view name, Integer value) {
  bindings_.erase(std::string(name));
  integers_.insert_or_assign(std::string(name), std::move(value));
}

Document Scope::Finish() {
  std::map<size_t, Object> in_order;
  for (auto& [name, binding] : bindings_) {
    if (!binding.is_object) continue;
    Object& object = in_order[binding.sequence];
    object.name = name;
    if (binding.value) {
      object.elements = std::move(binding.value->elements);
      object.rank = std::max(binding.value->rank, 1);
      object.is_element = binding.value->shape == Value::Shape::kElement;
    } else {
      object.fault = binding.fault->what();
    }
  }
  Document document{ring()};
  for (auto& entry : in_order) document.objects.push_back(std::move(entry.second));
  return document;
}

}  // namespace lasker::reading
