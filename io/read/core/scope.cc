#include "io/read/core/scope.h"

#include <algorithm>

#include "io/read/foreign/questions.h"

namespace lasker::reading {
namespace {

Object ToObject(std::string name, Scope::Binding binding) {
  Object object{.name = std::move(name), .is_auxiliary = binding.is_used};
  if (binding.value) {
    object.elements = std::move(binding.value->elements);
    object.rank = std::max(binding.value->rank, 1);
    object.is_element = binding.value->shape == Shape::kElement;
  } else {
    object.fault = binding.fault->what();
  }
  return object;
}

bool HaveSameValue(const Scope::Binding& a, const Scope::Binding& b) {
  if (a.value && b.value) return a.value->elements == b.value->elements;
  return a.fault && b.fault && a.fault->offset() == b.fault->offset();
}

bool AtEnding(const Lexer& lexer) {
  return lexer.Peek().is_end() ||
         (lexer.open_brackets() == 0 && IsOneOf(lexer.Peek().text, lexer.syntax().endings));
}

std::string Title(const std::string& name) { return name.empty() ? "an expression" : name; }

}  // namespace

Scope::Binding* Scope::FindBinding(std::string_view name) {
  const auto found = bindings_.find(name == "oo" ? last_result_ : name);
  return found == bindings_.end() ? nullptr : &found->second;
}

Scope::Binding* Scope::UseBinding(std::string_view name) {
  Binding* const binding = FindBinding(name);
  if (binding == nullptr) return nullptr;
  binding->is_used = true;
  last_used_ = name == "oo" ? last_result_ : name;
  return binding;
}

void Scope::Bind(std::string_view name, Binding binding) {
  const bool is_element = binding.value && binding.value->shape == Shape::kElement;
  if (question_ && question_->weight == Weight::kAside && binding.is_object && !is_element) {
    question_.reset();
  }
  doomed_ = nullptr;
  integers_.erase(std::string(name));
  binding.sequence = ++assignments_;
  bindings_.insert_or_assign(std::string(name), std::move(binding));
}

void Scope::BindInteger(std::string_view name, Integer value) {
  bindings_.erase(std::string(name));
  integers_.insert_or_assign(std::string(name), std::move(value));
}

bool Scope::AcceptInteger(std::string_view name, Lexer& lexer,
                          const std::function<bool()>& is_complete) {
  const Lexer start = lexer;
  if (!IsOneOf(start.Peek().text, "( -") && !start.Peek().is_number() &&
      !integers_.contains(start.Peek().text))
    return false;
  try {
    Integer value = ParseInteger(lexer, integers_);
    if (!is_complete()) lexer.FailExpecting("the end of the statement");
    BindInteger(name, std::move(value));
    return true;
  } catch (const SourceError&) {
    lexer = start;
    return false;
  }
}

void Scope::Ask(size_t offset, Weight weight, const std::function<Value()>& argument) {
  Question question{offset, weight};
  last_used_.clear();
  try {
    question.argument.value = argument();
  } catch (const NotUnderstood& error) {
    question.argument.fault.emplace(error);
    question.is_part =
        has_asked_ && std::ranges::any_of(bindings_, [&](const auto& entry) {
          return !entry.second.is_object && HaveSameValue(entry.second, question.argument);
        });
  } catch (const SourceError& error) {
    question.argument.fault.emplace(error);
    question.is_part = last_used_.empty();
  }
  const auto named = bindings_.find(last_used_);
  if (named != bindings_.end() && named->second.is_object &&
      HaveSameValue(named->second, question.argument)) {
    question.name = last_used_;
    named->second.is_used = false;
  }
  has_asked_ = true;
  if (question_ && question_->weight > weight) return;
  const std::optional<Value>& value = question.argument.value;
  const bool is_lesser = weight != Weight::kDecomposition;
  const bool has_peer = question_ && question_->weight == weight;
  if (value ? is_lesser && value->shape == Shape::kElement
            : question.is_part && (is_lesser || has_peer))
    return;
  // Lesser calls come in nests such as dim(radical(i)), of which one is understood.
  if (has_peer && is_lesser && !value) return;
  if (has_peer && (is_lesser ? question_->argument.value.has_value() : !question_->is_part))
    question.rival = HaveSameValue(question_->argument, question.argument)
                         ? question_->rival
                         : Title(question_->name) + " before";
  question_ = std::move(question);
}

Document Scope::Follow(Lexer& lexer, const std::function<void()>& statement) {
  while (!AtEnding(lexer)) {
    const Lexer start = lexer;
    try {
      if (!lexer.Accept(';')) statement();
    } catch (const SourceError& error) {
      if (!question_ || question_->weight != Weight::kDecomposition || !question_->argument.value)
        throw;
      Abandon(start, error);
      break;
    }
  }
  if (!has_ring()) lexer.Fail(lexer.Peek(), "this script declares no ring");
  return Finish();
}

// Forgets the values that the rest of the script may change, and looks for a second problem there.
void Scope::Abandon(Lexer rest, const SourceError& error) {
  for (Token receiver, previous; !AtEnding(rest);) {
    const Token token = rest.Take();
    const Token second = rest.PeekSecond();
    Binding* const binding = FindBinding(token.text);
    if (binding != nullptr &&
        (IsOneOf(rest.Peek().text, "= := [") || IsOneOf(second.text, "= append extend"))) {
      binding->value.reset();
      binding->fault.emplace(error);
    }
    const Binding* const asked = FindBinding(question_->name);
    const bool repeats = asked != nullptr && asked->value &&
                         (previous.Is('.')      ? receiver
                          : rest.Peek().opens() ? second
                                                : rest.Peek())
                             .Is(question_->name);
    if ((IsDecomposing(token.text) && !repeats) || (token.Is("ring") && second.Is('=')) ||
        IsOneOf(token.text, "qring QQ ZZ GF PolynomialRing polynomial_ring"))
      question_->rival = "a second problem after it, which Lasker cannot follow";
    receiver = std::exchange(previous, token);
  }
}

void Scope::Answer(Document& document) {
  Question& question = *question_;
  const bool has_default = document.Declares("I");
  if (!question.rival.empty() && question.argument.value) {
    question.argument = {
        .fault = NotUnderstood(source_.ErrorAt(
            question.offset, "the script asks about " + Title(question.name) + " here, and about " +
                                 question.rival + "; keep one, or choose with --ideal"))};
  }
  // An expression becomes an object, so that it is not lost when the input is converted.
  const bool becomes_object = question.name.empty() && !has_default && question.argument.value;
  document.asked =
      ToObject(becomes_object ? "I" : Title(question.name), std::move(question.argument));
  if (becomes_object) document.objects.push_back(*document.asked);
}

Document Scope::Finish() {
  const Binding* const usual = FindBinding("I");
  if (question_ && question_->weight == Weight::kAside && usual != nullptr && usual->is_object) {
    if (!HaveSameValue(*usual, question_->argument)) question_->rival = "I by its name";
    if (question_->rival.empty()) question_.reset();
  }
  std::map<size_t, Object> in_order;
  for (auto& [name, binding] : bindings_) {
    const size_t sequence = binding.sequence;
    if (binding.is_object) in_order[sequence] = ToObject(name, std::move(binding));
  }
  const rings::Algebra last = FinalAlgebra();
  Document document{.ring = last.ring(), .warnings = warnings_, .degrees = degrees_};
  if (!last.is_plain()) document.algebra = last;
  for (auto& entry : in_order) document.objects.push_back(std::move(entry.second));
  if (question_) Answer(document);
  const Polynomials special =
      options_.special_values ? domain_->SpecialValues(last, expansion_) : Polynomials();
  for (Object& object : document.objects) Settle(object, last, special);
  if (document.asked) Settle(*document.asked, last, special);
  return document;
}

}  // namespace lasker::reading
