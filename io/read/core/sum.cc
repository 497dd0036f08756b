#include "io/read/core/sum.h"

#include <algorithm>

namespace lasker::reading {

void Term::Clear() {
  numerator = 1;
  denominator = 1;
  powers.clear();
  rest.reset();
  integer = 1;
}

void Sum::AddMonomial(Term& term, PolynomialBuilder& builder) {
  Exponent largest = 0;
  for (const auto& [variable, power] : term.powers) {
    largest = std::max(largest, scratch_[variable] += power);
  }
  builder.Add(std::move(term.numerator), scratch_);
  for (const auto& entry : term.powers) scratch_[entry.first] = 0;
  expansion_.CheckExponent(static_cast<double>(largest));
  expansion_.Charge(TermBytes(ring_), 8);
}

// All of the term but its `rest`.
Polynomial Sum::Coefficient(Term& term) {
  PolynomialBuilder builder(ring_);
  AddMonomial(term, builder);
  return builder.Build(term.denominator);
}

void Sum::MergeLastParts() {
  const Polynomial last = std::move(parts_.back());
  parts_.pop_back();
  parts_.back() = expansion_.Add(parts_.back(), last);
}

void Sum::AddPart(Polynomial part) {
  if (part.is_zero()) return;
  parts_.push_back(std::move(part));
  while (parts_.size() > 1 && parts_[parts_.size() - 2].size() <= 2 * parts_.back().size()) {
    MergeLastParts();
  }
}

void Sum::Add(Term& term) {
  if (!term.rest || term.rest->shape == Shape::kElement) ++elements_;
  if (!term.rest) {
    has_polynomial_ = has_polynomial_ || !term.numerator.is_zero();
    return term.denominator.is_one() ? AddMonomial(term, integral_) : AddPart(Coefficient(term));
  }
  Value value = std::move(*term.rest);
  if (value.shape != Shape::kElement && value.shape != Shape::kMatrix &&
      term.numerator.sign() < 0) {
    throw InputError("cannot subtract or negate " + value.Describe());
  }
  if (!term.numerator.is_one() || !term.denominator.is_one() || !term.powers.empty()) {
    value = Product(Value::Element(Coefficient(term)), value, expansion_);
  }
  if (value.shape == Shape::kElement) {
    rank_ = std::max(rank_, value.rank);
    has_polynomial_ = has_polynomial_ || (value.rank == 0 && !value.elements[0].is_zero());
    AddPart(std::move(value.elements[0]));
  } else if (!whole_) {
    whole_ = std::move(value);
  } else if (whole_->shape == Shape::kSpan && value.shape == Shape::kSpan) {
    Append(*whole_, std::move(value));
    whole_->is_literal = false;
  } else if (whole_->shape == Shape::kMatrix && value.shape == Shape::kMatrix) {
    if (whole_->rank != value.rank || whole_->elements.size() != value.elements.size())
      throw InputError("cannot add matrices of different sizes");
    for (size_t j = 0; j < value.elements.size(); ++j)
      whole_->elements[j] = expansion_.Add(whole_->elements[j], value.elements[j]);
  } else {
    throw InputError("cannot add " + whole_->Describe() + " and " + value.Describe());
  }
}

Value Sum::Finish() {
  if (whole_ && elements_ == 0) return std::move(*whole_);
  if (has_polynomial_ && rank_ > 0) throw InputError("cannot add a polynomial and a vector");
  AddPart(integral_.Build());
  while (parts_.size() > 1) MergeLastParts();
  Value element = Value::Element(parts_.empty() ? Polynomial(ring_) : std::move(parts_[0]), rank_);
  if (!whole_) return element;
  if (whole_->shape != Shape::kSpan) {
    throw InputError("cannot add " + whole_->Describe() + " and " + element.Describe());
  }
  // I + x + y has two new generators and x + y + I has one, so neither is taken for the other.
  if (elements_ > 1)
    throw InputError("put brackets round a sum that is added to an ideal or module");
  Append(*whole_, std::move(element));
  whole_->is_literal = false;
  return std::move(*whole_);
}

}  // namespace lasker::reading
