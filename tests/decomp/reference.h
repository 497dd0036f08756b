// What every method is held to: known answers, the default method, and Verify.
#pragma once

#include "decomp/decompose.h"
#include "tests/decomp/support.h"

namespace lasker {

Problem MakeProblem(uint64_t characteristic, std::string_view letters, std::string_view text,
                    int rank = 1);

// One "level: basis" for each prime, joined by " | ".
std::string PrimesText(const Components& components);
// Those that Verify finds, multiplicities included.
std::string FaultsText(const Problem& problem, const Components& components);
std::vector<int> CountByLevel(const Components& components);
// That they agree in all that is unique: primes, levels, multiplicities and isolated components.
void ExpectEquivalent(const Components& found, const Components& expected);

// A method's own function, on small ideals whose primes are known.
void ExpectKnownDecompositions(
    const std::function<std::vector<PrimaryComponent>(const Submodule&, Context&)>& method);
void ExpectKnownMinimalPrimes(
    const std::function<std::vector<Ideal>(const Ideal&, Context&)>& method);

// A method by its name, against the default, on random input that is not of the shape it was made
// for. It must end, and may refuse only where that is said.
void ExpectAgreement(PrimaryAlgorithm algorithm);
void ExpectAgreement(AssociatedAlgorithm algorithm);
void ExpectAgreement(HullAlgorithm algorithm);
void ExpectAgreement(MinimalAlgorithm algorithm, bool may_refuse = false);

}  // namespace lasker
