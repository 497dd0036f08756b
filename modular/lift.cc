#include "modular/lift.h"

#include <algorithm>

#include "base/saved/saved.h"
#include "base/tasks.h"
#include "modular/images.h"
#include "modular/primes.h"
#include "poly/serialize.h"

namespace lasker {
namespace {

// A batch adds a sixth to the primes, rounded up to an even number so that two threads share it
// equally. Set by bench/modular Cyclic.
size_t BatchSize(size_t primes_so_far) {
  return primes_so_far < 2 ? 1 : (primes_so_far + 11) / 12 * 2;
}

uint64_t HashOf(const Residues& image) {
  ByteWriter writer;
  image.Write(writer);
  return HashOfRecord(writer.Take());
}

// One attempt at a result.
class Attempt {
 public:
  Attempt(const Lifting& lifting, uint64_t key, PrimeSource& primes, Context& context)
      : lifting_(lifting), key_(key), primes_(primes), context_(context), start_(context.spent()) {}

  std::optional<Polynomials> Run() {
    const uint32_t first = primes_.Next();
    std::optional<Residues> image =
        Compact(lifting_.first_image ? lifting_.first_image : lifting_.image, first, context_);
    uint64_t key = HashCombine(HashCombine(key_, first), lifting_.max_primes);
    if (image && StoreOf(context_) != nullptr)
      key = HashCombine(HashCombine(key, KeyOf(lifting_.ring)), HashOf(*image));
    Vote(first, std::move(image));
    // So that a run which is killed in the proof need not reconstruct again.
    std::optional<Polynomials> candidate =
        Remember([&] { return key; }, [&] { return FindCandidate(); },
                 [&](ByteWriter& writer, const std::optional<Polynomials>& found) {
                   writer.Number(drawn_);
                   if (found) WritePacked(writer, *found);
                 },
                 [&](ByteReader& reader) {
                   for (const uint64_t drawn = reader.Number(); drawn_ < drawn;) Draw();
                   return reader.done() ? std::nullopt
                                        : std::optional(ReadPackedList(reader, lifting_.ring));
                 },
                 context_);
    if (!candidate || !PassesFinalTest(*candidate, lifting_.ring.WithCharacteristic(last_prime_)))
      return std::nullopt;
    return candidate;
  }

 private:
  uint32_t Draw() {
    ++drawn_;
    return last_prime_ = primes_.Next();
  }

  // It reduces to the image at the last prime, which had no part in it.
  std::optional<Polynomials> FindCandidate() {
    // Most primes are lucky, so if most are refused the fault lies with the first.
    while (2 * refused_ <= cast_ && cast_ <= lifting_.max_primes) {
      ImageClass& winner = *std::ranges::max_element(classes_, {}, &ImageClass::votes);
      if (!winner.Reconstruct(context_)) {
        RunBatch();
        continue;
      }
      const uint32_t fresh = Draw();
      const std::optional<Polynomials> image =
          lifting_.image(lifting_.ring.WithCharacteristic(fresh), context_);
      std::optional<Residues> residues;
      if (image) residues = Residues::Of(*image);
      if (residues && winner.Accepts(*residues))
        return winner.TakeIfCongruent(*image, lifting_.ring, context_);
      Vote(fresh, std::move(residues));
    }
    return std::nullopt;
  }

  std::optional<Residues> Compact(const Lifting::Image& compute, uint32_t prime,
                                  Context& context) const {
    const auto image = compute(lifting_.ring.WithCharacteristic(prime), context);
    if (!image) return std::nullopt;
    return Residues::Of(*image);
  }

  void Vote(uint32_t prime, std::optional<Residues> image) {
    context_.Count("primes");
    ++cast_;
    if (!image) {
      ++refused_;
      return;
    }
    auto same = std::ranges::find_if(classes_, [&](const auto& c) { return c.Accepts(*image); });
    if (same == classes_.end()) same = classes_.emplace(same, *image);
    same->Add(prime, std::move(*image));
  }

  void RunBatch() {
    std::vector<uint32_t> batch(BatchSize(cast_));
    for (uint32_t& prime : batch) prime = Draw();
    const auto write = [](ByteWriter& writer, const std::optional<Residues>& image) {
      writer.Number(image ? 1 : 0);
      if (image) image->Write(writer);
    };
    const auto read = [](ByteReader& reader) {
      return reader.Number() == 0 ? std::nullopt : std::optional(Residues::Read(reader));
    };
    // Inside a task the images are no tasks of their own, but a long lifting saves them too.
    const TaskStore* const store = IsOutermost(context_) ? nullptr : StoreOf(context_);
    const bool saves = store != nullptr && context_.spent() - start_ >= store->interval();
    const auto image = [&](size_t i, Context& inner) {
      const auto compute = [&] { return Compact(lifting_.image, batch[i], inner); };
      if (!saves) return compute();
      return Remember([&] { return HashCombine(key_, batch[i]); }, compute, write, read, inner,
                      true);
    };
    // The first primes of the attempt and of the batch determine the rest.
    auto images = RunTasks(
        lifting_.kind, [&] { return HashCombine(HashCombine(key_, batch[0]), cast_); },
        batch.size(), image, write, read, context_);
    for (size_t i = 0; i < batch.size(); ++i) Vote(batch[i], std::move(images[i]));
  }

  bool PassesFinalTest(const Polynomials& candidate, const Ring& ring) {
    if (!lifting_.prove) return true;
    if (context_.options().verify) {
      const Context::Stage stage(context_, "proof");
      return lifting_.prove(candidate, ring, context_);
    }
    context_.MarkUncertified();
    return !lifting_.cheap_test || lifting_.cheap_test(candidate, ring, context_);
  }

  const Lifting& lifting_;
  uint64_t key_;
  PrimeSource& primes_;
  Context& context_;
  uint64_t start_;
  std::vector<ImageClass> classes_;
  size_t drawn_ = 0;  // Primes after the first.
  uint32_t last_prime_ = 0;
  size_t cast_ = 0;
  size_t refused_ = 0;
};

std::optional<Polynomials> RunAttempts(const Lifting& lifting, bool persist, Context& context) {
  const uint64_t names = HashBytes(lifting.ring.order().ToString(), HashBytes(lifting.kind));
  const uint64_t key = HashCombine(HashCombine(names, lifting.key), Hash(lifting.inputs));
  PrimeSource primes(lifting.inputs, context.MakeRandom(key), lifting.first_primes);
  while (true) {
    std::optional<Polynomials> result = Attempt(lifting, key, primes, context).Run();
    if (result || !persist) return result;
    context.Count("liftings restarted");
  }
}

}  // namespace

Polynomials LiftFromPrimes(const Lifting& lifting, Context& context) {
  return RunAttempts(lifting, true, context).value();
}

std::optional<Polynomials> TryLiftFromPrimes(const Lifting& lifting, Context& context) {
  return RunAttempts(lifting, false, context);
}

}  // namespace lasker
