// The command that checks a claimed decomposition.
#include <algorithm>
#include <charconv>
#include <map>
#include <numeric>

#include "cli/job.h"
#include "decomp/decompose.h"
#include "decomp/verify.h"
#include "io/strings.h"
#include "poly/transform.h"
#include "rings/operations.h"

namespace lasker::cli {
namespace {

// The stem and the indices, which x(1)(2), x_(1,2) and x_1_2 share, as k_on and kon do.
std::string WithoutPunctuation(const std::string& name) {
  std::string plain;
  for (size_t i = 0; i < name.size(); ++i) {
    if (!IsLetter(name[i]) && !IsDigit(name[i])) continue;
    const bool starts_index = i > 0 && IsDigit(name[i]) && !IsDigit(name[i - 1]);
    plain.append(starts_index ? "_" : "") += name[i];
  }
  return plain;
}

// Whether a script of Lasker's could have `written` for the variable `name`.
bool MayStandFor(const std::string& written, const std::string& name) {
  const auto letters_and_digits = [](std::string text) {
    std::erase_if(text, [](char c) { return !IsLetter(c) && !IsDigit(c); });
    return text;
  };
  const bool is_replacement = written.size() > 1 && written[0] == 'v' &&
                              std::all_of(written.begin() + 1, written.end(), IsDigit);
  return is_replacement || letters_and_digits(written) == letters_and_digits(name);
}

// Where each variable of the claim's ring is in the input's, which may list them in another order
// or spell them in another way.
std::vector<int> MatchVariables(const Ring& claimed, const Ring& ring) {
  if (claimed.characteristic() != ring.characteristic()) {
    throw InputError("the result and the input have different characteristics");
  }
  const std::vector<std::string>& written = claimed.variables();
  const std::vector<std::string>& names = ring.variables();
  std::map<std::string, int> exact;
  std::multimap<std::string, int> respelled;
  for (int v = 0; v < ring.variable_count(); ++v) {
    exact.emplace(names[v], v);
    respelled.emplace(WithoutPunctuation(names[v]), v);
  }
  std::vector<int> images(written.size());
  // A replacement can be the name of another variable, so the positions come before the names.
  const bool all_known = std::all_of(written.begin(), written.end(),
                                     [&](const std::string& name) { return exact.contains(name); });
  if (!all_known &&
      std::equal(written.begin(), written.end(), names.begin(), names.end(), MayStandFor)) {
    std::iota(images.begin(), images.end(), 0);
    return images;
  }
  std::vector<bool> taken(names.size());
  for (size_t i = 0; i < written.size(); ++i) {
    const std::string plain = WithoutPunctuation(written[i]);
    images[i] = exact.contains(written[i])    ? exact[written[i]]
                : respelled.count(plain) == 1 ? respelled.find(plain)->second
                                              : -1;
    if (images[i] < 0 || taken[images[i]]) {
      throw InputError("the result has the variable " + written[i] + ", and the input does not");
    }
    taken[images[i]] = true;
  }
  return images;
}

// The objects named `letter` and a number, by that number. Scripts repeat the letter, as in QQQ1,
// where the name is taken.
std::map<int, const Object*> Numbered(const Document& document, char letter) {
  std::map<int, const Object*> objects;
  for (const Object& object : document.objects) {
    const std::string& name = object.name;
    const size_t digits = name.find_first_not_of(letter);
    if (digits == std::string::npos || digits % 2 == 0 ||
        !std::all_of(name.begin() + static_cast<ptrdiff_t>(digits), name.end(), IsDigit)) {
      continue;
    }
    int number = 0;
    if (std::from_chars(&name[digits], name.data() + name.size(), number).ec != std::errc()) {
      throw InputError("the number of " + name + " in the result is too large");
    }
    const auto [place, is_new] = objects.emplace(number, &document.Named(name));
    if (!is_new) throw InputError("the result has both " + place->second->name + " and " + name);
  }
  return objects;
}

// The claim's polynomials, in the ring of the input.
class Translator {
 public:
  explicit Translator(Job& job)
      : job_(job),
        document_(job.claim().document),
        images_(MatchVariables(document_.ring, job.ring())) {
    CheckEquations();
  }

  Polynomials Renamed(const Polynomials& list) const {
    return RenameVariables(list, job_.ring(), images_);
  }

