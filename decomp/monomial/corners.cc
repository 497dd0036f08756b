#include "decomp/monomial/corners.h"

#include <algorithm>
#include <map>

namespace lasker {
namespace {

class Transversals {
 public:
  Transversals(const std::vector<Powers>& monomials, int variable_count, int most,
               const std::function<void(const Powers&)>& visit, Context& context)
      : most_(most),
        visit_(visit),
        context_(context),
        uses_(variable_count),
        chosen_(variable_count),
        critical_(variable_count),
        generators_(monomials.size()) {
    std::map<VariablePower, size_t> numbers;
    for (size_t g = 0; g < monomials.size(); ++g) {
      for (const VariablePower& power : monomials[g]) {
        uses_[power.variable].emplace_back(g, power.exponent);
        numbers[power];
      }
    }
    for (auto& [power, number] : numbers) {
      number = powers_.size();
      powers_.push_back(power);
    }
    barred_.resize(powers_.size());
    wanted_.resize(powers_.size());
    ways_before_.resize(powers_.size() + 1);
    for (size_t g = 0; g < monomials.size(); ++g) {
      for (const VariablePower& power : monomials[g]) {
        generators_[g].ranges.emplace_back(numbers.lower_bound({power.variable, 0})->second,
                                           numbers[power] + 1);
        ++wanted_[numbers[power]];
      }
    }
  }

  void Search(int depth) {
    context_.Spend(5 + generators_.size() / 2);
    for (size_t number = 0; number < powers_.size(); ++number)
      ways_before_[number + 1] = ways_before_[number] + (IsWay(number) ? 1 : 0);
    // The generator outside the ideal with the fewest ways in.
    const Generator* best = nullptr;
    size_t fewest = SIZE_MAX;
    for (const Generator& generator : generators_) {
      if (generator.divisors > 0) continue;
      size_t ways = 0;
      for (const auto& [begin, end] : generator.ranges)
        ways += ways_before_[end] - ways_before_[begin];
      if (ways == 0 || depth == most_) return;
      if (ways >= fewest) continue;
      best = &generator;
      if ((fewest = ways) == 1) break;
    }
    if (best == nullptr) return Report();
    std::vector<size_t> ways;
    for (const auto& [begin, end] : best->ranges) {
      for (size_t number = begin; number < end; ++number) {
        if (IsWay(number)) ways.push_back(number);
      }
    }
    for (const size_t number : ways) {
      if (Choose(powers_[number], 1)) Search(depth + 1);
      Choose(powers_[number], -1);
      barred_[number] = true;
    }
    for (const size_t number : ways) barred_[number] = false;
  }

 private:
  struct Generator {
    std::vector<std::pair<size_t, size_t>> ranges;  // Of the powers that divide it.
    int divisors = 0;                               // Among the chosen powers.
    int64_t exact = 0;  // The sum of 1 + variable over those that it has exactly.
  };

  // A power will be needed only if a generator that is still outside has exactly it.
  bool IsWay(size_t number) const {
    return wanted_[number] > 0 && !barred_[number] && chosen_[powers_[number].variable] == 0;
  }

  // Adds or removes a power. Returns whether every chosen power is still needed.
  bool Choose(const VariablePower& power, int sign) {
    chosen_[power.variable] = sign > 0 ? power.exponent : 0;
    bool needed = true;
    for (const auto& [index, exponent] : uses_[power.variable]) {
      if (exponent < power.exponent) continue;
      Generator& generator = generators_[index];
      if (generator.divisors == 1 && generator.exact > 0 && --critical_[generator.exact - 1] == 0)
        needed = false;
      if (generator.divisors == (sign > 0 ? 0 : 1)) {
        for (const auto& [begin, end] : generator.ranges) wanted_[end - 1] -= sign;
      }
      generator.divisors += sign;
      if (exponent == power.exponent) generator.exact += sign * (int64_t{power.variable} + 1);
      if (generator.divisors == 1 && generator.exact > 0) ++critical_[generator.exact - 1];
    }
    return needed && critical_[power.variable] > 0;
  }

  void Report() const {
    Powers component;
    for (size_t v = 0; v < chosen_.size(); ++v) {
      if (chosen_[v] > 0) component.push_back({static_cast<int>(v), chosen_[v]});
    }
    visit_(component);
  }

  int most_;
  const std::function<void(const Powers&)>& visit_;
  Context& context_;
  std::vector<std::vector<std::pair<size_t, Exponent>>> uses_;  // By variable.
  std::vector<Exponent> chosen_;
  std::vector<int> critical_;  // The generators that need the variable's power, and exactly it.
  std::vector<Generator> generators_;
  std::vector<VariablePower> powers_;
  std::vector<char> barred_;
  std::vector<int>
      wanted_;  // For each power, the generators outside the ideal that have exactly it.
  std::vector<size_t> ways_before_;  // Scratch space of Search.
};

}  // namespace

bool Divides(const Powers& a, const Powers& b) {
  auto other = b.begin();
  return std::ranges::all_of(a, [&](const VariablePower& power) {
    while (other != b.end() && other->variable < power.variable) ++other;
    return other != b.end() && other->variable == power.variable &&
           other->exponent >= power.exponent;
  });
}

std::vector<Powers> MinimalMonomials(std::vector<Powers> monomials) {
  // In this order a divisor comes before its multiples.
  std::ranges::sort(monomials, [](const Powers& a, const Powers& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  std::vector<Powers> minimal;
  for (Powers& m : monomials) {
    if (std::ranges::none_of(minimal, [&](const Powers& kept) { return Divides(kept, m); }))
      minimal.push_back(std::move(m));
  }
  return minimal;
}

void ForEachIrreducibleComponent(const std::vector<Powers>& monomials, int variable_count, int most,
                                 const std::function<void(const Powers&)>& visit,
                                 Context& context) {
  if (most >= 0) Transversals(monomials, variable_count, most, visit, context).Search(0);
}

}  // namespace lasker
