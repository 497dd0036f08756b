// The names that an input has declared so far.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "io/document.h"
#include "io/read/core/ring_syntax.h"
#include "io/read/core/value.h"

namespace lasker::reading {

// What calls such as Basis(F, plex(y, x)) say of the ring.
struct CalledRing {
  std::vector<std::string> variables;
  std::string order;
  std::optional<SourceError> fault;
  bool keeps_others = false;  // Names that it leaves out may be variables too.
  size_t offset = 0;
  std::map<std::string_view, Lexer> named_orders;
};

class Scope {
 public:
  struct Binding {
    std::optional<Value> value;
    std::optional<NotUnderstood> fault;  // Why there is no value.
    bool is_object = true;               // False for what cannot be an operand.
    bool is_used = false;
    size_t sequence = 0;
  };

  // How surely the argument of a call is what the script is about.
  enum class Weight {
    kAside,          // Such as std(i). A later ideal counts for more.
    kProperty,       // Such as radical(i).
    kDecomposition,  // Such as primdecGTZ(i).
  };

  Scope(const ReadOptions& options, const Source& source, Context& context)
      : options_(options),
        source_(source),
        context_(context),
        expansion_(options.limits, source.text().size(), context) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  // Which values of a ring still have a meaning in one that is made from it.
  enum class Kept { kNothing, kElements };

  const ReadOptions& options() const { return options_; }
  Context& context() const { return context_; }
  bool has_ring() const { return domain_.has_value(); }
  Domain& domain() { return *domain_; }
  const rings::Algebra& algebra() const { return domain_->algebra(); }
  const Ring& ring() const { return domain_->ring(); }  // That of the values.
  // A script means what it does in its own ring, so the flags change that only at the end.
  void SetRing(rings::Algebra algebra, std::string_view name = {}, size_t offset = 0);
  void SetRing(const Ring& ring, std::string_view name = {}) {
    SetRing(rings::Algebra(ring), name);
  }
  // For text that declares no ring, and is read in the one that the flags make of this.
  void SetUndeclaredRing(const Ring& ring);
  bool is_undeclared() const { return is_undeclared_; }
  std::map<std::string, int64_t>& degrees() { return degrees_; }  // As in Document.
  CalledRing& called_ring() { return called_ring_; }
  // Gives a parameter a minimal polynomial: by default the only one that occurs. Requires that no
  // name has a value.
  void AddRoot(const Polynomial& minimal, std::optional<int> symbol = std::nullopt);
  bool has_values() const;

  // Fails at `offset` if the script has asked for a decomposition.
  void CheckRingMayChange(size_t offset) const;
  // Goes on in a ring that has all the names of the present one, and as yet no name of its own.
  void ChangeRing(rings::Algebra algebra, int own_variables, Kept kept, size_t offset);
  void TakeQuotient(const Value& relations, size_t offset);
  // The image of what the name stood for in an earlier ring, of any name by default; or null.
  const Value* FindEarlier(std::string_view name, std::string_view ring_name = {}) const;
  void NameRing(std::string_view name) { ring_name_ = name; }
  const std::string& ring_name() const { return ring_name_; }

  // The variable's number, or -1.
  int FindVariable(std::string_view name) const {
    const auto found = variables_.find(name);
    return found == variables_.end() ? -1 : found->second;
  }
  // The same for a value, which is no symbol.
  int FindVariable(const Value& value) const;
  // Whether some variable is this name with indices in brackets.
  bool IsStem(std::string_view name) const { return stems_.contains(name); }

  const NamedIntegers& integers() const { return integers_; }
  Binding* FindBinding(std::string_view name);
  // The same, for an expression that makes something of it.
  Binding* UseBinding(std::string_view name);
  // Says that the statement will replace the value of a name, so that its last use need not copy
  // it.
  void WillBind(std::string_view name) { doomed_ = FindBinding(name); }
  bool IsDoomed(const Binding& binding) const { return &binding == doomed_; }
  // Each replaces whatever the name stood for.
  void Bind(std::string_view name, Value value) { Bind(name, Binding{std::move(value)}); }
  void Bind(std::string_view name, Binding binding);
  void BindInteger(std::string_view name, Integer value);
  // Does that if an integer comes next, and ends where `is_complete` holds. Else takes nothing.
  bool AcceptInteger(std::string_view name, Lexer& lexer, const std::function<bool()>& is_complete);
  // Makes Macaulay2's oo stand for whatever `name` does.
  void NameLastResult(std::string_view name) { last_result_ = name; }

  // Notes that the call at `offset` asks about what `argument` gives, or fails to give with a
  // SourceError. The weightiest call counts, unless another as weighty asks about something else.
  void Ask(size_t offset, Weight weight, const std::function<Value()>& argument);
  // Runs `statement` until the script ends. What cannot be followed after a decomposition has been
  // asked for cannot change what that call got, so it is an error only for whoever needs more.
  // Then does Finish.
  Document Follow(Lexer& lexer, const std::function<void()>& statement);

  Polynomials Variables() { return MaximalIdeal(*domain_, expansion_).elements; }
  Expansion& expansion() { return expansion_; }
  std::vector<Exponent>& scratch() { return scratch_; }

  // Requires a ring. Leaves the scope without its values.
  Document Finish();

 private:
  struct Question {
    size_t offset;
    Weight weight;
    std::string name;  // Empty unless the argument is an object's name.
    Binding argument;
    bool is_part = false;  // Of an earlier result, or else a loop's variable.
    std::string rival;     // What else the script asks about.
  };

  struct Earlier {
    Value value;
    std::string ring_name;
  };

  void Enter(rings::Algebra algebra, int own_variables);
  rings::Algebra FinalAlgebra();
  // Takes the elements to the flat ring of that algebra.
  void Settle(Object& object, const rings::Algebra& last, const Polynomials& special);
  void Abandon(Lexer rest, const SourceError& error);
  void Answer(Document& document);

  const ReadOptions& options_;
  const Source& source_;
  Context& context_;
  Expansion expansion_;
  std::optional<Domain> domain_;
  std::string ring_name_;
  size_t ring_offset_ = 0;
  bool is_undeclared_ = false;
  CalledRing called_ring_;
  std::map<std::string, int64_t> degrees_;
  std::vector<std::string> warnings_;
  std::map<std::string, Earlier, std::less<>> earlier_;
  std::unordered_map<std::string_view, int> variables_;
  std::unordered_set<std::string_view> stems_;
  NamedIntegers integers_;
  std::map<std::string, Binding, std::less<>> bindings_;
  size_t assignments_ = 0;
  std::string last_result_ = "oo";
  std::string last_used_;
  std::optional<Question> question_;
  bool has_asked_ = false;
  const Binding* doomed_ = nullptr;
  std::vector<Exponent> scratch_;
};

}  // namespace lasker::reading