  Polynomials Elements(const Object& object, int rank) const {
    if (object.rank > rank) throw InputError("the vectors of " + object.name + " are too long");
    return Renamed(object.elements);
  }

  // The objects Q1, P1, Q2, P2 and so on, whatever their numbers.
  std::vector<ClaimedComponent> Components(bool with_primaries) const {
    const std::map<int, const Object*> primaries = Numbered(document_, 'Q');
    const std::map<int, const Object*> primes = Numbered(document_, 'P');
    for (const auto* objects : {&primaries, &primes}) {
      for (const auto& [number, object] : *objects) {
        if (primes.contains(number) && (!with_primaries || primaries.contains(number))) continue;
        throw InputError("component " + std::to_string(number) +
                         " of the result needs both a primary ideal and a prime");
      }
    }
    std::vector<ClaimedComponent> claim;
    for (const auto& [number, prime] : primes) {
      const auto stated = [&, values = job_.claim().stated.find(number)](const char* key) {
        const bool is_stated = values != job_.claim().stated.end() && values->second.contains(key);
        return is_stated ? std::optional(values->second.at(key)) : std::nullopt;
      };
      claim.push_back({.prime = Elements(*prime, 1),
                       .dimension = stated("dimension"),
                       .degree = stated("degree"),
                       .level = stated("level"),
                       .number = number,
                       .multiplicity = stated("multiplicity"),
                       .orbit_size = stated("orbit_size")});
      if (with_primaries)
        claim.back().primary = Elements(*primaries.at(number), job_.operand().rank);
    }
    return claim;
  }

  // Variables that the claim's ring lacks stay where they are.
  std::vector<Polynomials> Symmetries() const {
    std::vector<Polynomials> symmetries;
    for (const Polynomial& vector : job_.claim().symmetries) {
      if (vector.Rank() > std::ssize(images_)) throw InputError("a symmetry has too many images");
      Polynomials& images = symmetries.emplace_back();
      for (int v = 0; v < job_.ring().variable_count(); ++v)
        images.push_back(Polynomial::Variable(job_.ring(), v));
      const Polynomials entries = Renamed(Entries(vector, static_cast<int>(images_.size())));
      for (size_t v = 0; v < entries.size(); ++v) images[images_[v]] = entries[v];
    }
    return symmetries;
  }

  // Throws InputError if the minimal polynomial is reducible.
  rings::Conjugate Conjugate(const Claim::Absolute& absolute) const {
    const rings::Algebra own = document_.algebra.value_or(rings::Algebra(document_.ring));
    const rings::Algebra wide = job_.algebra().WithParameter(absolute.root);
    const int root = job_.ring().variable_count();
    std::vector<int> images = images_;
    images.push_back(root);
    const auto read = [&](const std::string& text, const char* name) {
      const Object list = ReadList(own.WithParameter(absolute.root), text.empty() ? "0" : text,
                                   name, job_.context());
      return RenameVariables(list.elements, wide.ring(), images);
    };
    const Polynomials minimal = read(absolute.minpoly, "minpoly");
    if (minimal.size() != 1) throw InputError("its root needs one minimal polynomial");
    const rings::Algebra extended = wide.WithRoot(root, minimal[0], job_.context());
    return {extended, In(read(absolute.prime, "prime"), extended.ring())};
  }

 private:
  // The result was read modulo the equations of its own ring, so those must hold in the input's.
  void CheckEquations() const {
    if (!document_.algebra) return;
    Polynomials equations = document_.algebra->minimal_polynomials();
    for (const Polynomial& f : document_.algebra->relations()) equations.push_back(f);
    for (const Polynomial& f : Renamed(equations)) {
      const auto form =
          NormalForms(job_.algebra(), {job_.ring()}, {rings::Fraction(f)}, job_.context());
      if (!form[0].numerator.is_zero())
        throw InputError("the result's ring has " + f.ToString() +
                         " = 0, and the input's does not");
    }
    for (const int v : document_.algebra->parameters()) {
      if (images_[v] >= job_.algebra().variable_count()) continue;
      throw InputError("the result has the parameter " + job_.ring().variables()[images_[v]] +
                       ", which is a variable of the input");
    }
  }

