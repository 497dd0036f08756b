// The names that an input has declared so far.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "io/document.h"
#include "io/read/ring_syntax.h"
#include "io/read/value.h"

namespace lasker::reading {

// The input is well formed, but calls for a computation that the readers do not do.
class NotUnderstood : public SourceError {
 public:
  explicit NotUnderstood(const SourceError& error) : SourceError(error) {}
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
    kAside,          // Such as std(i). An object named I, or a later ideal, counts for more.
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
  // Whether some variable is this name with indices in brackets.
  bool IsStem(std::string_view name) const { return stems_.contains(name); }

  const NamedIntegers& integers() const { return integers_; }
  Binding* FindBinding(std::string_view name);
  // The same, for an expression that makes something of it.
  const Binding* UseBinding(std::string_view name);
  // Each replaces whatever the name stood for.
  void Bind(std::string_view name, Value value) { Bind(name, Binding{std::move(value)}); }
  void Bind(std::string_view name, Binding binding);
  void BindInteger(std::string_view name, Integer value);
  // Makes `alias` stand for whatever `name` does.
  void Alias(std::string_view alias, std::string_view name);

  // Notes that the call at `offset` asks about what `argument` gives, or fails to give with a
  // SourceError. The weightiest call counts, and of those the last one that is understood.
  void Ask(size_t offset, Weight weight, const std::function<Value()>& argument);
  // Runs `statements`. What they cannot follow after a decomposition has been asked for cannot
  // change what that call got, so it ends them with a warning, where it would else be an error.
  void Follow(const std::function<void()>& statements);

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
  };

  struct Earlier {
    Value value;
    std::string ring_name;
  };

  void Enter(rings::Algebra algebra, int own_variables);
  rings::Algebra FinalAlgebra();
  // Takes the elements to the flat ring of that algebra.
  void Settle(Object& object, const rings::Algebra& last);
  std::string_view Resolve(std::string_view name) const;
  Question Evaluate(size_t offset, Weight weight, const std::function<Value()>& argument);
  void Answer(Document& document);

  const ReadOptions& options_;
  const Source& source_;
  Context& context_;
  Expansion expansion_;
  std::optional<Domain> domain_;
  std::string ring_name_;
  size_t ring_offset_ = 0;
  bool has_flags_applied_ = false;
  std::map<std::string, Earlier, std::less<>> earlier_;
  std::unordered_map<std::string_view, int> variables_;
  std::unordered_set<std::string_view> stems_;
  NamedIntegers integers_;
  std::map<std::string, Binding, std::less<>> bindings_;
  size_t assignments_ = 0;
  std::map<std::string, std::string, std::less<>> aliases_;
  std::string last_used_;
  std::optional<Question> question_;
  bool has_unlisted_question_ = false;  // One that lost, about something that is no object now.
  std::vector<Exponent> scratch_;
};

}  // namespace lasker::reading
