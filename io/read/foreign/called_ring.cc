// The variables and the order that a call names, as groebner(F, y, x, order='lex') does.
#include <algorithm>

#include "io/read/foreign/script.h"

namespace lasker::reading {
namespace {

using Names = std::vector<std::string>;

class CallParser {
 public:
  explicit CallParser(ExpressionParser& parser) : parser_(parser) {}

  void Parse(const Token& function) {
    // SymPy and Mathematica are lexicographic unless they are told otherwise.
    const bool is_sympy = function.Is("groebner") && lexer_.syntax().first_index == 0;
    if (scope_.is_undeclared() && (is_sympy || function.Is("GroebnerBasis"))) order_ = "lex";
    while (!lexer_.Peek().closes() && !lexer_.Peek().Is('>') && !lexer_.Peek().is_end()) {
      if (!lexer_.Accept(',')) lexer_.Accept(';');
      const Lexer start = lexer_;
      try {
        Argument();
      } catch (const SourceError& error) {
        called_.fault.emplace(error);
        lexer_ = start;
      }
      SkipArgument(lexer_, ">");
    }
    if (!order_.empty()) called_.order = order_;
    called_.offset = function.offset;
    called_.keeps_others |= function.Is("GroebnerBasis") && !has_domain_;
    if (is_sympy && variables_.empty() && called_.variables.empty()) variables_ = SympyVariables();
    if (variables_.empty() || options_.variables) return;
    if (!called_.variables.empty() && !std::ranges::is_permutation(called_.variables, variables_))
      called_.fault.emplace(
          lexer_.Beyond(function, "the calls differ in their variables; give --vars"));
    if (called_.variables.empty() || !order_.empty()) called_.variables = variables_;
  }

 private:
  void Argument() {
    Lexer value = lexer_;
    const Token key = value.Take();
    if (key.is_name() && (value.Accept('=') || value.Accept("-", ">"))) {
      lexer_ = value;
      return Option(key);
    }
    const bool is_known = scope_.FindVariable(key.text) >= 0 || scope_.IsStem(key.text) ||
                          scope_.FindBinding(key.text) != nullptr;
    const bool is_call = key.Is('\'') || (key.is_name() && !is_known && value.Peek().Is('('));
    if (called_.named_orders.contains(key.text) ||
        (is_call && (scope_.is_undeclared() || FindOrderKind(key.text))))
      return Order();
    if (!scope_.is_undeclared() || options_.variables || !(is_known || key.opens() || key.Is('*')))
      return;
    if (has_list_) lexer_.Fail(key, "these could be variables, or to be eliminated; give --vars");
    Variables();
  }

  void Option(const Token& key) {
    if (IsOneOf(key.text, "order ordering MonomialOrder")) return Order();
    if (IsOneOf(key.text, "gens variables") && !options_.variables) return Variables();
    has_domain_ |= key.Is("domain") || lexer_.Peek().Is("RationalFunctions");
    if ((IsOneOf(key.text, "extension Extension gaussian") && !options_.minpoly) ||
        (key.Is("parameters") && !options_.parameters) ||
        (key.Is("CoefficientDomain") && !lexer_.Peek().text.starts_with("Rational")))
      lexer_.Fail(key, "this option changes the field; give that with --minpoly or --parameters");
  }

  // Such as 'lex', plex(x, y) or lex(R).
  void Order() {
    if (const auto named = called_.named_orders.find(lexer_.Peek().text);
        named != called_.named_orders.end()) {
      const Lexer here = std::exchange(lexer_, named->second);
      Order();
      lexer_ = here;
      return;
    }
    lexer_.Accept(':');
    const Token name = lexer_.Peek().is_string() ? lexer_.TakeString().Peek() : lexer_.Take();
    const bool is_known = name.text.size() > 2 && FindOrderKind(name.text);
    if (is_known && lexer_.Accept('(')) {
      if (scope_.is_undeclared() || !lexer_.Accept(scope_.ring_name())) {
        for (; !lexer_.Peek().Is(')'); lexer_.Accept(',')) Variables();
      }
      lexer_.Expect(")");
    }
    if ((!is_known || lexer_.Peek().Is('*')) && !options_.order)
      lexer_.Fail(name, "this is no order that Lasker knows; give --order (and --vars)");
    order_ = name.text;
  }

  void Variables() {
    lexer_.Accept('*');  // Python's way to spread a list.
    const Token at = lexer_.Peek();
    Value value = parser_.ParseSum();
    has_list_ = value.shape == Shape::kList;
    for (Polynomial& f : value.elements) {
      variables_.push_back(f.ToString());
      if (scope_.FindVariable(variables_.back()) < 0)
        lexer_.Fail(at, "expected variables here, or --vars");
    }
  }

  Names SympyVariables() const {
    Names names = scope_.algebra().base().variables();
    constexpr std::string_view kLetters = "xyzpqrstuvwabcdefghijklmno";
    std::ranges::stable_sort(names, {}, [&](const std::string& name) {
      return name.size() == 1 || IsDigit(name[1]) ? kLetters.find(name[0]) : kLetters.size();
    });
    return names;
  }

  ExpressionParser& parser_;
  Lexer& lexer_ = parser_.lexer();
  Scope& scope_ = parser_.scope();
  const ReadOptions& options_ = scope_.options();
  CalledRing& called_ = scope_.called_ring();
  Names variables_;
  std::string order_;
  bool has_list_ = false;
  bool has_domain_ = false;
};

}  // namespace

void ParseCalledRing(const Token& function, ExpressionParser& parser) {
  CallParser(parser).Parse(function);
}

std::optional<ReadOptions> CalledOptions(Scope& scope, const Source& source,
                                         const Document& document) {
  const CalledRing& called = scope.called_ring();
  ReadOptions options = scope.options();
  if (options.ring) return std::nullopt;
  if (called.fault) throw SourceError(*called.fault);
  if (called.variables.empty() && called.order.empty()) return std::nullopt;
  const Names& names = scope.algebra().base().variables();
  if (!scope.is_undeclared() && !options.order && !called.variables.empty() &&
      called.variables != names)
    source.Fail(called.offset, "these are not the ring's variables in turn; give --order");
  if (!options.order && !called.order.empty()) options.order = called.order;
  if (!scope.is_undeclared() || called.variables.empty()) return options;
  options.variables = Join(called.variables, ",");
  std::vector<bool> occurs(document.ring.variable_count());
  for (const Object& object : document.objects) {
    for (const Polynomial& f : object.elements) {
      for (const int v : f.Support()) occurs[v] = true;
    }
  }
  for (size_t v = 0; v < names.size(); ++v) {
    if (!occurs[v] || std::ranges::count(called.variables, names[v]) > 0) continue;
    if (called.keeps_others) {
      source.Fail(
          called.offset,
          Quoted(names[v]) + " could be a parameter or a variable; give --parameters or --vars");
    }
    options.parameters = options.parameters ? *options.parameters + ',' + names[v] : names[v];
  }
  return options;
}

}  // namespace lasker::reading