  Job& job_;
  const Document& document_;
  std::vector<int> images_;
};

// The command whose result the claim is. Empty for a list of primes that does not say.
std::string ClaimedCommand(const Job& job) {
  constexpr std::string_view kCommands = "decompose assprimes minprimes radical";
  const Claim& claim = job.claim();
  const std::string command = job.arguments().claimed_command.value_or(claim.command);
  if (IsOneOf(command, kCommands)) return command;
  if (!command.empty())
    throw InputError(
        "verify takes the results of decompose, assprimes, minprimes and radical, not of " +
        command);
  if (!Numbered(claim.document, 'Q').empty()) return "decompose";
  if (!Numbered(claim.document, 'P').empty()) return "";
  return claim.document.Declares("I") || claim.document.Declares("III") ? "radical" : "decompose";
}

// What is wrong with the conjugate that the claim gives for a component, which is itself right.
std::optional<std::string> FaultOfConjugate(const ClaimedComponent& component,
                                            const Translator& translator, Job& job) {
  const auto absolute = job.claim().absolute.find(*component.number);
  if (absolute == job.claim().absolute.end()) return std::nullopt;
  std::optional<rings::Conjugate> conjugate;
  try {
    conjugate = translator.Conjugate(absolute->second);
  } catch (const InputError& error) {
    return error.what();
  }
  if (absolute->second.conjugates != conjugate->count())
    return "the number of its conjugates is not the degree of their minimal polynomial";
  return WhyNotConjugate(job.algebra(), component.prime, *conjugate, job.context());
}

// A list of primes that names no `command` is given one: assprimes, if some prime contains another.
std::vector<Fault> FaultsOfComponents(const Problem& problem, std::string& command,
                                      const Translator& translator, Job& job) {
  using enum ClaimForm::Kind;
  const std::vector<ClaimedComponent> claim = translator.Components(command == "decompose");
  ClaimForm form = {command == "decompose"   ? kDecomposition
                    : command == "assprimes" ? kAssociatedPrimes
                                             : kMinimalPrimes,
                    translator.Symmetries()};
  std::vector<Fault> faults = Verify(problem, claim, job.context(), form);
  if (command.empty()) {
    const bool are_nested = std::ranges::count(faults, Fault::Kind::kNotMinimal, &Fault::kind) > 0;
    command = are_nested ? "assprimes" : "minprimes";
    if (are_nested) return FaultsOfComponents(problem, command, translator, job);
  }
  const bool are_right = faults.empty();
  for (int i = 0; are_right && i < std::ssize(claim); ++i) {
    if (const auto why = FaultOfConjugate(claim[i], translator, job)) {
      faults.push_back({Fault::Kind::kOtherConjugate, i,
                        "component " + std::to_string(*claim[i].number) + ": " + *why});
    }
  }
  for (Fault& fault : faults) {
    if (fault.component >= 0) fault.component = *claim[fault.component].number;
  }
  return faults;
}

void RunVerify(Job& job, Result& result) {
  const Translator translator(job);
  if (!job.arguments().nonzero) result.nonzero = translator.Renamed(job.claim().nonzero);
  if (result.min_dimension == 0) result.min_dimension = job.claim().min_dimension;
  Problem problem = job.problem();
  problem.nonzero = result.nonzero;
  problem.min_dimension = result.min_dimension;
  std::string command = ClaimedCommand(job);
  const std::vector<Fault> faults =
      command == "radical"
          ? VerifyRadical(problem, translator.Elements(job.claim().document.Operand(), 1),
                          job.context())
          : FaultsOfComponents(problem, command, translator, job);
  result.fields = {{"result_of", command}, {"valid", faults.empty()}};
  result.table = Table{.row_name = "fault", .listed_fields = 0};
  for (const Fault& fault : faults) {
    Record& row = result.table->rows.emplace_back();
    if (fault.component >= 0) row.push_back({"component", Integer(fault.component)});
    row.push_back({"cause", fault.message});
  }
}

}  // namespace

std::vector<Command> VerifyCommands() {
  return {{"verify",
           "Whether RESULT is a right decomposition, list of primes or radical, and if not, why",
           "input.sing result.json", RunVerify,
           kReadsInput | kReadsClaim | kTakesAmbient | kTakesFilters}};
}

}  // namespace lasker::cli
