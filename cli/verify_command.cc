// The command that checks a claimed decomposition.
#include <algorithm>
#include <charconv>
#include <map>
#include <numeric>

#include "cli/job.h"
#include "io/strings.h"
#include "poly/transform.h"
#include "rings/decompose.h"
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

// The result was read modulo the equations of its own ring, so those must hold in the input's.
void CheckEquations(Job& job, const std::vector<int>& images) {
  if (!job.claim().algebra) return;
  Polynomials equations = job.claim().algebra->minimal_polynomials();
  for (const Polynomial& f : job.claim().algebra->relations()) equations.push_back(f);
  for (const Polynomial& f : RenameVariables(equations, job.ring(), images)) {
    const auto form = NormalForms(job.algebra(), {job.ring()}, {rings::Fraction(f)}, job.context());
    if (!form[0].numerator.is_zero())
      throw InputError("the result's ring has " + f.ToString() + " = 0, and the input's does not");
  }
  for (const int v : job.claim().algebra->parameters()) {
    if (images[v] >= job.algebra().variable_count()) continue;
    throw InputError("the result has the parameter " + job.ring().variables()[images[v]] +
                     ", which is a variable of the input");
  }
}

// The objects Q1, P1, Q2, P2 and so on, whatever their numbers.
std::vector<ClaimedComponent> ClaimOf(Job& job) {
  const std::vector<int> images = MatchVariables(job.claim().ring, job.ring());
  CheckEquations(job, images);
  const auto elements = [&](const Object& object, int rank) {
    if (object.rank > rank) throw InputError("the vectors of " + object.name + " are too long");
    return RenameVariables(object.elements, job.ring(), images);
  };
  const std::map<int, const Object*> primaries = Numbered(job.claim(), 'Q');
  const std::map<int, const Object*> primes = Numbered(job.claim(), 'P');
  for (const auto* objects : {&primaries, &primes}) {
    for (const auto& [number, object] : *objects) {
      if (primaries.contains(number) && primes.contains(number)) continue;
      throw InputError("component " + std::to_string(number) +
                       " of the result needs both a primary ideal and a prime");
    }
  }
  std::vector<ClaimedComponent> claim;
  for (const auto& [number, primary] : primaries) {
    const Object& prime = *primes.at(number);
    const auto stated = [&](const char* key) {
      const auto found = prime.stated.find(key);
      return found == prime.stated.end() ? std::nullopt : std::optional(found->second);
    };
    claim.push_back({.primary = elements(*primary, job.operand().rank),
                     .prime = elements(prime, 1),
                     .dimension = stated("dimension"),
                     .degree = stated("degree"),
                     .level = stated("level"),
                     .number = number,
                     .multiplicity = stated("multiplicity")});
  }
  return claim;
}

void RunVerify(Job& job, Result& result) {
  const rings::Problem problem = {
      .algebra = job.algebra(), .submodule = job.operand(), .ambient = job.ambient()};
  const std::vector<ClaimedComponent> claim = ClaimOf(job);
  const std::vector<Fault> faults = Verify(problem, claim, job.context());
  result.fields = {{"valid", faults.empty()}};
  result.table = Table{.row_name = "fault", .listed_fields = 0};
  for (const Fault& fault : faults) {
    Record& row = result.table->rows.emplace_back();
    if (fault.component >= 0) row.push_back({"component", Integer(*claim[fault.component].number)});
    row.push_back({"cause", fault.message});
  }
}

}  // namespace

std::vector<Command> VerifyCommands() {
  return {{"verify", "Whether RESULT is a minimal primary decomposition, and if not, why",
           "input.sing result.json", RunVerify, kReadsInput | kReadsClaim | kTakesAmbient}};
}

}  // namespace lasker::cli
