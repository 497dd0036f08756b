#include "io/read/scope.h"

#include <algorithm>

namespace lasker::reading {
namespace {

Object ToObject(std::string name, Scope::Binding binding) {
  Object object{.name = std::move(name), .is_auxiliary = binding.is_used};
  if (binding.value) {
    object.elements = std::move(binding.value->elements);
    object.rank = std::max(binding.value->rank, 1);
    object.is_element = binding.value->shape == Value::Shape::kElement;
  } else {
    object.fault = binding.fault->what();
  }
  return object;
}

bool HaveSameValue(const Scope::Binding& a, const Scope::Binding& b) {
  if (a.value && b.value) return a.value->elements == b.value->elements;
  return a.fault && b.fault && a.fault->offset() == b.fault->offset();
}

}  // namespace

std::string_view Scope::Resolve(std::string_view name) const {
  const auto found = aliases_.find(name);
  return found == aliases_.end() ? name : found->second;
}

Scope::Binding* Scope::FindBinding(std::string_view name) {
  const auto found = bindings_.find(Resolve(name));
  return found == bindings_.end() ? nullptr : &found->second;
}

const Scope::Binding* Scope::UseBinding(std::string_view name) {
  Binding* const binding = FindBinding(name);
  if (binding == nullptr) return nullptr;
  binding->is_used = true;
  last_used_ = Resolve(name);
  return binding;
}

void Scope::Bind(std::string_view name, Binding binding) {
  const bool is_element = binding.value && binding.value->shape == Value::Shape::kElement;
  if (question_ && question_->weight == Weight::kAside && binding.is_object && !is_element) {
    question_.reset();
  }
  integers_.erase(std::string(name));
  binding.sequence = ++assignments_;
  bindings_.insert_or_assign(std::string(name), std::move(binding));
}

void Scope::BindInteger(std::string_view name, Integer value) {
  bindings_.erase(std::string(name));
  integers_.insert_or_assign(std::string(name), std::move(value));
}

void Scope::Alias(std::string_view alias, std::string_view name) {
  std::string target(name);
  aliases_.insert_or_assign(std::string(alias), std::move(target));
}

Scope::Question Scope::Evaluate(size_t offset, Weight weight,
                                const std::function<Value()>& argument) {
  Question question{offset, weight};
  last_used_.clear();
  try {
    question.argument.value = argument();
  } catch (const SourceError& error) {
    question.argument.fault.emplace(error);
  }
  const auto named = bindings_.find(last_used_);
  if (named != bindings_.end() && named->second.is_object &&
      HaveSameValue(named->second, question.argument)) {
    question.name = last_used_;
    named->second.is_used = false;
  }
  return question;
}

void Scope::Ask(size_t offset, Weight weight, const std::function<Value()>& argument) {
  if (question_ && question_->weight > weight) return;
  Question question = Evaluate(offset, weight, argument);
  const std::optional<Value>& value = question.argument.value;
  // Lesser calls are often about a part of an earlier result, or about one polynomial.
  if (weight != Weight::kDecomposition &&
      (value ? value->shape == Value::Shape::kElement : question.name.empty())) {
    return;
  }
  if (question_ && question_->weight == weight) {
    if (weight != Weight::kAside && !HaveSameValue(question_->argument, question.argument)) {
      has_unlisted_question_ |= question_->name.empty() || question_->name == question.name ||
                                (!value && question.name.empty());
    }
    if (!value && question_->argument.value) return;
  } else {
    has_unlisted_question_ = false;
  }
  question_ = std::move(question);
}

void Scope::Follow(const std::function<void()>& statements) {
  try {
    statements();
  } catch (const SourceError& error) {
    if (!question_ || question_->weight != Weight::kDecomposition || !question_->argument.value)
      throw;
    source_.Original().Warn(error.offset(), "the script is read only up to here: " + error.cause());
  }
}

void Scope::Answer(Document& document) {
  const bool has_default = document.Declares("I");
  if (question_->weight == Weight::kAside && has_default) return;
  if (has_unlisted_question_) {
    source_.Warn(question_->offset, "the script asks about several ideals, and this call counts");
  }
  // An expression becomes an object, so that it is not lost when the input is converted.
  const bool becomes_object = question_->name.empty() && !has_default && question_->argument.value;
  std::string name = becomes_object            ? "I"
                     : question_->name.empty() ? "an expression"
                                               : question_->name;
  document.asked = ToObject(std::move(name), std::move(question_->argument));
  if (becomes_object) document.objects.push_back(*document.asked);
}

Document Scope::Finish() {
  std::map<size_t, Object> in_order;
  for (auto& [name, binding] : bindings_) {
    const size_t sequence = binding.sequence;
    if (binding.is_object) in_order[sequence] = ToObject(name, std::move(binding));
  }
  const rings::Algebra last = FinalAlgebra();
  Document document{last.ring()};
  if (!last.is_plain()) document.algebra = last;
  for (auto& entry : in_order) document.objects.push_back(std::move(entry.second));
  if (question_) Answer(document);
  for (Object& object : document.objects) Settle(object, last);
  if (document.asked) Settle(*document.asked, last);
  return document;
}

}  // namespace lasker::reading
