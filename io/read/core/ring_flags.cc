#include "io/read/core/ring_flags.h"

#include <algorithm>

#include "io/read/core/domain.h"
#include "io/read/foreign/macaulay2.h"
#include "rings/conway.h"

namespace lasker::reading {
namespace {

using Names = std::vector<std::string>;
using rings::Algebra;

bool Has(const Names& names, const std::string& name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

// With a generator of that name, or else of one that is not taken.
Algebra WithFiniteField(const Algebra& algebra, const GroundField& field, Context& context) {
  std::string name = field.generator.empty() ? "a" : field.generator;
  for (int i = 0; field.generator.empty() && Has(algebra.ring().variables(), name); ++i)
    name = i == 0 ? "w" : 'w' + std::to_string(i);
  const Algebra wide = algebra.WithParameter(name);
  const int root = algebra.ring().variable_count();
  return wide.WithRoot(root, rings::FiniteFieldPolynomial(wide.ring(), root, field.degree, context),
                       context);
}

// Such as s,t or k(1..9) or k1..k9.
Names ParseParameters(const std::string& text, const InputLimits& limits) {
  Names names;
  ParseWhole("--parameters", text, limits, [&](Lexer& lexer) {
    do {
      const Token at = lexer.Peek();
      for (std::string& name : lexer.PeekSecond().Is("..") ? ParseMacaulay2Range(lexer, {})
                                                           : ParseVariable(lexer, {})) {
        if (Has(names, name)) lexer.Fail(at, Quoted(name) + " is named twice");
        names.push_back(std::move(name));
      }
      CheckVariableCount(lexer, at, static_cast<double>(names.size()));
    } while (lexer.Accept(','));
  });
  return names;
}

// For each minimal polynomial, the one name in it that is not yet among the `symbols`, which gain
// it; or an empty one.
Names FindRoots(const std::string& text, const InputLimits& limits, Names& symbols) {
  Names roots(1);
  ParseWhole("--minpoly", text, limits, [&](Lexer& lexer) {
    while (!lexer.Peek().is_end()) {
      const Token token = lexer.Take();
      if (token.Is(',') && lexer.open_brackets() == 0) roots.emplace_back();
      if (!token.is_name()) continue;
      const std::string name = ParseIndices(lexer, token.text, {})[0];
      if (Has(symbols, name)) continue;
      if (!roots.back().empty()) {
        lexer.Fail(token, "a minimal polynomial has one new name, and this has " +
                              Quoted(roots.back()) + " and " + Quoted(name));
      }
      symbols.push_back(roots.back() = name);
    }
  });
  return roots;
}

// The ring without those of its variables that are among the `symbols`.
Ring WithoutSymbols(const Ring& ring, const Names& symbols) {
  Names kept;
  std::vector<int> numbers;
  for (const std::string& name : ring.variables()) {
    numbers.push_back(Has(symbols, name) ? -1 : static_cast<int>(kept.size()));
    if (numbers.back() >= 0) kept.push_back(name);
  }
  if (kept.empty())
    throw InputError("every name is in the field of coefficients, so the ring has no variables");
  Order order;
  for (const OrderBlock& block : ring.order().blocks) {
    OrderBlock rest = {block.kind};
    for (size_t i = 0; i < block.variables.size(); ++i) {
      if (numbers[block.variables[i]] < 0) continue;
      rest.variables.push_back(numbers[block.variables[i]]);
      if (!block.weights.empty()) rest.weights.push_back(block.weights[i]);
    }
    if (block.variables.empty() || !rest.variables.empty()) order.blocks.push_back(std::move(rest));
  }
  return {ring.characteristic(), std::move(kept), std::move(order)};
}

Polynomials ListOf(const Algebra& algebra, const std::string& text, const std::string& flag,
                   Context& context) {
  Object list = ReadList(algebra, text, flag, context);
  if (list.rank > 1) throw InputError(flag + " takes polynomials, not vectors");
  // Over the field this changes nothing. It marks the values at which an element has no meaning.
  for (size_t i = 0; i < list.elements.size(); ++i)
    list.elements[i] = list.elements[i] * list.At(i).denominator;
  return std::move(list.elements);
}

// Names the flag in any error that does not say where it is.
template <typename Step>
Algebra ForFlag(const std::string& flag, const Step& step) {
  try {
    return step();
  } catch (const SourceError&) {
    throw;
  } catch (const InputError& error) {
    throw InputError(flag + ": " + error.what());
  }
}

Algebra WithRoots(Algebra algebra, const std::string& text, const Names& roots, Context& context) {
  const Polynomials minimal = ListOf(algebra, text, "--minpoly", context);
  if (minimal.size() != roots.size())
    throw InputError("expected polynomials with commas between them");
  const Names names = algebra.ring().variables();
  for (size_t i = 0; i < roots.size(); ++i) {
    const auto root = static_cast<int>(std::ranges::find(names, roots[i]) - names.begin());
    algebra = roots[i].empty() ? WithRootOf(algebra, minimal[i], context)
                               : algebra.WithRoot(root, minimal[i], context);
  }
  return algebra;
}

}  // namespace

Algebra DeclareAlgebra(RingDeclaration declaration, const ReadOptions& options,
                       const Source& source, size_t offset, Context& context) {
  const GroundField field = {declaration.characteristic, declaration.degree, declaration.generator};
  const Names symbols = std::move(declaration.symbols);
  const Ring base = DeclareRing(std::move(declaration), options, source, offset);
  if (field.degree > 1 && options.characteristic)
    source.Fail(offset, "--char cannot replace a finite field that has a generator");
  try {
    const Algebra algebra(base, symbols);
    return field.degree > 1 ? WithFiniteField(algebra, field, context) : algebra;
  } catch (const InputError& error) {
    source.Fail(offset, error.what());
  }
}

Algebra ApplyRingFlags(const Algebra& declared, const ReadOptions& options, Names& warnings,
                       Context& context) {
  GroundField field;
  if (options.characteristic) {
    ParseWhole("--char", *options.characteristic, options.limits,
               [&](Lexer& lexer) { field = ParseGroundField(lexer, {}); });
  }
  Names symbols = declared.symbols();
  if (field.degree > 1 && !field.generator.empty()) symbols.push_back(field.generator);
  if (options.parameters) {
    for (const std::string& name : ParseParameters(*options.parameters, options.limits)) {
      if (!Has(declared.ring().variables(), name) && !options.variables)
        warnings.push_back("the parameter " + Quoted(name) + " does not occur in the input");
      if (!Has(symbols, name)) symbols.push_back(name);
    }
  }
  const Names roots =
      options.minpoly ? FindRoots(*options.minpoly, options.limits, symbols) : Names();

  Ring base = symbols.empty() ? declared.base() : WithoutSymbols(declared.base(), symbols);
  if (options.order) {
    ParseWhole("--order", *options.order, options.limits, [&](Lexer& lexer) {
      base = base.WithOrder(ParseOrder(lexer, base.variable_count(), {}));
    });
  }
  const bool same_field = field.degree == 1 && symbols == declared.symbols() && !options.minpoly;
  if (same_field && base == declared.base() && !options.modulo) return declared;

  Algebra algebra = declared.WithVariables(base);
  const auto add = [&](const std::string& name) {
    if (!Has(algebra.symbols(), name)) algebra = algebra.WithParameter(name);
  };
  for (const std::string& name : symbols) {
    if (name != field.generator) add(name);
  }
  if (field.degree > 1)
    algebra = ForFlag("--char", [&] { return WithFiniteField(algebra, field, context); });
  if (options.minpoly) {
    algebra =
        ForFlag("--minpoly", [&] { return WithRoots(algebra, *options.minpoly, roots, context); });
  }
  if (!declared.relations().empty())
    algebra = algebra.Modulo(ByName(declared.given_relations(), algebra.ring()), context);
  if (!options.modulo) return algebra;
  return ForFlag("--modulo", [&] {
    return algebra.Modulo(ListOf(algebra, *options.modulo, "--modulo", context), context);
  });
}

Algebra WithRootOf(const Algebra& algebra, const Polynomial& minimal, Context& context) {
  std::vector<int> occurring = algebra.parameters();
  std::erase_if(occurring, [&](int v) { return minimal.Degree(v) <= 0; });
  if (occurring.size() != 1) {
    throw InputError("a minimal polynomial must have one parameter that has none yet, and " +
                     minimal.ToString() + " has " + std::to_string(occurring.size()));
  }
  return algebra.WithRoot(occurring[0], minimal, context);
}

}  // namespace lasker::reading
