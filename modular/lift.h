// The lifting driver: polynomials over Q from their images modulo primes.
//
// It follows Idrees, Pfister and Steidel (2011), Algorithm 1. Images are computed in parallel and
// vote with their monomials. The winners are combined and reconstructed, and the candidate is
// compared with the image at a fresh prime before the caller proves it. A failure starts everything
// again with new primes. The primes come from the seed and the input, and neither they nor the work
// spent depend on the number of threads.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

struct Lifting {
  // The result modulo the characteristic of the given ring, normalised so that it is the reduction
  // of the result over Q for almost all primes. Nothing, for a prime seen to be unlucky.
  using Image = std::function<std::optional<Polynomials>(const Ring&, Context&)>;
  // Judges a candidate whose reduction is the image in the given ring.
  using Test = std::function<bool(const Polynomials&, const Ring&, Context&)>;

  const char* kind;  // A short literal that names the computation, for checkpoints.
  Ring ring;         // Of the result, over Q.
  // What the result depends on: polynomials, and a hash of anything else. No prime is used that
  // divides a numerator or denominator of the inputs.
  Polynomials inputs;
  uint64_t key = 0;

  Image image;  // Called from several threads at once.
  // If set, gives the first image of each attempt, alone, and may prepare for the others.
  Image first_image;
  // Run if Options::verify is set; otherwise the result is marked uncertified. If it is empty, the
  // caller answers for the proof.
  Test prove;
  // If set, runs in place of a proof that is skipped.
  Test cheap_test;
  // Primes below 2^31 to use before the random ones, so that tests can force bad luck.
  std::vector<uint32_t> first_primes;
  size_t max_primes = SIZE_MAX;  // An attempt that needs more fails.
};

Polynomials LiftFromPrimes(const Lifting& lifting, Context& context);
// Gives up after one failure, for callers whose images rest on something that is not yet proven.
std::optional<Polynomials> TryLiftFromPrimes(const Lifting& lifting, Context& context);

}  // namespace lasker
