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
      : source_(source), expansion_(options.limits, source.text().size(), context) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  bool has_ring() const { return ring_.has_value(); }
  const Ring& ring() const { return *ring_; }
  void SetRing(Ring ring, std::string_view name = {});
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

  std::string_view Resolve(std::string_view name) const;
  Question Evaluate(size_t offset, Weight weight, const std::function<Value()>& argument);
  void Answer(Document& document);

  const Source& source_;
  Expansion expansion_;
  std::optional<Ring> ring_;
  std::string ring_name_;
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
