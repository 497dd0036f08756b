// The part of a Scope that follows the ring.
#include <algorithm>

#include "io/read/core/ring_flags.h"
#include "io/read/core/scope.h"

namespace lasker::reading {

void Scope::Enter(rings::Algebra algebra, int own_variables) {
  const std::optional<Domain> earlier = std::exchange(
      domain_, Domain(std::move(algebra), own_variables, source_.text(), options_.limits));
  if (earlier) domain_->Inherit(*earlier);
  scratch_.assign(ring().variable_count(), 0);
  variables_.clear();
  stems_.clear();
  for (int v = 0; v < this->algebra().ring().variable_count(); ++v) {
    const std::string_view variable = ring().variables()[v];
    variables_.emplace(variable, v);
    if (variable.ends_with(')')) stems_.insert(variable.substr(0, variable.find('(')));
  }
}

void Scope::SetRing(rings::Algebra algebra, std::string_view name, size_t offset) {
  LASKER_ASSERT(!has_ring());
  ring_name_ = name;
  ring_offset_ = offset;
  const int count = algebra.variable_count();
  Enter(std::move(algebra), count);
}

void Scope::SetUndeclaredRing(const Ring& ring) {
  SetRing(options_.algebra ? *options_.algebra
                           : ApplyRingFlags(rings::Algebra(ring), options_, warnings_, context_));
  is_undeclared_ = true;
}

void Scope::CheckRingMayChange(size_t offset) const {
  if (question_ && question_->weight == Weight::kDecomposition)
    source_.Fail(offset, "the script has asked about another ring already");
}

void Scope::ChangeRing(rings::Algebra algebra, int own_variables, Kept kept, size_t offset) {
  Enter(std::move(algebra), own_variables);
  ring_offset_ = offset;
  question_.reset();
  for (auto& entry : earlier_)
    entry.second.value.elements = ByName(entry.second.value.elements, ring());
  for (auto& [name, binding] : bindings_) {
    binding.is_object = false;
    if (!binding.value) continue;
    binding.value->elements = ByName(binding.value->elements, ring());
    if (kept == Kept::kElements && binding.value->is_polynomial()) continue;
    earlier_[name] = {*std::exchange(binding.value, std::nullopt), ring_name_};
    binding.fault.emplace(source_.ErrorAt(
        offset, Quoted(name) + " belongs to the ring before this one; map it with imap or sub"));
  }
  ring_name_.clear();
}

void Scope::TakeQuotient(const Value& relations, size_t offset) {
  if (relations.rank > 0) throw InputError("a ring cannot be divided by " + relations.Describe());
  const Polynomials generators = domain_->Numerators(relations.elements, expansion_);
  ChangeRing(algebra().Modulo(generators, context_), domain_->own_variables(), Kept::kNothing,
             offset);
}

void Scope::AddRoot(const Polynomial& minimal, std::optional<int> symbol) {
  const Polynomial numerator = domain_->Resolve(minimal, expansion_).numerator;
  Enter(symbol ? algebra().WithRoot(*symbol, numerator, context_)
               : WithRootOf(algebra(), numerator, context_),
        domain_->own_variables());
}

int Scope::FindVariable(const Value& value) const {
  const int variable = value.is_polynomial() ? FindVariable(value.elements[0].ToString()) : -1;
  return variable < algebra().variable_count() ? variable : -1;
}

bool Scope::has_values() const {
  return std::ranges::any_of(bindings_,
                             [](const auto& entry) { return entry.second.value.has_value(); });
}

const Value* Scope::FindEarlier(std::string_view name, std::string_view ring_name) const {
  const auto found = earlier_.find(name);
  if (found == earlier_.end()) return nullptr;
  return ring_name.empty() || ring_name == found->second.ring_name ? &found->second.value : nullptr;
}

rings::Algebra Scope::FinalAlgebra() {
  if (algebra().variable_count() == 0) source_.Fail(ring_offset_, "the ring has no variables");
  return is_undeclared_ ? algebra() : ApplyRingFlags(algebra(), options_, warnings_, context_);
}

void Scope::Settle(Object& object, const rings::Algebra& last, const Polynomials& special) {
  if (last.symbols().empty()) {
    if (last.ring() != ring()) object.elements = In(object.elements, last.ring());
    return;
  }
  const bool is_same = last == algebra();
  for (Polynomial& f : object.elements) {
    rings::Fraction value = domain_->Resolve(f, expansion_);
    if (!is_same) {
      const Polynomials pair = ByName({value.numerator, value.denominator}, last.ring());
      value = last.Divide(pair[0], pair[1], context_);
    }
    f = std::move(value.numerator);
    object.denominators.push_back(std::move(value.denominator));
  }
  object.denominators.insert(object.denominators.end(), special.begin(), special.end());
  if (std::ranges::all_of(object.denominators, &Polynomial::is_constant))
    object.denominators.clear();
}

}  // namespace lasker::reading
