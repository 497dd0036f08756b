#include "io/read/value.h"

#include <algorithm>

#include "io/read/matrix.h"
#include "rings/operations.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

bool IsZero(const Value& value) {
  return std::all_of(value.elements.begin(), value.elements.end(),
                     [](const Polynomial& f) { return f.is_zero(); });
}

}  // namespace

Value Value::Element(Polynomial f, int rank) {
  Value value{Shape::kElement, {}, rank};
  value.elements.push_back(std::move(f));
  return value;
}

std::string Value::Describe() const {
  if (shape == Shape::kElement) return rank == 0 ? "a polynomial" : "a vector";
  if (shape == Shape::kSpan) return rank == 0 ? "an ideal" : "a module";
  if (shape == Shape::kCokernel) return "a cokernel";
  return shape == Shape::kList ? "a list" : "a matrix";
}

void Append(Value& list, Value more) {
  if (more.shape == Shape::kMatrix || more.shape == Shape::kCokernel) {
    throw InputError(more.Describe() + " cannot be part of a list");
  }
  // The zero ideal has one generator in Singular.
  list.is_literal = list.is_literal && more.is_literal && !more.elements.empty();
  if ((list.rank == 0) != (more.rank == 0) && !IsZero(list.rank == 0 ? list : more)) {
    throw InputError("polynomials and vectors cannot be mixed");
  }
  list.rank = std::max(list.rank, more.rank);
  std::move(more.elements.begin(), more.elements.end(), std::back_inserter(list.elements));
}

Value IdealOf(Value value, Expansion& expansion) {
  if (value.shape == Shape::kMatrix) {
    Value entries{Shape::kSpan};
    for (Polynomials& column : Columns(value, expansion)) {
      Append(entries, {Shape::kList, std::move(column)});
    }
    return entries;
  }
  if (value.rank > 0) throw InputError("an ideal is made of polynomials, not of vectors");
  return {Shape::kSpan, std::move(value.elements), 0, value.is_literal};
}

Value ModuleOf(Value value) {
  return {Shape::kSpan, std::move(value.elements), std::max(value.rank, 1), value.is_literal};
}

Value MaximalIdeal(const Domain& domain, Expansion& expansion) {
  const Ring& ring = domain.ring();
  expansion.CheckRoom(domain.own_variables() * TermBytes(ring), 0);
  Value ideal{Shape::kSpan};
  for (int v = 0; v < domain.own_variables(); ++v) {
    ideal.elements.push_back(expansion.Keep(Polynomial::Variable(ring, v)));
  }
  return ideal;
}

Value Product(const Value& a, const Value& b, Expansion& expansion) {
  if (a.shape == Shape::kMatrix && b.shape == Shape::kMatrix) return MatrixProduct(a, b, expansion);
  if (a.shape == Shape::kMatrix && b.is_polynomial()) return Scaled(a, b.elements[0], expansion);
  if (a.is_polynomial() && b.shape == Shape::kMatrix) return Scaled(b, a.elements[0], expansion);
  const auto multiplies = [](const Value& value) {
    return value.shape == Shape::kElement || value.shape == Shape::kSpan;
  };
  if (!multiplies(a) || !multiplies(b) || (a.rank > 0 && b.rank > 0)) {
    throw InputError("cannot multiply " + a.Describe() + " by " + b.Describe());
  }
  if (a.shape == Shape::kElement && b.shape == Shape::kElement) {
    return Value::Element(expansion.Multiply(a.elements[0], b.elements[0]), a.rank + b.rank);
  }
  return {Shape::kSpan, expansion.Products(a.elements, b.elements), a.rank + b.rank, false};
}

Value Power(const Ring& ring, const Value& base, Exponent exponent, Expansion& expansion) {
  if (base.is_polynomial()) return Value::Element(expansion.Power(base.elements[0], exponent));
  if (base.shape != Shape::kSpan || base.rank > 0) {
    throw InputError("cannot take a power of " + base.Describe());
  }
  return {Shape::kSpan, expansion.IdealPower(ring, base.elements, exponent), 0, false};
}

Value Intersection(const Domain& domain, const std::vector<Value>& spans, Expansion& expansion) {
  const int rank = spans[0].rank;
  for (const Value& span : spans) {
    if (span.shape != Shape::kSpan || span.rank != rank) {
      throw InputError("only ideals, or modules of one rank, can be intersected");
    }
  }
  // Intersection commutes with localization, so a global order serves for a local one.
  const Ring& ring = domain.ring();
  const Order order = Order::DegRevLex(domain.algebra().variable_count());
  const Polynomials basis = expansion.Compute([&](Context& context) {
    const rings::Algebra global = domain.algebra().WithOrder(order, context);
    std::vector<Generators> modules;
    for (const Value& span : spans) {
      modules.push_back({global.ring(),
                         In(domain.Numerators(span.elements, expansion), global.ring()),
                         std::max(rank, 1)});
    }
    // Neighbours first: intersections of few have small bases.
    for (size_t i = 0; i + 1 < modules.size(); i += 2)
      modules.push_back(rings::Intersect(global, modules[i], modules[i + 1], context));
    return modules.back().elements;
  });
  return {Shape::kSpan, In(basis, ring), rank, false};
}

}  // namespace lasker::reading
